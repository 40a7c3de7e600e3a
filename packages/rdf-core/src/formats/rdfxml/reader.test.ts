import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { scratchFolder } from "@quadlog/test-support";
import { describe, expect, it } from "vitest";
import { formatError } from "../../error.js";
import { read } from "../read.js";
import { EX, failureOf, linesOf, recovered } from "../reading.fixture.js";

const NAMESPACES = `xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:e="${EX}"`;
const about = (properties, entities = "") =>
  `<!DOCTYPE rdf:RDF [${entities}]><rdf:RDF ${NAMESPACES} xml:base="${EX}"><rdf:Description rdf:about="s">\n${properties}\n</rdf:Description></rdf:RDF>`;

it.each([
  ["text in several pieces", "<e:p>a<!-- c -->b<![CDATA[<c>]]> </e:p>", [':s :p "ab<c> "']],
  ["a base on a property", '<e:p rdf:resource="o" xml:base="x/"/>', [":s :p :x/o"]],
  ["a language after an attribute", '<e:p e:q="x" xml:lang="en"/>', [":s :p _:0", '_:0 :q "x"@en']],
  ["a type on a property", '<e:p rdf:type="C"/>', [":s :p _:0", "_:0 type :C"]],
  ["unqualified attributes of old", '<e:p resource="o"/>', [":s :p :o"]],
  ["a middle dot in a label", '<e:p rdf:nodeID="a·b"/><e:q rdf:nodeID="a·b"/>', [":s :p _:0", ":s :q _:0"]],
  ["a label that starts with an underscore", '<e:p rdf:nodeID="_1"/>', [":s :p _:0"]],
  ["a label that ends in a dot", '<e:p rdf:nodeID="a."/><e:q rdf:nodeID="a."/>', [":s :p _:0", ":s :q _:0"]],
  [
    "an annotation of one statement only",
    '<e:p rdf:annotation="r"><e:C rdf:about="o" e:q="x"/></e:p>',
    [":o type :C", ":s :p :o", ":r reifies <<( :s :p :o )>>", ':o :q "x"'],
  ],
  [
    "an XML literal",
    `<e:p rdf:parseType="Literal">a &lt; <e:b z="1" a='"'/></e:p>`,
    [String.raw`:s :p "a &lt; <e:b xmlns:e=\"${EX}\" a=\"&quot;\" z=\"1\"></e:b>"^^XMLLiteral`],
  ],
])("reads %s", async (_, properties, expected) => {
  expect(await linesOf(about(properties))).toEqual(expected);
});

it("reads a node as the outermost element, and carries its prefixes and base", async () => {
  const reader = read(`<e:C ${NAMESPACES} xml:base="${EX}" rdf:about="s" e:p="x"/>`);
  expect([...(await reader.toDataset())].map(({ subject }) => subject.value)).toEqual([`${EX}s`, `${EX}s`]);
  expect([reader.prefixes.e, reader.base]).toEqual([EX, EX]);
});

it.each([
  ["a cut file", about("<e:p>x</e:p>").slice(0, -10), /unclosed tag.*whole/s],
  ["tags that do not match", about("<e:p>x</e:q>"), /^2:12: .*\n {2}2 \| <e:p>x<\/e:q>\n {4}\| {12}\^/],
  ["text beside a node", about("<e:p>see <e:b/></e:p>"), /"see" is not the value.*Literal/s],
  ["text beside a resource", about('<e:p rdf:resource="o">x</e:p>'), /"x" is not the value/],
  ["a relative IRI with no base", `<e:C ${NAMESPACES} rdf:about="s"/>`, /<s> is relative.*the option base/s],
  ["a number sign in an ID", about('<e:p rdf:ID="a#b">x</e:p>'), /"a#b" is not an XML name/],
  ["OWL/XML", '<Ontology xmlns="http://www.w3.org/2002/07/owl#" ontologyIRI="a:o"/>', /OWL\/XML/],
  ["nesting 100,000 deep", about("<e:p><e:C>".repeat(50_000)), /more than 2000 deep/],
])("refuses %s", async (_, text, expected) => {
  expect(formatError(await failureOf(text))).toMatch(expected);
});

it("skips a statement with a bad IRI, and warns of an ignored triple term, when recovering", async () => {
  const term = '<e:p rdf:parseType="Triple"><e:C rdf:about="a"/></e:p>';
  expect(await recovered(about(`<e:p rdf:resource="a b"/>\n${term}<e:p>x</e:p>`))).toEqual({
    statements: [':s :p "x"'],
    diagnostics: ["error syntax 2:25", "warning ignored-triple-term 3:28"],
    skipped: 1,
  });
});

describe("entities", () => {
  it("work, also within each other", async () => {
    const entities = `<!-- <!ENTITY a "no"> --><!ENTITY a '${EX}'><!ENTITY b "&a;it's&#47;&amp;"><!ENTITY none "">`;
    expect(await linesOf(about('<e:p rdf:resource="&b;&none;o"/>', entities))).toEqual([":s :p :it's/&o"]);
  });

  it("never read a file", async () => {
    const url = pathToFileURL(join(scratchFolder({ "note.txt": "private" }), "note.txt"));
    expect((await failureOf(about("<e:p>&x;</e:p>", `<!ENTITY x SYSTEM "${url}">`))).code).toBe("unsafe-entity");
  });

  const doubling = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join("");

  it.each([
    ["by nesting", "&e12;", `<!ENTITY e0 "ha">${doubling}`],
    ["by repetition", "&a;".repeat(20_000), `<!ENTITY a "${"x".repeat(50_000)}">`],
    ["by a cycle", "&a;", '<!ENTITY a "&b;"><!ENTITY b "&a;">'],
  ])("cannot blow up %s", async (_, text, entities) => {
    expect((await failureOf(about(`<e:p>${text}</e:p>`, entities))).code).toBe("unsafe-entity");
  });
});
