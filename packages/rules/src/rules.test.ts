import { blankNode, Dataset, literal, namedNode, quad } from "@quadlog/rdf-core";
import { seeded } from "@quadlog/test-support";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { data, expectConclusions, lines, rules } from "./rules.fixture.js";

const ENDLESS = "{ ?s :n ?n . (?n 1) math:sum ?m } => { ?s :n ?m } .";

describe("rules", () => {
  it.each([
    [
      "reach a fixed point",
      "{ ?a :p ?b . ?b :p ?c } => { ?a :p ?c } .",
      ":a :p :b . :b :p :c . :c :p :d .",
      ":a :p :c, :d . :b :p :d .",
    ],
    [
      "use their own facts, and do not repeat them",
      ":p :inverse :q . { ?p :inverse ?q . ?s ?p ?o } => { ?o ?q ?s } .",
      ":a :p :b .",
      ":b :q :a .",
    ],
    [
      "use rules that they conclude",
      "{ ?c :sub ?d } => { { ?x a ?c } => { ?x a ?d } } .",
      ":C :sub :D . :a a :C .",
      ":a a :D .",
    ],
    [
      "ask backward rules",
      "{ ?x a :Big } <= { ?x :n ?n . ?n math:greaterThan 5 } . { ?x a :Big } => { ?x :ok true } .",
      ":a :n 9 . :b :n 2 .",
      ":a :ok true .",
    ],
    [
      "make a blank node only where none fits",
      "{ ?x a :P } => { ?x :mother [] } .",
      ":a a :P . :b a :P ; :mother :m .",
      ":a :mother [] .",
    ],
    [
      "see what is absent once all else is known",
      "{ ?x a :P . ?all log:notIncludes { ?x a :Q } } => { ?x a :R } . { ?x :q 1 } => { ?x a :Q } .",
      ":a a :P . :b a :P ; :q 1 .",
      ":a a :R . :b a :Q .",
    ],
    [
      "collect and count",
      "{ (?n { ?s :n ?n } ?all) log:collectAllIn ?scope . ?all math:sum ?sum ; list:length ?count } => { :t :sum ?sum ; :count ?count } .",
      ":a :n 1 . :b :n 2.5 .",
      ":t :sum 3.5 ; :count 2 .",
    ],
    [
      "match the data's lists",
      "{ ?s :p (?a (?b)) } => { ?a :q ?b } . { ?s :r ?l . ?l math:sum ?n ; list:last ?z } => { ?s :sum ?n ; :last ?z } .",
      ":a :p (:b (:c)), (:d) ; :r (1 2) .",
      ":b :q :c . :a :sum 3 ; :last 2 .",
    ],
    [
      "find a cell by its member",
      "{ ?cell rdf:first :b . ?s :p ?cell } => { ?s a :Found } .",
      ":a :p (:b) .",
      ":a a :Found .",
    ],
    [
      "take their own lists apart",
      ":a :p (1 2) . { ?s :p [ rdf:first ?x ] . (3 4) rdf:first ?y } => { ?s :q ?x, ?y } .",
      "",
      ":a :q 1, 3 .",
    ],
    [
      "conclude a list unless the data has it",
      "{ ?s :n ?n } => { ?s :p (?n 2) } .",
      ":a :n 1 ; :p (1 2) . :b :n 3 .",
      ":b :p (3 2) .",
    ],
    [
      "pass over cells that are not a list",
      "{ ?s :p ?l . ?l list:member ?m } => { ?s :has ?m } .",
      ":a :p _:loop, [ rdf:first 2 ], (3) . _:loop rdf:first 1 ; rdf:rest _:loop .",
      ":a :has 3 .",
    ],
    ["conclude with a predicate from the data", "{ ?s :p ?o } => { ?s ?o 1 } .", ":a :p :q, 'text', [] .", ":a :q 1 ."],
    ["match triple terms", "{ ?r :of <<( ?s :p ?o )>> } => { ?s :q ?o } .", ":r :of <<( :a :p 1 )>> .", ":a :q 1 ."],
    [
      "tell spellings apart, except in math:",
      "{ ?s :n 7 } => { ?s a :Same } . { ?s :n ?n . ?n math:equalTo 7 } => { ?s a :Equal } .",
      ":a :n 7 . :b :n 007 .",
      ":a a :Same, :Equal . :b a :Equal .",
    ],
  ])("%s", (_, text, before, expected) => expectConclusions(text, before, expected));

  it("give every term back exactly as it was, also through a built-in", async () => {
    const text = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.string({ unit: fc.constantFrom(..."\"'\\\n\r\t\b\0\x07\x1bnux0 .") }),
    );
    const terms = fc.sample(text, seeded(300)).flatMap((value) => [literal(value), literal(value, "en")]);
    const written =
      data(`:a :p 7, 007, +7, -0, 2.50, 2.5, 1.0E3, 1e3, "07"^^xsd:int, "x"^^xsd:integer, true, "1"^^xsd:boolean,
      123456789012345678901234567890, "x"@ar--rtl, _:some0, _:b.1-é, rdf:nil, (1), <http://e/a/../é%20'>, <<( _:some0 :p 007 )>>,
      <http://www.w3.org/2000/10/swap/var#x>, <http://e/.well-known/genid/1#bn_1> .`);
    const before = written.addAll(terms.map((term) => quad(blankNode("s"), namedNode("x:p"), term)));
    const copy = "{ ?s :p ?o } => { ?s :q ?o } . { ?s :p ?o . (?o) string:concatenation ?o } => { ?s :r ?o } .";
    const { statements } = await rules(copy).infer(before);
    const moved = (name, from) => lines([...from].map(({ subject, object }) => quad(subject, namedNode(name), object)));
    expect(lines(statements.match(null, namedNode("x:q")))).toEqual(moved("x:q", before.match(null, namedNode("x:p"))));
    const strings = [...before].filter(({ object }) => object.equals(literal(object.value)));
    expect(lines(statements.match(null, namedNode("x:r")))).toEqual(moved("x:r", strings));
  });

  it("see the merge of the graphs that are asked for", async () => {
    const before = data(":a :p 1 . :g { :b :p 1 } :h { :c :p 1 }");
    const subjects = async (from?) =>
      [...(await rules("{ ?s :p 1 } => { ?s :q 1 } .").infer(before, { from })).statements].map((q) => q.subject.value);
    expect(await subjects()).toEqual(["x:a", "x:b", "x:c"]);
    expect(await subjects([namedNode("x:g")])).toEqual(["x:b"]);
    expect(await subjects((graph) => graph.value !== "x:g")).toEqual(["x:a", "x:c"]);
  });

  it("reason with conclusions that are not RDF, and set them apart", async () => {
    const text = "{ ?s :p ?o } => { ?o a :Value . ?s :says { ?s :p ?o } } . { ?o a :Value } => { :all :has ?o } .";
    const { statements, notRdf } = await rules(text).infer(data(":a :p 'x' ."));
    expect(lines(statements)).toEqual(['<x:all> <x:has> "x" .']);
    expect([...notRdf].map(({ subject }) => subject.value)).toEqual(["x", "x:a", "x:a"]);
  });

  it("fail with the statements that lead to false", async () => {
    await expect(rules("{ ?x a :Cat, :Dog } => false .").infer(data(":a a :Cat, :Dog ."))).rejects.toMatchObject({
      code: "rules-contradiction",
      details: lines(data(":a a :Cat, :Dog .")),
    });
  });

  it("are stopped at the time limit, while other rules run on", async () => {
    const endless = rules(ENDLESS).infer(data(":a :n 1 ."), { timeout: 1500 });
    const stopped = expect(endless).rejects.toMatchObject({ code: "time-limit" });
    await expectConclusions("{ ?s :p ?o } => { ?o :p ?s } .", ":a :p :b .", ":b :p :a .");
    await stopped;
    const before = process.cpuUsage();
    await new Promise((resolve) => setTimeout(resolve, 600));
    expect(process.cpuUsage(before).user).toBeLessThan(300_000);
  });

  it("are stopped by a signal", async () => {
    const signal = AbortSignal.timeout(200);
    await expect(rules(ENDLESS).infer(data(":a :n 1 ."), { signal })).rejects.toMatchObject({ name: "TimeoutError" });
  });

  it.each([
    ["( ", " )"],
    ["{ :a :p ", " }"],
  ])("refuse %s nested 100,000 deep", (open, close) => {
    expect(() => rules(`:a :p ${open.repeat(100_000)}1${close.repeat(100_000)} .`)).toThrow(
      expect.objectContaining({ code: "nesting-limit" }),
    );
  });

  it("report a pattern that cannot be read", async () => {
    const broken = rules('{ "a" string:matches "(" } => { :a :p 1 } .');
    await expect(broken.infer(new Dataset())).rejects.toMatchObject({ code: "rules-failed" });
  });
});
