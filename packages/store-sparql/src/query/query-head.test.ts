import { isomorphic, parse, termToText, xsd } from "@quadlog/rdf-core";
import { loadStatements } from "@quadlog/sparql-client";
import { query } from "@quadlog/sparql-engine";
import { listen, oxigraphHandler, startProxy } from "@quadlog/test-stores";
import { describeStores } from "@quadlog/test-stores/vitest";
import { collect } from "@quadlog/test-support";
import { beforeAll, expect, it } from "vitest";
import { ex, numbered, outsider, prefixes, writer } from "../stores.fixture.js";

const DATA = `:a :name "Ada" ; :part [ :v 1 ], :b ; :weight 1.23456789012e0 ; :ok true . :b :name "GRAPH ?g { isBlank(?x) } # FROM" ; :weight 2.5e0 .
  :g { :a :in "g" ; :part [ :v 2 ] } :h { :a :in "h" }`;

const QUERIES = [
  "SELECT * { ?s ?p ?o FILTER(?p != :weight) }",
  "SELECT ?g ?o { GRAPH ?g { ?s ?p ?o } }",
  "SELECT ?g ?name ?o { ?s :name ?name . graph # which\n $g { ?s :in ?o } }",
  "SELECT ?o { ?s :name 'Ada' { GRAPH :theirs { ?s ?p ?o } } UNION { GRAPH :h { ?s ?p ?o } } }",
  "SELECT ?o { ?s :name 'Ada' OPTIONAL { GRAPH <urn:quadlog:store:history> { ?x ?p ?o } } }",
  "SELECT ?o { GRAPH :theirs { ?s ?p ?o } }",
  "SELECT ?o FROM :theirs FROM :g { ?s :in ?o }",
  "SELECT ?o FROM :theirs { ?s ?p ?o }",
  "SELECT ?g FROM NAMED :h FROM NAMED :theirs { { GRAPH ?g { ?s ?p ?o } } UNION { ?s ?p ?o } }",
  "SELECT ?o { :a ?p ?o FILTER isBlank(?o) }",
  "SELECT ?o { :a ?p ?o FILTER(isIRI(COALESCE(?o, IF(isBlank(?o), 1, 2)))) }",
  "SELECT ?o { :a :part ?o FILTER(!isURI(?o) && EXISTS { ?o :v [] }) }",
  "PREFIX from: <http://example.org/> BASE <http://example.org/> SELECT ?from { <a> from:name ?from FILTER(?from != 'x'@from) }",
  "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }",
  "SELECT (IF(isIRI(?o), 1, 0) AS ?n) { :a :name ?o }",
  "SELECT * { ?s :name 'Ada' ; :part [ :v ?v ] }",
  "ASK { ?s :in 'theirs' }",
  "ASK { GRAPH ?g { ?s :in 'theirs' } }",
  "ASK { GRAPH ?g { ?s :in 'g' } }",
  "CONSTRUCT { ?s :has [ :part ?o ] . ?s :no ?unbound } { ?s :part ?o }",
  "CONSTRUCT FROM :g WHERE { ?s :part ?o . ?o :v ?v }",
  "CONSTRUCT { :a :b :c } { ?s :name ?o } LIMIT 1",
];

const atHead = async (store, text, options?) =>
  store.queryHead(text, (await store.commits({ limit: 1 }))[0].ordinal, options);

async function contentOf(result) {
  if (result.kind !== "select") return result.kind === "ask" ? result.value : collect(result);
  const rows = (await collect(result)).map((row) =>
    Object.entries(row)
      .map(([name, term]) => `${name}=${termToText(term)}`)
      .sort()
      .join(" "),
  );
  return [result.variables, rows.sort()];
}

describeStores("a query at the head", (kind, server) => {
  beforeAll(() => loadStatements(outsider(server).client, parse(':theirs { :a :in "theirs" }', { prefixes })));
  async function opened(through = server) {
    const own = writer(kind, through);
    await own.commit({ add: DATA });
    return own;
  }

  it.each(QUERIES)("gets from the store what the engine gives: %s", async (text) => {
    const { store } = await opened();
    await using snapshot = await store.snapshot();
    for (const options of [{ prefixes }, { prefixes, mayRead: (graph) => graph.equals(ex("h")) }]) {
      const [actual, expected] = [await atHead(store, text, options), await query(snapshot, text, options)];
      if (expected.kind === "graph") expect(isomorphic(await contentOf(actual), await contentOf(expected))).toBe(true);
      else expect(await contentOf(actual)).toEqual(await contentOf(expected));
    }
  });

  it.each([
    ["SELECT (?v / 2 AS ?x) { ?s :v ?v }", '"0.5"^^<decimal>'],
    ["SELECT (COUNT(*) AS ?x) { ?s :v ?v FILTER(?v / 2 > 0) }", '"1"^^<integer>'],
    ["SELECT (?v > 0 AS ?x) { ?s :v ?v }", '"true"^^<boolean>'],
    ["SELECT ?x { ?s :v ?v BIND(IF(?v > 1, 'big', false) AS ?x) }", '"false"^^<boolean>'],
    ["SELECT (EXISTS { ?s :v 1 } AS ?x) {}", '"true"^^<boolean>'],
  ])("computes as SPARQL does, in the store or else in the engine: %s", async (text, expected) => {
    const { store } = await opened();
    await using snapshot = await store.snapshot();
    const [{ x }] = await collect(
      (await atHead(store, text, { prefixes })) ?? (await query(snapshot, text, { prefixes })),
    );
    expect(termToText(x).replace(xsd.iri, "")).toBe(expected);
  });

  it("keeps every digit, and the order", async () => {
    const { store } = await opened();
    const result = await atHead(store, "SELECT ?w { ?s :weight ?w } ORDER BY DESC(?w)", { prefixes });
    expect((await collect(result)).map(({ w }) => w.value)).toEqual(["2.5", "1.23456789012"]);
  });

  it.each([
    "DESCRIBE :a",
    "SELECT * { SERVICE :elsewhere { ?s ?p ?o } }",
    "SELECT (:own(1) AS ?x) {}",
    'ASK { ?s ?p "\\u0041" }',
  ])("is left to the engine, and not sent: %s", async (text) => {
    await using proxy = await startProxy(server.origin);
    const { store } = await opened(proxy);
    proxy.reset();
    expect(await atHead(store, text, { prefixes })).toBeUndefined();
    expect(proxy.requests.filter(({ body }) => !body.includes("vocab%3Ahead"))).toEqual([]);
  });

  it("is left to the engine if a commit lands meanwhile", async () => {
    await using proxy = await startProxy(server.origin);
    const [{ store }, other] = [await opened(proxy), writer(kind, server)];
    proxy.reset();
    proxy.fault = async (number) => void (number === 3 && (await other.commit({ add: ":late { :a :late 1 }" })));
    const text = "ASK { GRAPH :late { ?s ?p ?o } }";
    expect(await atHead(store, text, { prefixes })).toBeUndefined();
    expect(await atHead(store, text, { prefixes })).toEqual({ kind: "ask", value: true });
  });
});

it("fails when a store has cut its answer without a word", async () => {
  const handle = await oxigraphHandler();
  await using server = await listen((request, response) =>
    handle({ ...request, body: request.body.replace(/^query=SELECT%20\*.*?(?=&|$)/, "$&%20LIMIT%20100") }, response),
  );
  const { commit, store } = writer("oxigraph", server);
  const all = async () => collect(await atHead(store, "SELECT * { ?s ?p ?o }"));
  await commit({ add: numbered(100) });
  expect(await all()).toHaveLength(100);
  await commit({ add: numbered(101) });
  await expect(all()).rejects.toMatchObject({ code: "result-cut" });
});
