import { snapshotOf } from "@quadlog/changeset";
import { Dataset, formatError, isomorphic, isQuadlogError, namedNode, parse, quadToText } from "@quadlog/rdf-core";
import { mutated, seeded } from "@quadlog/test-support";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseLdPatch } from "./index.js";

const data = (text) =>
  parse(text, { prefixes: { "": "x:", rdf: "http://www.w3.org/1999/02/22-rdf-syntax-ns#" }, labels: "keep" });
const change = (before, patch, options?) =>
  parseLdPatch(`@prefix : <x:> .\n${patch}`, options)(snapshotOf(data(before)));
const lines = (statements) => [...statements].map(quadToText);

async function expectPatched(before, patch, after) {
  const dataset = data(before);
  const { inserts, deletes } = await parseLdPatch(`@prefix : <x:> . ${patch}`)(dataset);
  expect([...inserts].filter((statement) => dataset.has(statement))).toEqual([]);
  const result = new Dataset([...dataset, ...inserts]);
  for (const statement of deletes) result.delete(statement);
  expect(isomorphic(result, data(after)), lines(result).join("\n")).toBe(true);
}

describe("an LD Patch", () => {
  it("gives only what really changes, with the data's own labels", async () => {
    const { inserts, deletes } = await change(
      ":a :p _:n ; :q :1 . _:n :v :old .",
      "Bind ?n :a / :p . Delete { ?n :v :old . :a :q :1, :absent } . Add { ?n :v :new, :gone . :a :q :1 } . D { ?n :v :gone } .",
    );
    expect([lines(inserts), lines(deletes)]).toEqual([["_:n <x:v> <x:new> ."], ["_:n <x:v> <x:old> ."]]);
  });

  it("reads and changes only its target graph, whose IRI is the base", async () => {
    const graph = namedNode("http://example.org/g");
    const before = "<http://example.org/g> { <http://example.org/g#me> :p :in } <http://example.org/g#me> :p :out .";
    const { inserts } = await change(before, "Bind ?x <#me> / :p . Add { ?x :q <> } .", { graph });
    expect(lines(inserts)).toEqual(["<x:in> <x:q> <http://example.org/g> <http://example.org/g> ."]);
  });

  it("makes fresh blank nodes each time that it is applied", async () => {
    const patch = parseLdPatch("Add { _:n <x:p> _:n } .");
    const [[one], [other]] = [(await patch(new Dataset())).inserts, (await patch(new Dataset())).inserts];
    expect(one.subject).toEqual(one.object);
    expect(one.subject).not.toEqual(other.subject);
  });

  it.each([
    [
      "follows an index from the end",
      ":a :p (1 2 3) .",
      "B ?x :a / :p / -1 . A { :b :p ?x } .",
      ":a :p (1 2 3) . :b :p 3 .",
    ],
    [
      "binds a variable from its earlier value",
      ":a :p :b .",
      "B ?x :a . B ?x ?x / :p . A { ?x a :B } .",
      ":a :p :b . :b a :B .",
    ],
    ["sees its own additions", "", "A { :a :p [] } . B ?x :a / :p . A { ?x :v 007 } .", ":a :p [ :v 007 ] ."],
    ["cuts a cycle", ":a :p _:x ; :q 1 . _:x :p _:y . _:y :p _:x .", "B ?x :a / :p . Cut ?x .", ":a :q 1 ."],
    [
      "cuts blank members that leave a list",
      ":a :p ([ :v 1 ] 2) .",
      "UL :a :p 0..1 ([ :v 3 ]) .",
      ":a :p ([ :v 3 ] 2) .",
    ],
    [
      "keeps blank members that move in a list",
      ":a :p ([ :v 1 ] 2) .",
      "B ?x :a / :p / 0 . UL :a :p 0.. (2 ?x) .",
      ":a :p (2 [ :v 1 ]) .",
    ],
    [
      "takes the terms of RDF 1.2",
      ":r :of <<( _:n :p 'x'@ar--rtl )>> . :a :p _:n .",
      "B ?n :a / :p . DE { :r :of <<( ?n :p 'x'@ar--rtl )>> } .",
      ":a :p [] .",
    ],
  ])("%s", (_, before, patch, after) => expectPatched(before, patch, after));

  it("edits a list as an array is spliced, and leaves the other cells alone", async () => {
    const list = fc.array(fc.nat(3), { maxLength: 5 });
    await fc.assert(
      fc.asyncProperty(list, list, fc.nat(), fc.nat(), fc.boolean(), async (old, members, a, b, fromEnd) => {
        const [start, end] = [a, b].map((n) => n % (old.length + 1)).sort();
        const slice = [start, end].map((n) => (n === old.length ? "" : fromEnd ? n - old.length : n)).join("..");
        const [before, patch] = [`:a :p (${old.join(" ")}) .`, `UL :a :p ${slice} (${members.join(" ")}) .`];
        await expectPatched(before, patch, `:a :p (${old.toSpliced(start, end - start, ...members).join(" ")}) .`);
        expect((await change(before, patch)).deletes.size).toBeLessThanOrEqual(2 * (end - start) + 1);
      }),
      seeded(200),
    );
  });

  it("tries nested filters once for each node", async () => {
    const patch = `B ?x :a ${"[ / :p ".repeat(60)}${"]".repeat(60)} . A { ?x a :Found } .`;
    expect((await change(":a :p :a, :b . :b :p :a, :b .", patch)).inserts.size).toBe(1);
  });

  it.each([
    ["A { :a :p 1 } .\nBind ?x :a / :p .", "3:1: Bind failed: the path of ?x leads to 2 nodes"],
    ["B ?x :a . Cut ?x .", "2:11: Cut failed: ?x is <x:a>, not a blank node"],
    ["B ?x 1 . A { ?x :p 1 } .", "2:10: Add failed: a subject must be"],
    ["UL :a :p 0..1 () .", "2:1: UpdateList failed: the value of <x:a> <x:p> is not a well-formed list"],
    ["B ?x :a / :p / -1 .", "2:1: Bind failed: the path of ?x leads to 0 nodes"],
    ["UL :b :p -1..0 () .", "2:1: UpdateList failed: the slice -1..0 does not fit a list of 2 members"],
  ])("fails to apply %j, and says where", async (patch, message) => {
    const before = ":a :p _:loop . _:loop rdf:first 1 ; rdf:rest _:loop . :b :p (1 2) .";
    await expect(change(before, patch, { file: "p.ldp" })).rejects.toMatchObject({
      code: "patch-failed",
      message: expect.stringContaining(`p.ldp:${message}`),
    });
  });

  it.each([
    ["Add { ?x :p 1 } .", "2:7: ?x is not bound"],
    ["Bind ?x ?x .", "2:9: ?x is not bound"],
    ["Add { foaf:a :p 1 } .", '2:7: the prefix "foaf:" is not declared'],
    ["Add { <a> :p 1 } .", "2:7: <a> is relative, and there is no base IRI"],
    ["Add { :a :p 1 }\n", '2:16: expected ".", but the patch ends'],
    ["Add { :a :p } .", '2:13: expected an object, but found "}"'],
    ["Added { :a :p 1 } .", "2:1: expected Bind, Add,"],
    ["UL :a :p 2..1 () .", "2:10: the slice ends before it starts"],
    ['Add { :a :p "x } .', "2:13: the string is not closed"],
  ])("refuses to read %j, and says where", (patch, message) => {
    expect(() => change("", patch, { file: "p.ldp" })).toThrow(
      expect.objectContaining({ code: "syntax", message: expect.stringContaining(`p.ldp:${message}`) }),
    );
  });

  it.each([
    ["A { :a :p ", "[ :p ", " ]", " } ."],
    ["A { :a :p ", "( ", " )", " } ."],
    ["A { :a :p ", "<<( :a :p ", " )>>", " } ."],
    ["B ?x :a ", "[ / 0 / ", " ]", " ."],
  ])("reads %s%s 100 deep, and refuses it 100,000 deep", (start, open, close, end) => {
    const nested = (depth) =>
      `@prefix : <x:> . ${start}${open.repeat(depth)}1${close.repeat(depth)}${end}`.replace(/\/ \[/g, "[");
    expect(parseLdPatch(nested(100))).toBeTypeOf("function");
    expect(() => parseLdPatch(nested(100_000))).toThrow(expect.objectContaining({ code: "nesting-limit" }));
  });

  it("gives a change, or an error with a position, when it is damaged", async () => {
    const dataset = data(":a :p [ :v 1 ], [ :v 2 ] ; :list (1 [ :v 2 ] 3) .");
    const valid = `@prefix : <x:> . Bind ?x :a / :p [ / :v = 1 ] ! . B ?y ?x / ^:p / :list / -2 . # note
      AddNew { ?y :q """a\\n"""@en, 'b'^^<t>, (1.5 [ a :C ; ]), <<( _:n :p 1e3 )>> . } . Cut ?x . UL :a :list 1..-1 (true) .`;
    await parseLdPatch(valid, { base: "http://example.org/" })(dataset);
    await fc.assert(
      fc.asyncProperty(mutated(fc, [valid]), async (text) => {
        try {
          await parseLdPatch(text, { base: "http://example.org/" })(dataset);
        } catch (error) {
          expect(isQuadlogError(error) && error.position?.line, formatError(error)).toBeTruthy();
          expect(["syntax", "patch-failed"]).toContain(error.code);
        }
      }),
      seeded(3000),
    );
  });
});
