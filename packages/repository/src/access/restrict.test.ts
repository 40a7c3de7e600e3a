import { join } from "node:path";
import { inspect } from "node:util";
import { inference } from "@quadlog/middlewares/inference";
import { shacl } from "@quadlog/middlewares/shacl";
import { namedNode, parse, quadToText } from "@quadlog/rdf-core";
import { Rules } from "@quadlog/rules";
import { SqliteStore } from "@quadlog/store-sqlite";
import { collect, scratchFolder } from "@quadlog/test-support";
import { describe, expect, it } from "vitest";
import { commitAll, EX, expectSame, newRepository, prefixes } from "../repository.fixture.js";

const SECRET = `${EX}MARKER-graph`;
const MATCHES = "<urn:quadlog:vocab:textMatch>";
const everything = (value) => inspect(value, { depth: 12, maxArrayLength: null, maxStringLength: null });
const rows = async (repository, text, options) => collect(await repository.query(text, { prefixes, ...options }));

async function withSecret(options) {
  const store = new SqliteStore(join(scratchFolder(), "store.sqlite"));
  await store.setTextSearch(true);
  const whole = await newRepository({ store, ...options });
  await commitAll(whole, {
    add: `:a :n 1 ; :b _:x . :open { :a :n 2 } <${SECRET}> { :a :n "MARKER" . _:x :n "MARKER" }`,
  });
  await whole.commit(
    { update: `@prefix m: <urn:MARKER:> . <${SECRET}> { :a :n m:MARKER }` },
    { prefixes, message: "MARKER", metadata: "<urn:quadlog:commit:self> <urn:p> 'MARKER' ." },
  );
  await whole.commit(
    { add: ":c :n 3 ." },
    {
      prefixes,
      metadata: `<urn:quadlog:commit:self> <urn:about> <${SECRET}> . <${SECRET}> <urn:p> [ <urn:p> 'MARKER' ] .`,
    },
  );
  return [whole, whole.restrictedTo(structuredClone({ hidden: [namedNode(SECRET)], readOnly: [`${EX}open`] }))];
}

const graphsAndTriples = "SELECT * { GRAPH ?g { ?s ?p ?o } }";
const READS = {
  "a query": (it) => rows(it, graphsAndTriples),
  "a past query": (it) => rows(it, graphsAndTriples, { at: 1 }),
  FROM: (it) => rows(it, `SELECT * FROM <${SECRET}> { ?s ?p ?o }`),
  "FROM NAMED": (it) => rows(it, `SELECT ?o FROM NAMED <${SECRET}> { GRAPH ?g { ?s ?p ?o } }`),
  "a text search": (it) => rows(it, `SELECT * { GRAPH ?g { ?s ?p ?o . ?o ${MATCHES} "marker" } }`, { at: 1 }),
  "a text search with no pattern": (it) => rows(it, `SELECT ?o { GRAPH ?g { ?o ${MATCHES} "marker" } }`, { at: 1 }),
  "a path": (it) => rows(it, `SELECT ?o { GRAPH <${SECRET}> { ?s :n* ?o } }`),
  "graph names": (it) => rows(it, "SELECT ?g { GRAPH ?g { } }"),
  DESCRIBE: (it) => rows(it, `DESCRIBE :a FROM <${SECRET}>`),
  "a revision as a service": (it) =>
    rows(it, "SELECT * { SERVICE <urn:quadlog:revision:1> { GRAPH ?g { ?s ?p ?o } } }"),
  "the history graph": (it) => rows(it, "SELECT * { GRAPH <urn:quadlog:graph:history> { ?s ?p ?o } }"),
  "an export": (it) => collect(it.export()),
  "an export of the graph": async (it) => [...(await it.statements({ graph: SECRET, at: 1 }))],
  "the DCAT description": (it) => collect(it.export({ graph: "repository_manifest" })),
  "a transaction's draft": async (it) => collect((await it.begin()).draft.export()),
  match: (it) => collect(it.match()),
  "a snapshot": async (it) => {
    await using snapshot = await it.snapshot(1);
    return [await snapshot.graphs(), await collect(snapshot.scan([`<${SECRET}>`]))];
  },
  "a diff": async (it) => [[...(await it.diff(0)).inserts], [...(await it.diff(1, 2)).deletes]],
  "the log": (it) => it.log(),
  "a revision": (it) => it.revision(2),
  blame: (it) => it.blame(`${EX}a`),
  prefixes: (it) => it.prefixes(),
  "an update's WHERE": async (it) => [
    ...(await it.update("INSERT { ?s :copy ?o } WHERE { GRAPH ?g { ?s ?p ?o } }", { prefixes, dryRun: true })).changeset
      .inserts,
  ],
  rules: async (it) => [...(await it.conclusions(`{ ?s <${EX}n> ?o } => { ?s <${EX}copy> ?o } .`)).statements],
  "a sync of all graphs": async (it) => [
    ...(await it.commit({ sync: ":z :n 0 ." }, { prefixes, allGraphs: true, dryRun: true })).changeset.deletes,
  ],
};

describe("a restricted repository", () => {
  it("shows nothing of a hidden graph, by any way of reading that shows it to others", {
    timeout: 60_000,
  }, async () => {
    const [whole, restricted] = await withSecret();
    for (const [way, read] of Object.entries(READS)) {
      expect(everything(await read(whole)), way).toContain("MARKER");
      expect(everything(await read(restricted)), way).not.toContain("MARKER");
    }
  });

  it("shows the rest, with counts of only that", async () => {
    const [, restricted] = await withSecret();
    expectSame(await restricted.statements(), ":a :n 1 ; :b [] . :c :n 3 . :open { :a :n 2 }");
    expect(await rows(restricted, graphsAndTriples)).toHaveLength(1);
    expect(everything((await restricted.explain(graphsAndTriples)).plan)).toContain("inStore: true");
    expect((await restricted.log()).map((it) => [it.inserted, it.deleted]).join(" ")).toBe("1,0 0,0 3,0");
    expect((await restricted.log({ resource: `${EX}a` })).map(({ ordinal }) => ordinal)).toEqual([1]);
  });

  it("refuses to write a hidden or read-only graph, whether or not it holds the statement", async () => {
    const [whole, restricted] = await withSecret();
    for (const change of [
      { add: `<${SECRET}> { :a :n <urn:MARKER:MARKER> }` },
      { remove: `<${SECRET}> { :no :such 1 }` },
      { add: ":open { :a :n 9 }" },
    ])
      await expect(commitAll(restricted, change)).rejects.toMatchObject({ code: "graph-not-writable" });
    await expect(restricted.patch(`A <urn:a> <urn:p> 1 <${SECRET}> .`)).rejects.toMatchObject({
      code: "graph-not-writable",
    });
    const reader = whole.restrictedTo({ readOnly: true });
    for (const work of [
      () => commitAll(reader, { add: ":a :n 9 ." }),
      () => reader.tag("v1"),
      () => restricted.verify(),
    ])
      await expect(work()).rejects.toMatchObject({ code: "forbidden" });
    expect((await whole.revision()).ordinal).toBe(3);
  });

  it("matches blank nodes, syncs and reverts as if the hidden graph were not there", async () => {
    const [whole, restricted] = await withSecret();
    const secret = [...(await whole.statements({ graph: SECRET }))].map(quadToText);
    expect((await commitAll(restricted, { add: ":a :b [] ." })).changed).toBe(false);
    expect((await restricted.revert(2)).changed).toBe(false);
    await restricted.commit({ sync: ":z :n 0 ." }, { prefixes, allGraphs: true });
    const conflict = await restricted.revert(1).catch((error) => error);
    expect(conflict.code).toBe("revert-conflict");
    expect(everything(conflict)).not.toContain("MARKER");
    expectSame(await restricted.statements(), ":z :n 0 . :open { :a :n 2 }");
    expect([...(await whole.statements({ graph: SECRET }))].map(quadToText)).toEqual(secret);
  });

  it("hides what a middleware derives, which is still derived from all the data", { timeout: 60_000 }, async () => {
    const rules = Rules.parse(`{ ?s <${EX}n> ?o . ?t <${EX}wants> ?s } => { ?t <${EX}gets> ?o } .`);
    const [whole, restricted] = await withSecret({
      middlewares: [inference({ rules, inferredGraph: namedNode(`${EX}inferred`) })],
    });
    const { commit, changeset } = await commitAll(restricted, { add: ":me :wants :a ." });
    expect([commit.inserted, changeset.inserts.size]).toEqual([1, 1]);
    expect((await restricted.statements({ graph: `${EX}inferred` })).size).toBe(0);
    expect(everything([...(await whole.statements({ graph: `${EX}inferred` }))])).toContain("MARKER");
  });

  it("gives a refusal's reasons only as far as the visible data shows them", { timeout: 60_000 }, async () => {
    const shapes = parse(
      `@prefix sh: <http://www.w3.org/ns/shacl#> .
       :S sh:targetClass :Counted ; sh:property [ sh:path :n ; sh:datatype xsd:integer ] .`,
      { format: "turtle", prefixes },
    );
    const [whole, restricted] = await withSecret({ middlewares: [await shacl({ shapes })] });
    const refusal = (repository, add) => commitAll(repository, { add }).catch((error) => error);
    expect(everything(await refusal(whole, ":a a :Counted ."))).toContain("MARKER");
    for (const [add, reason] of [
      [":a a :Counted .", "hidden graph"],
      [":a a :Counted ; :n 'mine' .", "mine"],
    ]) {
      const error = await refusal(restricted, add);
      expect(error.code).toBe("commit-refused");
      expect(everything(error)).toContain(reason);
      expect(everything(error)).not.toContain("MARKER");
    }
  });

  it("can be narrowed and never widened, and closes without closing the repository", async () => {
    const [whole, restricted] = await withSecret();
    const narrower = restricted.restrictedTo({ hidden: ["default"] });
    expectSame(await narrower.statements(), ":open { :a :n 2 }");
    await expect(commitAll(narrower, { add: ":open { :a :n 9 }" })).rejects.toMatchObject({
      code: "graph-not-writable",
    });
    await narrower.close();
    expect((await whole.verify()).ok).toBe(true);
    expect(() => whole.restrictedTo({ hiden: [SECRET] })).toThrow("only hidden and readOnly");
  });
});
