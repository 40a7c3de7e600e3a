import { EventEmitter } from "node:events";
import { Readable } from "node:stream";
import { snapshotOf } from "@quadlog/changeset";
import { blankNode, defaultGraph, literal, namedNode } from "@quadlog/rdf-core";
import { collect } from "@quadlog/test-support";
import { Store } from "n3";
import { describe, expect, it } from "vitest";
import { ask, data, EX, numbers, prefixes } from "./engine.fixture.js";
import { explain, parseQuery, query, toSparql } from "./index.js";

describe("queries that other engines have got wrong", () => {
  it("keeps a double inverse through algebra and text", async () => {
    const text = toSparql(parseQuery("SELECT ?o { :a ^(^:p) ?o }", { prefixes }));
    expect(await ask(":a :p :b .", text)).toEqual([":b"]);
  });

  it("lets the filter of an OPTIONAL see the left side", async () => {
    const text = 'SELECT ?s ?t { ?s :n ?n OPTIONAL { BIND("big" AS ?t) FILTER(?n > 5) } } ORDER BY ?s';
    expect(await ask(":a :n 3 . :b :n 9 .", text)).toEqual([":a -", ':b "big"']);
  });

  it("gives one row for aggregates over nothing", async () => {
    expect(await ask("", "SELECT (SUM(5) AS ?t) (COUNT(*) AS ?c) (MAX(?o) AS ?m) { ?s :p ?o }")).toEqual(["0 0 -"]);
  });

  it("matches and returns literals as they are spelled", async () => {
    const spelled = ':a :p "007"^^xsd:int, 7, +7, 2.50, 1.0E3 .';
    expect(await ask(spelled, "SELECT ?o { :a :p ?o, +7, 1.0E3 FILTER(?o = 7) }")).toEqual([
      '"007"^^xsd:int',
      "7",
      "+7",
    ]);
    expect(await ask(spelled, "ASK { :a :p 2.5 }")).toBe(false);
  });

  it("takes any variable name", async () => {
    expect(await ask("", "SELECT * { VALUES (?__proto__ ?constructor) { (1 UNDEF) } }")).toEqual(["1 -"]);
  });
});

describe("sources", () => {
  const dataset = data(":a :p :b . :b :p :c . :g { :a :q 1 }");
  const bare = (statements) => {
    const stream = Object.assign(new EventEmitter(), { read: () => statements.shift() ?? null });
    setImmediate(() => stream.emit("end"));
    return stream;
  };
  it.each([
    ["another library's dataset", new Store([...dataset])],
    ["a snapshot", snapshotOf(dataset)],
    ["a source of Node streams", { match: (...pattern) => Readable.from(dataset.match(...pattern)) }],
    ["a source of bare RDF/JS streams", { match: (...pattern) => bare([...dataset.match(...pattern)]) }],
  ])("runs on %s", async (_, source) => {
    expect(await ask(source, "SELECT ?x ?g { ?s :p+ ?x GRAPH ?g { ?s :q 1 } GRAPH ?g {} } ORDER BY ?x")).toEqual([
      ":b :g",
      ":c :g",
    ]);
  });

  it.each(["?s ?p ?o", "BIND(1 AS ?x) ?s ?p ?o", "?s ?p ?o . ?a ?b ?c"])(
    "stops reading %s at a LIMIT",
    async (pattern) => {
      const [statement] = dataset;
      let open = 0;
      const endless = {
        *match() {
          open++;
          try {
            for (;;) yield statement;
          } finally {
            open--;
          }
        },
      };
      expect(await ask(endless, `SELECT * { ${pattern} } LIMIT 3`)).toHaveLength(3);
      expect(open).toBe(0);
    },
  );

  it("can be read once", async () => {
    const result = await query(dataset, "SELECT * { ?s ?p ?o }");
    await collect(result);
    await expect(collect(result)).rejects.toMatchObject({ code: "already-read" });
  });

  it("joins and sorts across many batches", async () => {
    const text = "SELECT ?n { ?s :n ?n { SELECT ?s { ?s :n ?m } LIMIT 20000 } } ORDER BY DESC(?n)";
    expect(await ask(numbers(9000), text)).toEqual(Array.from({ length: 9000 }, (_, n) => String(8999 - n)));
    expect(await ask(numbers(9000), `${text} LIMIT 2 OFFSET 1`)).toEqual(["8998", "8997"]);
  });
});

describe("datasets", () => {
  const graphs = ":a :p 0 . :g { :a :p 1, 2 } :h { :a :p 2, 3 }";
  it("merges default graphs, each triple once", async () => {
    expect(await ask(graphs, "SELECT ?o FROM :g FROM :h { ?s ?p ?o }")).toEqual(["1", "2", "3"]);
  });

  it("puts the caller's dataset before the query's", async () => {
    const dataset = { defaultGraphs: [defaultGraph()], namedGraphs: [] };
    expect(
      await ask(graphs, "SELECT ?o FROM :g { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } }", { dataset }),
    ).toEqual(["0"]);
  });

  it.each([
    "{ GRAPH ?g { ?s ?p ?o } FILTER(?g = :h) }",
    "{ GRAPH :h {} }",
    "FROM :h { ?s ?p ?o }",
    "FROM NAMED :h { GRAPH ?g {} }",
  ])("hides a graph that may not be read from ASK %s", async (body) => {
    expect(await ask(graphs, `ASK ${body}`)).toBe(true);
    expect(await ask(graphs, `ASK ${body}`, { mayRead: (graph) => graph.value !== `${EX}h` })).toBe(false);
  });
});

describe("initial bindings", () => {
  const people = ':a :name "Ada" ; :age 36 . :b :name "Bob" ; :retired true .';
  it("reach filters, subqueries, MINUS and the answer", async () => {
    const bindings = { s: namedNode(`${EX}b`), wanted: literal("Bob") };
    expect(
      await ask(people, "SELECT ?s ?n { { SELECT ?n { ?s :name ?n } } FILTER(?n = ?wanted && BOUND(?s)) }", {
        bindings,
      }),
    ).toEqual([':b "Bob"']);
    expect(await ask(people, "SELECT ?s { ?s :name ?n MINUS { ?s :retired ?r } }", { bindings })).toEqual([]);
    expect(await ask(people, "CONSTRUCT { ?s :is ?wanted } { VALUES ?s { :a :b } }", { bindings })).toEqual([
      ':b :is "Bob"',
    ]);
  });

  it("are terms, never text or wildcards", async () => {
    expect(await ask(people, "ASK { ?s :name ?n }", { bindings: { n: literal('" } UNION { ?s ?p ?o } #') } })).toBe(
      false,
    );
    expect(await ask(people, "ASK { ?s :name ?n }", { bindings: { s: blankNode("x") } })).toBe(false);
  });

  it.each([{ n: "Ada" }, { "?n": literal("Ada") }, { n: namedNode("a> <b") }, { x: literal("1") }])(
    "refuses %j",
    async (bindings) => {
      await expect(ask(people, "ASK { ?s :name ?n BIND(1 AS ?x) }", { bindings })).rejects.toMatchObject({
        code: "invalid-binding",
      });
    },
  );
});

describe("SERVICE", () => {
  it("is refused with no fetcher, unless it is silent", async () => {
    await expect(ask("", "ASK { SERVICE :far { ?s ?p ?o } }")).rejects.toMatchObject({ code: "fetch-refused" });
    expect(await ask("", "ASK { SERVICE SILENT :far { ?s ?p ?o } }")).toBe(true);
  });

  it("sends the values that it has, in a few requests", async () => {
    const sent = [];
    const far = numbers(500);
    const fetcher = { query: (_, text) => query(far, sent[sent.push(text) - 1]) };
    expect(
      await ask(numbers(300), "SELECT (COUNT(*) AS ?c) { SERVICE :far { ?s :n [] } ?s :n ?n }", { fetcher }),
    ).toEqual(["300"]);
    expect(sent.length).toBeLessThan(6);
    expect(sent.every((text) => text.includes("VALUES"))).toBe(true);
  });
});

it("describes resources by their concise bounded description", async () => {
  const source = ":a :p [ :q 1 ] . :b :r :c .";
  expect(await ask(source, "DESCRIBE ?s { ?s :p ?o }")).toHaveLength(2);
  expect(await ask(source, "DESCRIBE :c")).toEqual([]);
  expect(await ask(source, "DESCRIBE :c", { describe: { nonSubjects: "incoming" } })).toEqual([":b :r :c"]);
});

it("explains the order of a join, with estimates and rows", async () => {
  const source = numbers(300).addAll(data(":s7 :tag :x ."));
  const { text } = await explain(source, "SELECT * { ?s :n ?n ; :tag ?t FILTER(?n > 1) }", { prefixes });
  expect(text.split("\n")).toEqual([
    "pattern [1 row]",
    `  match ?s <${EX}tag> ?t [estimated 1, 1 row]`,
    `  match ?s <${EX}n> ?n [estimated 2, 1 row]`,
    "  filter ?n > 1 [1 row]",
    "",
  ]);
});
