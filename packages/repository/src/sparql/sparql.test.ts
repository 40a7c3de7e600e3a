import { QueryEngine } from "@comunica/query-sparql-rdfjs-lite";
import { prov, ql, rdfs } from "@quadlog/rdf-core";
import { collect } from "@quadlog/test-support";
import { expect, it } from "vitest";
import { commitAll, EX, expectSame, newRepository, prefixes as own } from "../repository.fixture.js";

const prefixes = { ...own, prov: prov.iri, ql: ql.iri, rdfs: rdfs.iri };

async function rows(repository, text, options = {}) {
  const result = await repository.query(text, { prefixes, ...options });
  return (await collect(result)).map((row) =>
    result.variables.map((name) => row[name]?.value.replace(EX, "")).join(" "),
  );
}

async function withHistory() {
  const repository = await newRepository();
  await commitAll(repository, { add: ":a :n 1 ." }, { add: ":b :n 5 ." }, { update: ":a :n 2 ." });
  return repository;
}
const VALUES = "SELECT ?s ?n { ?s :n ?n } ORDER BY ?s";

it("answers at the head and in the past", async () => {
  const repository = await withHistory();
  expect(await rows(repository, VALUES)).toEqual(["a 2", "b 5"]);
  expect(await rows(repository, VALUES, { at: "HEAD~2" })).toEqual(["a 1"]);
  expect(await rows(repository, VALUES, { at: 0 })).toEqual([]);
});

it("answers from one revision, whatever is committed meanwhile", async () => {
  const repository = await withHistory();
  await using result = await repository.query(VALUES, { prefixes });
  await repository.update("CLEAR ALL");
  expect([result.ordinal, (await collect(result)).length]).toEqual([3, 2]);
});

it("makes one commit of an update, and none of one that fails", async () => {
  const repository = await withHistory();
  const { commit } = await repository.update(
    "INSERT DATA { :c :n 0 } ; DELETE { ?s :n ?n } WHERE { ?s :n ?n FILTER(?n < 3) }",
    { prefixes, message: "Tidy" },
  );
  expect(commit).toMatchObject({ ordinal: 4, inserted: 0, deleted: 1, message: "Tidy" });
  await expect(repository.update("CLEAR ALL ; LOAD :doc", { prefixes })).rejects.toMatchObject({
    code: "fetch-refused",
  });
  expectSame(await repository.statements(), ":b :n 5 .");
});

it("loses none of several updates at once", async () => {
  const repository = await withHistory();
  const increment = () =>
    repository.update("DELETE { :a :n ?n } INSERT { :a :n ?m } WHERE { :a :n ?n BIND(?n + 1 AS ?m) }", { prefixes });
  await Promise.all([increment(), increment(), increment()]);
  expect(await rows(repository, VALUES)).toEqual(["a 5", "b 5"]);
});

it("deletes blank nodes by pattern, never by label", async () => {
  const repository = await newRepository();
  await commitAll(repository, { add: ":a :p [ :q 1 ] ." });
  await expect(repository.update("DELETE DATA { :a :p _:x }", { prefixes })).rejects.toMatchObject({ code: "syntax" });
  await repository.update("DELETE WHERE { ?s ?p ?o }");
  expectSame(await repository.statements(), "");
});

it("shows the history where it is named, up to the revision, and read-only", async () => {
  const repository = await withHistory();
  await repository.tag("v1", 1);
  const text =
    "SELECT ?n ?tag FROM <urn:quadlog:graph:history> { [] ql:ordinal ?n ; prov:wasInformedBy+/ql:tag ?tag } ORDER BY ?n";
  expect(await rows(repository, text)).toEqual(["2 v1", "3 v1"]);
  expect(await rows(repository, text, { at: 2 })).toEqual(["2 v1"]);
  expect(await rows(repository, "SELECT ?g { GRAPH ?g { ?s ?p ?o } }")).toEqual([]);
  await expect(
    repository.update("INSERT DATA { GRAPH <urn:quadlog:graph:history> { :a :n 1 } }", { prefixes }),
  ).rejects.toMatchObject({ code: "graph-not-writable" });
});

it("compares revisions in one query, and restores from one in an update", async () => {
  const repository = await withHistory();
  const changed =
    "SELECT ?s ?old ?new { ?s :n ?new SERVICE <urn:quadlog:revision:HEAD~1> { ?s :n ?old } FILTER(?old != ?new) }";
  expect(await rows(repository, changed)).toEqual(["a 1 2"]);
  await repository.update("INSERT { ?s :was ?n } WHERE { SERVICE <urn:quadlog:revision:1> { ?s :n ?n } }", {
    prefixes,
  });
  expect(await rows(repository, "SELECT ?n { :a :was ?n }")).toEqual(["1"]);
  expect(
    await rows(repository, "SELECT * { SERVICE <urn:quadlog:revision:1> { ?s ?p ?o } }", { mayRead: () => false }),
  ).toEqual([]);
});

it("follows a value through every revision", async () => {
  const repository = await newRepository();
  const values = Array.from({ length: 12 }, (_, n) => String(n));
  await commitAll(repository, ...values.map((n) => ({ update: `:a :n ${n} .` })));
  const text =
    "SELECT ?n { GRAPH <urn:quadlog:graph:history> { [] ql:ordinal ?at ; prov:generated ?r } SERVICE ?r { :a :n ?n } } ORDER BY ?at";
  expect(await rows(repository, text)).toEqual(values);
});

it("is an RDF/JS source that Comunica can query", async () => {
  const text = `PREFIX : <${EX}> SELECT ?s { ?s :n ?n . :a :n ?least FILTER(?n > ?least) }`;
  const bindings = await new QueryEngine().queryBindings(text, { sources: [await withHistory()] });
  expect((await bindings.toArray()).map((row) => row.get("s").value)).toEqual([`${EX}b`]);
});

it("refuses an update with a binding that has no value, which would match everything", async () => {
  const repository = await newRepository();
  await repository.commit({ add: "<urn:a> <urn:p> 1 ." });
  await expect(repository.update("DELETE WHERE { ?s ?p ?o }", { bindings: { s: undefined } })).rejects.toThrow(
    /\?s has no value/,
  );
  expect((await repository.statements()).size).toBe(1);
});
