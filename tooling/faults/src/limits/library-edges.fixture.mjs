// The limits of documents, queries, the commit processor and the client.
import { writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { Changeset, fromRdfPatch, makeEffective, snapshotOf } from "@quadlog/changeset";
import { CommitProcessor } from "@quadlog/commit-processor";
import { loadManifest } from "@quadlog/dcat-manifest";
import { parseLdPatch } from "@quadlog/ld-patch";
import { parse, QuadlogError, read, serialize } from "@quadlog/rdf-core";
import { initRepository } from "@quadlog/repository";
import { Rules } from "@quadlog/rules";
import { SparqlClient } from "@quadlog/sparql-client";
import { fromSse, query } from "@quadlog/sparql-engine";
import { SqliteStore } from "@quadlog/store-sqlite";
import { listen } from "@quadlog/test-stores";
import { each, tryEdges } from "./trials.fixture.mjs";

const folder = process.argv[2];
await initRepository(folder);
const path = `${folder}/store.sqlite`;
const store = new SqliteStore(path);
await store.setTextSearch(true);

const nest = (depth, open, inner, close) => open.repeat(depth) + inner + close.repeat(depth);
const tripleTerm = (depth) => `<a:s> <a:p> ${nest(depth, "<<( <a:s> <a:p> ", "<a:o>", " )>>")} .`;
const reading = (format, text) => read(text, { format }).toDataset();
const xml = (entities, body) =>
  reading(
    "rdfxml",
    `<!DOCTYPE r [${entities}]><r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="a:">${body}</r:RDF>`,
  );
async function select(text, options, source = parse("")) {
  for await (const _ of await query(source, `SELECT * { ${text} }`, options));
}
const numbers = (name, count) => `VALUES ?${name} { ${each(count, String)} }`;
const clique = (size) => parse(each(size, (a) => each(size, (b) => (a === b ? "" : `_:n${a} <a:p> _:n${b} .`))));
/** Asks a store that gives its first `count` answers with `hinder`. */
async function askHindered(count, hinder, options) {
  const remote = await listen((_, response) => {
    if (remote.requests.length <= count) return hinder(response);
    response.setHeader("content-type", "application/sparql-results+json").end('{"head":{},"boolean":true}');
  });
  await new SparqlClient({ endpoint: remote.origin, retryDelay: 1, ...options }).ask("ASK {}").finally(remote.stop);
}
/** The Frucht graph, whose nodes all look alike and are all different. `turn` changes only their labels and order. */
function frucht(turn) {
  const chords = [7, 10, 8, 2, 5, 10, 2, 5, 10, 7, 4, 2];
  const edges = (at) => [1, 11, chords[(at + turn) % 12]].map((step) => `_:n${at} <a:p> _:n${(at + step) % 12} .`);
  return parse(each(12, (at) => edges(at).join(" ")));
}
let written = 0;
const commit = (options, through = store) =>
  new CommitProcessor({ store: through, ...options }).commit({ add: `<a:s> <a:p> ${++written} .` });

await tryEdges({
  "Triple terms": [100, 101, (n) => reading("turtle", tripleTerm(n))],
  "Triple terms in RDF Patch": [100, 101, (n) => fromRdfPatch(`A ${tripleTerm(n)}`)],
  "JSON nesting": [500, 501, (n) => reading("jsonld", nest(n, '{"a:p":', "1", "}"))],
  "XML nesting": [2000, 2001, (n) => xml("", `<C>${nest(n - 2, '<p r:parseType="Resource">', "", "</p>")}</C>`)],
  "An XML entity's length": [65_536, 65_537, (n) => xml(`<!ENTITY e "${"x".repeat(n)}">`, "<C><p>&e;</p></C>")],
  "XML entities within entities": [
    20,
    21,
    (n) => xml(`${each(n, (at) => `<!ENTITY e${at} "&e${at + 1};">`)}<!ENTITY e${n} "x">`, "<C><p>&e0;</p></C>"),
  ],
  "All XML entities": [36, 37, (n) => xml(`<!ENTITY e "${"x".repeat(60_000)}">`, `<C><p>${"&e;".repeat(n)}</p></C>`)],
  "LD Patch nesting": [100, 101, (n) => parseLdPatch(`Add { <a:s> <a:p> ${nest(n, "[ <a:p> ", "1", "]")} } .`)],
  "Nesting in rules": [100, 101, (n) => Rules.parse(`<a:s> <a:p> ${nest(n, "(", "1", ")")} .`)],
  "Formulae in written N3": [
    64,
    65,
    async (n) =>
      serialize(await reading("n3", `${nest(n, "<a:s> <a:p> { ", "<a:s> <a:p> 1", "}")}.`), { format: "n3" }),
  ],
  "Canonical N-Quads": [5, 9, (n) => serialize(clique(n), { format: "nquads", canonical: true })],
  "Matching blank nodes": [
    2_000_000,
    1,
    (workLimit) => makeEffective(Changeset.from({ remove: frucht(0) }), snapshotOf(frucht(5)), { workLimit }),
  ],
  "Values in a manifest": [
    100,
    101,
    async (n) => {
      const loadPath = `${folder}/manifest`;
      const store = `[ a <urn:quadlog:vocab:EmbeddedStore> ; <a:p> ${nest(n, "[ <a:p> ", "1", "]")} ]`;
      writeFileSync(
        `${loadPath}/service.ttl`,
        `<Service> a <https://w3id.org/gno#Service> ;
      <https://w3id.org/dcatr#serviceRepository> <Repository> ; <https://w3id.org/gno#serviceStore> ${store} .`,
      );
      return (await loadManifest({ loadPath })).service.store.properties;
    },
  ],
  "SPARQL brackets": [100, 101, (n) => select(nest(n - 1, "{", "", "}"))],
  "SPARQL algebra": [390, 401, (n) => select(each(n, () => "OPTIONAL { ?s ?p ?o }"))],
  "SSE nesting": [390, 401, (n) => fromSse(nest(n, "(distinct ", "(table unit)", ")"))],
  "A computed number": [10_000, 10_001, (n) => select(`BIND(1${"0".repeat(n - 2)} * 10 AS ?n)`)],
  "A backtracking pattern": [10, 60, (n) => select(`FILTER REGEX("${"a".repeat(n)}!", "^(a+)+\\\\1$")`)],
  "A computed string": [
    20,
    30,
    (n) => select(`BIND("xx" AS ?v0) ${each(n, (at) => `BIND(CONCAT(?v${at}, ?v${at}) AS ?v${at + 1})`)}`),
  ],
  "A query's memory": [
    10,
    3000,
    (n) => select(`{ SELECT * { ${numbers("a", n)} ${numbers("b", n)} } ORDER BY (?a * ?b) }`),
  ],
  "A query's time": [
    1,
    3000,
    (n) => select(`${numbers("a", n)} ${numbers("b", n)} ${numbers("c", n)}`, { timeout: n > 1 ? 100 : 60_000 }),
  ],
  "A text search": [
    100,
    101,
    async (n) => {
      const snapshot = await store.snapshot();
      await select(`?text <urn:quadlog:vocab:textMatch> "${each(n, (at) => `w${at}`)}"`, {}, snapshot).finally(() =>
        snapshot.close(),
      );
    },
  ],
  Rules: [
    60_000,
    1,
    (timeout) => Rules.parse("{ ?s <a:p> ?o } => { ?o <a:q> ?s } .").infer(parse("<a:s> <a:p> <a:o> ."), { timeout }),
  ],
  "The write lock": [
    60_000,
    20,
    async (lockTimeout) => {
      const [holder, other] = [await store.begin(), new SqliteStore(path, { lockTimeout })];
      const waiting = commit({}, other);
      await (lockTimeout > 20 ? sleep(50) : waiting.catch(() => {}));
      await holder.rollback();
      await waiting.finally(() => other.close());
    },
  ],
  "A middleware's call": [
    60_000,
    5,
    (middlewareTimeout) => commit({ middlewareTimeout, middlewares: [{ handleState: () => sleep(10) }] }),
  ],
  "Lost races": [
    2,
    3,
    (n) =>
      commit({
        maxAttempts: 3,
        operation: {
          apply(transaction, record, context) {
            if (context.attempt <= n) throw new QuadlogError("commit-conflict", "another writer was first");
            return transaction.write(record, context.allChanges);
          },
        },
      }),
  ],
  "A client's redirects": [
    5,
    6,
    (n) => askHindered(n, (response) => response.writeHead(307, { location: "/next" }).end()),
  ],
  "A client's retries": [2, 3, (n) => askHindered(n, (response) => response.writeHead(503).end())],
  "A client's request": [0, 1, (n) => askHindered(n, () => {}, { timeout: n ? 50 : 60_000 })],
  "A client's pause": [
    0,
    61,
    (seconds) => askHindered(1, (response) => response.writeHead(503, { "retry-after": seconds }).end()),
  ],
});

await store.close();
