import { formatError, termToText } from "@quadlog/rdf-core";
import { expect, it } from "vitest";
import { ask, prefixes } from "../engine.fixture.js";
import { fromSse, parseQuery, parseSparql, parseTerm, toSparql, toSse, validate } from "../index.js";

function failure(attempt) {
  try {
    attempt();
  } catch (error) {
    return error;
  }
}

it("shows the line, the column and a caret", () => {
  const error = failure(() => parseQuery("SELECT * {\r\n  ?s foaf:name ?o }", { file: "q.rq" }));
  expect(formatError(error)).toBe(
    'q.rq:2:6: the prefix "foaf:" is not declared\n  2 |   ?s foaf:name ?o }\n    |      ^\nAdd PREFIX foaf: <…> before it.',
  );
});

it.each([
  ["SELECT * { ?s ?p §} ", "unexpected"],
  ["SELECT * { ?s ?p ?o§", "end of the text"],
  ['SELECT * { ?s ?p §"open }', "unexpected character"],
  ["§SELEC * { ?s ?p ?o }", 'unknown word "SELEC"'],
  ["SELECT * { ?s ?p ?o §OPTIONALL { ?s ?q ?r } }", 'unknown word "OPTIONALL"'],
  ["SELECT * { ?s ?p §<relative> }", "not an absolute IRI"],
  ["SELECT §?o { ?s ?p ?o } GROUP BY ?s", "not grouped"],
  ["SELECT * { ?s ?p ?o BIND(1 AS §?o) }", "already in scope"],
  ["SELECT * { _:b ?p ?o OPTIONAL { §_:b ?q ?r } }", "two separate blocks"],
  ["SELECT * { FILTER(SUM(?x§) > 1) }", "aggregates are only allowed"],
  ["SELECT * { VALUES (?a ?b) { (1§) } }", "one value for each"],
])("points into %s", (marked, words) => {
  const error = failure(() => parseSparql(marked.replace("§", "")));
  expect(error).toMatchObject({
    code: "syntax",
    message: expect.stringContaining(words),
    position: { column: marked.indexOf("§") + 1 },
  });
});

it("ends a comment at a carriage return, and keeps one in a string", async () => {
  expect(await ask("", "# note\rSELECT ?v { BIND('''a\rb''' AS ?v) }")).toEqual([String.raw`"a\rb"`]);
});

it("reads past a byte-order mark", () => expect(parseQuery("\uFEFFASK {}").kind).toBe("ask"));

it("validates the scope of labels in a tree made by hand", () => {
  const block = () => parseQuery("ASK { _:b :p 1 }", { prefixes }).input;
  const request = { kind: "ask", input: { kind: "union", inputs: [block(), block()] } };
  expect(failure(() => validate(request))).toMatchObject({ code: "invalid-query" });
});

it("prints aggregates where they were written", () => {
  const text =
    "SELECT ?s (SUM(?n) + 1 AS ?t)\nWHERE {\n  ?s <a:n> ?n .\n}\nGROUP BY ?s\nHAVING (COUNT(*) > 1)\nORDER BY DESC(?t)\nLIMIT 5\n";
  expect(toSparql(parseQuery(text))).toBe(text);
});

it("keeps text as text in print", async () => {
  const request = parseQuery(String.raw`SELECT ?v { BIND("a\n\u2028b \\u0022) }" AS ?v) }`);
  expect(await ask("", toSparql(request))).toEqual(await ask("", request));
  expect(await ask("", fromSse(toSse(request)))).toEqual(await ask("", request));
});

it("writes and reads S-expressions", async () => {
  expect(toSse(parseQuery("SELECT ?s { ?s <a:p> ?o FILTER(?o < -?s) }"))).toBe(
    "(project (?s) (filter (< ?o (- ?s)) (bgp (triple ?s <a:p> ?o))))\n",
  );
  const written =
    "(prefix ((: <http://example.org/>)) # a comment\n (sequence (table (vars ?o) (row [?o 2])) (bgp (?s :p ?o))))";
  expect(await ask(":a :p 1 . :b :p 2 .", fromSse(written))).toEqual(["2 :b"]);
  expect(failure(() => fromSse("(distinct\n (bpg))"))).toMatchObject({
    code: "syntax",
    position: { line: 2, column: 2 },
  });
});

it("reads one term, and nothing more", () => {
  expect(["+1", '"a"@EN', ":b", "_:b0"].map((text) => termToText(parseTerm(text, { prefixes })))).toEqual([
    '"+1"^^<http://www.w3.org/2001/XMLSchema#integer>',
    '"a"@en',
    "<http://example.org/b>",
    "_:b0",
  ]);
  for (const text of ["", "1 2", "?x", "UNDEF", "Ada", "1 } {"])
    expect(failure(() => parseTerm(text))?.code).toBe("invalid-term");
});
