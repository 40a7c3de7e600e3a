import { blankNode, formatError, isQuadlogError, literal, namedNode, quad, quadToText } from "@quadlog/rdf-core";
import { mutated, seeded } from "@quadlog/test-support";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { EffectiveChangeset } from "../effective-changeset.js";
import { fromRdfPatch } from "./from-rdf-patch.js";
import { toRdfPatch } from "./to-rdf-patch.js";

const rows = ({ inserts, deletes }) => ({ add: [...inserts].map(quadToText), remove: [...deletes].map(quadToText) });
const read = (text, options?) => rows(fromRdfPatch(text, options));
const write = (changeset, options?) => [...toRdfPatch(changeset, options)].join("");
const XSD = "http://www.w3.org/2001/XMLSchema#";

const WHOLE = `H id <uuid:1> .
H "a key" "é" .
TX .
PA "ex" "http://example.org/" .
PA rdf <http://example.org/rdf#> <x:g> .
PD ex .
D <_:b1> <x:p> "old"@en-GB <x:g> . # why
A _:b1 <x:p> <<( <_:b2> <x:p> "\\u00e9\\n"^^<x:t> )>> .
A <x:a> <x:p> """two
"lines\\"""" .
TC .
`;

describe("reading RDF Patch", () => {
  it("takes labels as written, and passes over headers, prefixes and comments", () => {
    expect(read(WHOLE)).toEqual({
      add: ['<x:a> <x:p> "two\\n\\"lines\\"" .', '_:b1 <x:p> <<( _:b2 <x:p> "é\\n"^^<x:t> )>> .'],
      remove: ['_:b1 <x:p> "old"@en-gb <x:g> .'],
    });
  });

  it("reads a byte-order mark and any line ending", () => {
    const text = "TX . # go\nA <x:a> <x:p> <x:b> .\nTC .\n";
    for (const ending of ["\r\n", "\r"]) expect(read(`\uFEFF${text.replaceAll("\n", ending)}`)).toEqual(read(text));
  });

  it("lets the last row about a statement decide", () => {
    expect(read("A <x:a> <x:p> <x:1> . D <x:a> <x:p> <x:1> . D <x:a> <x:p> <x:2> . A <x:a> <x:p> <x:2> .")).toEqual({
      add: ["<x:a> <x:p> <x:2> ."],
      remove: ["<x:a> <x:p> <x:1> ."],
    });
  });

  it("forgets an aborted transaction, and keeps those around it", () => {
    const text = "TX . A <x:a> <x:p> <x:1> . TC . TX . D <x:a> <x:p> <x:1> . TA . Z . TB . A <x:a> <x:p> <x:2> . TC .";
    expect(read(text)).toEqual({ add: ["<x:a> <x:p> <x:1> .", "<x:a> <x:p> <x:2> ."], remove: [] });
  });

  it("sends triples to the target graph, and quads to their own", () => {
    const text = "A <x:a> <x:p> <x:1> . A <x:a> <x:p> <x:2> <x:h> . A <x:a> <x:p> <x:3> <urn:x-arq:DefaultGraph> .";
    expect(read(text, { graph: namedNode("x:g") }).add).toEqual([
      "<x:a> <x:p> <x:3> .",
      "<x:a> <x:p> <x:1> <x:g> .",
      "<x:a> <x:p> <x:2> <x:h> .",
    ]);
  });

  it.each([
    ["007", `"007"^^<${XSD}integer>`],
    ["2.50", `"2.50"^^<${XSD}decimal>`],
    ["-1.0E3", `"-1.0E3"^^<${XSD}double>`],
    ["true", `"true"^^<${XSD}boolean>`],
    ["'x'@ar--rtl", '"x"@ar--rtl'],
    ['""', '""'],
    ["<< <x:a> <x:p> _:b>>", "<<( <x:a> <x:p> _:b )>>"],
    ["<_:-5a:7f>", "_:_x__2d_5a_3a_7f"],
  ])("reads %s", (written, term) => {
    expect(read(`A <x:a> <x:p> ${written}.`).add).toEqual([`<x:a> <x:p> ${term} .`]);
  });

  it.each([
    ["H id <x:1> .\nTX .\nA <x:a> <x:p> <x:b> .\n", "2:1: this transaction is still open"],
    ["TX .\nA <x:a> <x:p> <x:b>\n", '2:20: expected a graph or ".", but the patch ends'],
    ["TX .\nTX .", "2:1: a transaction is already open"],
    ["TC .", "1:1: no transaction is open"],
    ["A ex:a <x:p> 1 .", '1:3: expected a subject, but found "ex:a"'],
    ["A <a> <x:p> 1 .", '1:1: "a" is not an absolute IRI'],
    ['A "a" <x:p> 1 .', "1:1: a subject must be"],
    ['A <x:a> <x:p> "a\\qb" .', "1:17: \\q is not a valid escape"],
    ['A <x:a> <x:p> "a\n" .', "1:15: the string is not closed"],
    ["A <x:a b> <x:p> 1 .", "1:3: the IRI is not closed"],
    ["\r\nADD <x:a> <x:p> 1 .", '2:1: expected A, D, H, PA, PD, TX, TC or TA, but found "ADD"'],
  ])("refuses %j, and says where", (text, message) => {
    expect(() => read(text, { file: "p.rdfp" })).toThrow(
      expect.objectContaining({ code: "syntax", message: expect.stringContaining(`p.rdfp:${message}`) }),
    );
  });

  it("refuses a patch that is cut off anywhere inside its transaction", () => {
    for (let end = WHOLE.indexOf("TX") + 1; end < WHOLE.trimEnd().length; end++) {
      expect(() => read(WHOLE.slice(0, end))).toThrow(expect.objectContaining({ code: "syntax" }));
    }
  });

  it("refuses nesting 100,000 deep", () => {
    const text = `A <x:a> <x:p> ${"<<( <x:a> <x:p> ".repeat(100_000)}1${" )>>".repeat(100_000)} .`;
    expect(() => read(text)).toThrow(expect.objectContaining({ code: "nesting-limit" }));
  });

  it("gives a change that can be written, or an error with a position, for a damaged patch", () => {
    fc.assert(
      fc.property(mutated(fc, [WHOLE]), (text) => {
        let changeset: EffectiveChangeset;
        try {
          changeset = fromRdfPatch(text);
        } catch (error) {
          return void expect(isQuadlogError(error, "syntax") && error.position?.line, formatError(error)).toBeTruthy();
        }
        expect(read(write(changeset))).toEqual(rows(changeset));
      }),
      seeded(3000),
    );
  });
});

describe("writing RDF Patch", () => {
  it("writes headers, then one transaction with the deletes before the inserts", () => {
    const changeset = EffectiveChangeset.from({ update: "_:n <x:p> 'new' .", overwrite: "<x:g> { _:n <x:p> 'old' }" });
    const headers = { id: namedNode("uuid:1"), prev: undefined, "my note": "a .\nD" };
    expect(write(changeset, { headers, prefixes: { "": "x:" } })).toBe(`H id <uuid:1> .
H "my note" "a .\\nD" .
TX .
PA "" <x:> .
D <_:n> <x:p> "old" <x:g> .
A <_:n> <x:p> "new" .
TC .
`);
  });

  it("refuses a header that would end its own row", () => {
    const headers = { id: namedNode("x:a> .\nD <x:a") };
    expect(() => write(EffectiveChangeset.empty, { headers })).toThrow(
      expect.objectContaining({ code: "invalid-term" }),
    );
  });

  it("writes what reads back the same", () => {
    const iri = fc.constantFrom("x:a", "http://example.org/é#😀").map(namedNode);
    const node = fc.oneof(iri, fc.constantFrom("b", "0.é-1").map(blankNode));
    const text = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: fc.constantFrom(..."\"'\\\n\r\0 .#") }));
    const value = fc.tuple(text, fc.oneof(iri, fc.constantFrom("", "en"))).map((parts) => literal(...parts));
    const triple = fc.tuple(node, iri, fc.oneof(node, value)).map((terms) => quad(...terms));
    const statement = fc.tuple(node, iri, fc.oneof(node, value, triple), fc.option(node, { nil: undefined }));
    fc.assert(
      fc.property(
        fc.uniqueArray(
          statement.map((terms) => quad(...terms)),
          { selector: quadToText },
        ),
        (all) => {
          const changeset = EffectiveChangeset.from({ add: all.slice(2), remove: all.slice(0, 2) });
          expect(read(write(changeset))).toEqual(rows(changeset));
        },
      ),
      seeded(200),
    );
  });
});
