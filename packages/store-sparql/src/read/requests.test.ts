import { sync } from "@quadlog/changeset";
import { MemoryStore } from "@quadlog/commit-processor/testing";
import { describeStores } from "@quadlog/test-stores/vitest";
import { beforeEach, expect, it } from "vitest";
import { ex, numbered, outsider, prefixes, writer } from "../stores.fixture.js";

describeStores("reading", (kind, server) => {
  beforeEach(() => outsider(server).wipe(kind));

  it("lets a process with no cache make a small commit in at most five requests, without the history", async () => {
    const first = writer(kind, server);
    await first.commit({ add: `${numbered(1500)} :a :n 01 ; :text "x", "x"@en ; :part [ :v 1 ] . :small { :a :n 1 }` });
    for (const [change, inserted, deleted] of [
      [{ update: ":a :n 2 ." }, 1, 1],
      [{ add: ":a :n 2, 3 . :new { :a :n 1 }", remove: ':a :text "x", "y" .' }, 2, 1],
      [{ replace: ":s7 :q 1 ." }, 1, 1],
      [sync(":a :n 2 .", { prefixes, graph: ex("small") }), 1, 1],
    ]) {
      const [cache, requests] = [new MemoryStore(), []];
      const { commit } = await writer(kind, server, {
        openCache: () => cache,
        logger: (entry) => requests.push(entry),
      }).commit(change);
      expect(commit).toMatchObject({ inserted, deleted });
      expect(requests.length).toBeLessThanOrEqual(5);
      expect(await cache.commits()).toEqual([]);
    }

    const cache = new MemoryStore();
    const cold = writer(kind, server, { openCache: () => cache });
    expect((await cold.commit({ add: ":a :part [ :v 1 ] ." })).changed).toBe(false);
    expect((await cold.commit({ update: ":a :part [ :v 2 ] ." })).commit).toMatchObject({ inserted: 2, deleted: 2 });
    expect((await cold.store.commits({ limit: 3 })).map(({ ordinal }) => ordinal)).toEqual([6, 5, 4]);
    expect(await cache.commits()).toEqual([]);
    expect(await first.store.check()).toEqual([]);
  });

  it("takes three requests for a commit when the cache is up to date", async () => {
    const requests = [];
    const { commit } = writer(kind, server, { logger: ({ operation }) => requests.push(operation) });
    await commit({ add: `${numbered(200)} :a :p [ :v 1 ] .` });
    for (const value of [2, 3]) {
      requests.length = 0;
      await commit({ update: `:a :p [ :v ${value} ] .` });
      expect(requests).toEqual(["query", "update", "query"]);
    }
  });

  it("throws away a cache of another history, whether longer or shorter", async () => {
    for (const [old, fresh] of [
      [3, 1],
      [1, 3],
    ]) {
      const cache = new MemoryStore();
      const options = { openCache: ({ empty }) => (empty ? new MemoryStore() : cache) };
      await outsider(server).wipe(kind);
      const before = writer(kind, server, options);
      for (let n = 0; n < old; n++) await before.commit({ update: `:old :n "${n}" .` });
      await before.lines();
      await outsider(server).wipe(kind);
      for (let n = 0; n < fresh; n++) await writer(kind, server).commit({ update: `:new :n "${n}" .` });
      expect(await writer(kind, server, options).lines()).toEqual([`<new> <n> "${fresh - 1}" .`]);
    }
  });

  it("keeps a text that is longer than a block of the history", async () => {
    const text = "😀é%\\\\".repeat(20_000);
    await writer(kind, server).commit({ add: `:a :p "${text}" .` });
    expect(await writer(kind, server).lines()).toEqual([`<a> <p> "${text}" .`]);
    const cold = writer(kind, server);
    expect((await cold.commit({ remove: `:a :p "${text}" .` })).changed).toBe(true);
    expect(await cold.store.check()).toEqual([]);
  });

  it("reports a history that was altered, although the cache has it whole", async () => {
    const { commit, store } = writer(kind, server);
    await commit({ add: numbered(200) });
    const block = "GRAPH <urn:quadlog:store:history> { <urn:quadlog:store:history:commit:1:0> ?p";
    await outsider(server).update(
      `DELETE { ${block} ?o } } INSERT { ${block} ?new } } WHERE { ${block} ?o } BIND(REPLACE(?o, "s17>", "s17x>") AS ?new) }`,
    );
    expect(await store.check()).toEqual([expect.stringContaining("commit 1 does not match its hash")]);
  });

  it("refuses a later format", async () => {
    await outsider(server).update(
      'INSERT DATA { GRAPH <urn:quadlog:store:history> { <urn:quadlog:store:history> <urn:quadlog:vocab:format> "2" } }',
    );
    await expect(writer(kind, server).lines()).rejects.toMatchObject({ code: "store-too-new" });
  });
});
