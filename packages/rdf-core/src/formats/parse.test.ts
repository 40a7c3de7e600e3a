import { describe, expect, it } from "vitest";
import { formatError } from "../error.js";
import { statementFault } from "../model/term-fault.js";
import { parse } from "./parse.js";
import { EX, failureOf, lines, linesOf } from "./reading.fixture.js";

const prefixes = { "": EX, xsd: "http://www.w3.org/2001/XMLSchema#" };
const turtle = (text, options?) => lines(parse(text, { prefixes, ...options }));

describe("terms", () => {
  it("keeps literals as written, unless asked for canonical ones", () => {
    const text = ':a :p "007"^^xsd:int, +7, 2.50, 1.0E3, "hi"@en-GB, "x"@ar--rtl, "y"^^xsd:string .';
    const objects = (options?) => turtle(text, options).map((line) => line.slice(6));
    const rest = ['"1.0E3"^^double', '"hi"@en-gb', '"x"@ar--rtl', '"y"'];
    expect(objects()).toEqual(['"007"^^int', '"+7"^^integer', '"2.50"^^decimal', ...rest]);
    expect(objects({ literals: "canonical" })).toEqual(['"7"^^int', '"7"^^integer', '"2.5"^^decimal', ...rest]);
  });

  it("gives a label one node in a document, and another in the next", () => {
    const [first] = parse("_:n <a:p> _:n .");
    const [second] = parse("_:n <a:p> _:n .");
    expect(first.subject.equals(first.object)).toBe(true);
    expect(first.subject.equals(second.subject)).toBe(false);
    expect(statementFault(first)).toBeUndefined();
    expect([...parse("_:n <a:p> 1 .", { labels: "keep" })][0].subject.value).toBe("n");
  });

  it("follows a prefix or a base that is declared again", () => {
    const text = `BASE <${EX}> PREFIX x: <1/> :s x:p 1; <q> 1. PREFIX x: <2/> BASE <3/> :s x:p 1; <q> 1.`;
    expect(turtle(text).map((line) => line.split(" ")[1])).toEqual([":1/p", ":q", ":2/p", ":3/q"]);
  });

  it("reads older RDF-star Turtle as reified triples", () => {
    expect(turtle("<< :s :p :o >> :by :me .")).toEqual(["_:0 reifies <<( :s :p :o )>>", "_:0 :by :me"]);
  });
});

it("carries the document's prefixes and base, but not a default base", () => {
  const dataset = parse(`@base <${EX}a/> . @prefix x: <b#> . <c> x:p 1 .`);
  expect([dataset.base, dataset.prefixes]).toEqual([`${EX}a/`, { x: `${EX}a/b#` }]);
  const plain = parse("<s> <p> <o> .", { defaultBase: EX });
  expect([plain.base, lines(plain)]).toEqual([undefined, [":s :p :o"]]);
});

it("refuses a base that is not a full IRI, and formats that need a library", () => {
  expect(() => parse("", { base: "data/" })).toThrow(expect.objectContaining({ code: "invalid-iri" }));
  expect(() => parse("{}", { format: "jsonld" })).toThrow(expect.objectContaining({ code: "unsupported-format" }));
});

describe("a syntax error", () => {
  it("says where, what and what to do", async () => {
    const error = await failureOf('<a:a>\r\n    foaf:name "Ada" ;\r\n', { file: "people.ttl" });
    expect(formatError(error).split("\n")).toEqual([
      'people.ttl:2:5: the prefix "foaf:" is not declared',
      '  2 |     foaf:name "Ada" ;',
      "    |     ^",
      "Add @prefix foaf: <http://xmlns.com/foaf/0.1/> .",
    ]);
  });

  it.each([
    ["turtle", "<s> :p 1 .", /1:1: .* is relative.*the option base/s],
    ["turtle", ":s :p 1\n\n", /1:8: .* the document ends/],
    ["turtle", ":s :p 1\n:t :p 2 .", /2:1: .*the line before/s],
    ["turtle", ":s :p <a:b c> .", /1:11: .*a space.*%20/s],
    ["turtle", ':s :p """a\nb\\q""" .', /2:2: \\q is not a valid escape/],
    ["turtle", ':s :p "a .\n', /1:7: the string is not closed/],
    ["turtle", ":s :p “a” .", /1:7: .*straight quotes/s],
    ["turtle", ":s\u00A0:p 1 .", /1:3: .*U\+00A0.*ordinary space/s],
    ["turtle", ":s constructor:p 1 .", /1:4: .*not declared/],
    ["turtle", ":g { :s :p 1 }", /1:4: .*TriG/s],
    ["turtle", ':s :p "\ud800" .', /1:7: .*surrogate/],
    ["trig", "<<( :s :p :o )>> :q 1 .", /1:1: .*only be an object/s],
    ["ntriples", "<< <a:s> <a:p> <a:o> >> <a:q> <a:z> .", /1:1: .*<<\( s p o \)>>/s],
    ["ntriples", "<a:s> <a:p> <a:o> <a:g> .", /1:19: .*N-Quads/s],
    ["ntriples", "<a:s> <a:p> <a:o>\n<a:s> <a:p> <a:o> .", /1:18: the line ends/],
  ])("in %s is explained: %j", async (format, text, expected) => {
    const error = await failureOf(text, { format, prefixes });
    expect(error.code).toBe("syntax");
    expect(formatError(error)).toMatch(expected);
  });
});

it("refuses a name of millions of escapes with a typed error", async () => {
  expect((await failureOf(`:s :p :${"%20".repeat(5_000_000)} .`, { prefixes })).message).toMatch(/too long/);
});

describe("nesting 100,000 deep", () => {
  const nested = (open, close) => `<a:s> <a:p> ${open.repeat(100_000)} <a:o> ${close.repeat(100_000)} .`;

  it.each([
    ["turtle", "[ <a:p> ", "] ", 100_001],
    ["turtle", "( ", ") ", 200_001],
    ["turtle", "<< <a:s> <a:p> ", ">> ", 100_001],
    ["turtle", "<a:o> {| <a:p> ", "|} ", 200_001],
    ["n3", "{ <a:s> <a:p> ", "} ", 100_001],
  ])("is read in %s: %s", (format, open, close, size) => {
    expect(parse(nested(open, close), { format }).size).toBe(size);
  });

  it.each(["turtle", "ntriples"])("is refused for triple terms in %s", async (format) => {
    expect((await failureOf(nested("<<( <a:s> <a:p> ", ")>> "), { format })).code).toBe("nesting-limit");
  });
});

describe("N3", () => {
  const n3 = (text) => linesOf(text, { format: "n3", prefixes });

  it.each([
    ["{ ?x :p 1 } => { ?x a :C } .", ['?x :p "1"^^integer _:0', "?x type :C _:1", "_:0 implies _:1"]],
    [":a!:p^:q :r :b .", [":a :p _:0", "_:1 :q _:0", "_:1 :r :b"]],
    [":a is :p of :b; has :q :c; <- :r :d; = :e .", [":b :p :a", ":a :q :c", ":d :r :a", ":a sameAs :e"]],
    ["(:a) :p {} .", ["_:0 first :a", "_:0 rest nil", '_:0 :p "true"^^boolean']],
    ["_:x :p { _:x :p _:x } .", ["_:0 :p _:0 _:1", "_:2 :p _:1"]],
    ["@forAll :x . @forSome :y . :x :p :y .", ["?x_1 :p _:0"]],
    ["{ @forAll :x . :x :p :o } :p :x .", ["?x_1 :p :o _:0", "_:0 :p :x"]],
    ["@keywords a . s a is; of @true .", [":s type :is", ':s :of "true"^^boolean']],
  ])("reads %s", async (text, expected) => {
    expect(await n3(text)).toEqual(expected);
  });
});
