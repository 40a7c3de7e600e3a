import { parse } from "@quadlog/rdf-core";
import { loadStatements } from "@quadlog/sparql-client";
import { describeStores } from "@quadlog/test-stores/vitest";
import { beforeEach, expect, it } from "vitest";
import { ex, outsider, prefixes, writer } from "../stores.fixture.js";

describeStores("data that others wrote", (kind, server) => {
  beforeEach(() => outsider(server).wipe(kind));
  const declared = { dataGraphs: [ex("ours")] };
  const load = (trig) => loadStatements(outsider(server).client, parse(trig, { prefixes }));

  it("is never written over, in a graph that is not the repository's or before it is recorded", async () => {
    await load(":ours { :a :p 1 } :theirs { :a :p 1 }");
    const { commit, store, lines } = writer(kind, server, declared);
    for (const graph of [":ours", ":theirs"]) {
      await expect(commit({ update: `${graph} { :a :p 2 }` })).rejects.toMatchObject({ code: "graph-in-use" });
    }
    await expect(commit({ add: "<urn:quadlog:store:history:index> { :a :p 2 }" })).rejects.toMatchObject({
      code: "graph-not-writable",
    });
    await commit(store.outsideChanges());
    await commit({ update: ":ours { :a :p 2 } :a :p 3 ." });
    expect(await lines()).toHaveLength(2);
    await store.teardown();
    expect(await outsider(server).graphs()).toEqual([ex("theirs").value]);
    expect(await outsider(server).count("{ ?s :p 3 } UNION { GRAPH ?g { ?s :p 3 } }")).toBe(0);
  });

  it("is recorded with every digit, and can then be deleted", async () => {
    const trig =
      ':ours { :a :d 0.12345678901234568e0 ; :f "1.1"^^xsd:float ; :b true ; :s "typed"^^xsd:string, "plain" }';
    await outsider(server).update(`INSERT DATA { GRAPH ${trig} }`);
    const { commit, store, lines } = writer(kind, server, declared);
    await commit(store.outsideChanges());
    expect(await lines()).toEqual([
      '<a> <b> "true"^^<boolean> <ours> .',
      '<a> <d> "0.12345678901234568"^^<double> <ours> .',
      '<a> <f> "1.1"^^<float> <ours> .',
      '<a> <s> "plain" <ours> .',
      '<a> <s> "typed" <ours> .',
    ]);
    await commit({ replace: ":ours { :a :p :b }" });
    expect(await outsider(server).count("GRAPH :ours { ?s ?p ?o }")).toBe(1);
  });

  it("keeps its blank nodes until asked", async () => {
    await outsider(server).update("INSERT { GRAPH :ours { :a :p 1, [ :v 1 ; :next [ :v 2 ] ] } } WHERE {}");
    const native = () => outsider(server).count("GRAPH :ours { ?s ?p ?o FILTER(isBlank(?s) || isBlank(?o)) }");
    const { commit, store } = writer(kind, server, declared);
    const untracked = [];
    const onFound = (found) => untracked.push(found.untracked);

    expect((await commit(store.outsideChanges({ onFound }))).commit.inserted).toBe(1);
    expect([await native(), await store.check()]).toEqual([4, []]);
    expect((await commit(store.outsideChanges({ onFound, blankNodes: true }))).commit.inserted).toBe(4);
    expect([await native(), await store.check(), untracked]).toEqual([0, [], [4, 0]]);
    expect((await commit({ add: ":ours { :a :p [ :v 1 ; :next [ :v 2 ] ] }" })).changed).toBe(false);
  });

  it("is reported, and recorded on request", async () => {
    const { commit, store, lines } = writer(kind, server);
    await commit({ add: ":g { :a :p 01, 2.50, :gone }" });
    await outsider(server).update(
      "DELETE DATA { GRAPH :g { :a :p :gone, 2.5 } } ; INSERT DATA { GRAPH :g { :a :p 3.5 } GRAPH :theirs { :a :p 1 } }",
    );
    expect(await store.check()).toEqual([
      expect.stringMatching(/^1 statement was added.*3\.5/),
      expect.stringMatching(/^2 statements were removed.*2\.50.*gone/),
    ]);
    expect((await commit(store.outsideChanges())).commit).toMatchObject({ inserted: 1, deleted: 2 });
    expect(await lines()).toEqual(['<a> <p> "01"^^<integer> <g> .', '<a> <p> "3.5"^^<decimal> <g> .']);
    expect(await store.check()).toEqual([]);
  });

  it("includes another repository's", async () => {
    const other = writer(kind, server, {
      historyGraph: "urn:quadlog:other",
      defaultGraphStandIn: "urn:quadlog:other-default",
    });
    const own = writer(kind, server);
    await other.commit({ add: ":theirs { :a :p 1 }" });
    await own.commit({ add: ":ours { :a :p 2 }" });
    await expect(own.commit({ add: ":theirs { :a :p 2 }" })).rejects.toMatchObject({ code: "graph-in-use" });
    await own.store.teardown({ keepData: true });
    expect([
      await own.lines(),
      await other.store.check(),
      await outsider(server).count("GRAPH :ours { ?s ?p ?o }"),
    ]).toEqual([[], [], 1]);
  });

  it("is seen whole past the store's cap of rows", async () => {
    const objects = (n) => [`"é${n}"`, n, `:o${n}`, `"${n}"@en`][n % 4];
    await load(
      `:ours { ${Array.from({ length: 21_000 }, (_, n) => `:s${n % 3000} :p${n % 17} ${objects(n)} .`).join("\n")} }`,
    );
    const { commit, store } = writer(kind, server, declared);
    expect((await commit(store.outsideChanges(), { dryRun: true })).commit.inserted).toBe(21_000);
  });
});
