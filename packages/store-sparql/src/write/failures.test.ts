import { startProxy } from "@quadlog/test-stores";
import { describeStores } from "@quadlog/test-stores/vitest";
import { beforeEach, expect, it } from "vitest";
import { adapterNamed } from "../index.js";
import { numbered, outsider, writer } from "../stores.fixture.js";

const isUpdate = ({ headers }) => headers["content-type"] === "application/sparql-update";

describeStores("a commit that meets trouble", (kind, server) => {
  beforeEach(() => outsider(server).wipe(kind));
  // So few triples a request that a change of ten statements is staged.
  const staging = { adapter: { ...adapterNamed(kind), triplesAtOnce: 16 }, leaseTime: 100 };
  const workingGraphs = async () => (await outsider(server).graphs()).filter((iri) => iri.includes(":work:"));

  it.each([
    ["small", "once", {}],
    ["small", "for good", {}],
    ["staged", "once", staging],
    ["staged", "for good", staging],
  ])("is whole or absent when it is %s and each connection in turn is dropped %s", async (_, lasting, options) => {
    await using proxy = await startProxy(server.origin);
    const change = (value) => ({ update: `${numbered(3, () => value)} :g { ${numbered(2, () => value)} }` });
    const next = writer(kind, server, options);
    await next.commit(change(0));
    const outcomes = new Set();
    let value = 0;

    for (let place = 1, isReached = true; isReached; place++) {
      for (const when of ["before", "after"]) {
        proxy.reset();
        isReached = false;
        proxy.fault = (number) => {
          isReached ||= number === place;
          return number === place ? when : number > place && lasting === "for good" ? "before" : undefined;
        };
        const [{ ordinal: before }] = await next.store.commits({ limit: 1 });
        const broken = writer(kind, proxy, { ...options, retryDelay: 0 });
        const told = await broken.commit(change(++value)).then(
          () => "committed",
          ({ code }) => code,
        );
        outcomes.add(told);

        const [{ ordinal: after }] = await next.store.commits({ limit: 1 });
        const values = await outsider(server).select(
          'SELECT ?o { GRAPH ?g { ?s :p ?o } FILTER(!CONTAINS(STR(?g), ":work:")) }',
        );
        const landed = values.filter(({ o }) => o.value === `${value}`).length;
        expect([after - before, landed]).toEqual(landed ? [1, kind === "virtuoso" ? 5 : 2] : [0, 0]);
        if (told !== "outcome-unknown") expect(told === "committed").toBe(landed > 0);
        // The next run makes the same change: it finds it done, or does it.
        expect((await next.commit(change(value))).changed).toBe(landed === 0);
      }
    }
    await next.commit(change(++value));
    expect(await next.store.check()).toEqual([]);
    expect(await workingGraphs()).toEqual([]);
    expect(outcomes).toContain(lasting === "once" ? "write-failed" : "outcome-unknown");
  });

  it("is void if it arrives after its time-out, and is not sent again", async () => {
    await using proxy = await startProxy(server.origin);
    const slow = writer(kind, proxy, { timeout: 2000 });
    await slow.commit({ add: ":a :n 1 ." });
    proxy.reset();
    let late: unknown;
    proxy.fault = (_, request) => {
      if (late || !isUpdate(request)) return undefined;
      late = request;
      return new Promise(() => {});
    };
    await expect(slow.commit({ update: ":a :n 2 ." })).rejects.toMatchObject({
      code: "write-failed",
      cause: { code: "time-limit" },
    });
    expect(proxy.requests.filter(({ body }) => body.includes("<http://example.org/a> <"))).toEqual([late]);
    expect((await proxy.forward(late)).status).toBeLessThan(300);
    expect(await slow.lines()).toEqual(['<a> <n> "1"^^<integer> .']);
    expect(await slow.store.check()).toEqual([]);
  });

  it("cannot land once another writer has taken over its expired lease", async () => {
    await using proxy = await startProxy(server.origin);
    const [stalled, other] = [writer(kind, proxy, staging), writer(kind, server)];
    await other.commit({ add: ":a :n 0 ." });
    proxy.fault = async (_, request) => {
      if (!request.body.includes("AS ?new")) return;
      proxy.fault = undefined;
      await other.commit({ update: ":a :n 1 ." });
    };
    const { commit } = await stalled.commit({ update: `:a :n 2 . ${numbered(10)}` });
    expect(commit).toMatchObject({ ordinal: 3, inserted: 11, deleted: 1 });
    expect(await other.store.check()).toEqual([]);
    expect(await workingGraphs()).toEqual([]);
  });

  it("makes others wait while its lease is alive", async () => {
    const [big, small] = [writer(kind, server, { ...staging, leaseTime: 60_000 }), writer(kind, server)];
    let waiting: unknown;
    const onProgress = () => {
      waiting ??= small.commit({ add: ":a :n 1 ." });
    };
    expect((await big.commit({ add: numbered(40) }, { onProgress })).commit.ordinal).toBe(1);
    expect((await waiting).commit.ordinal).toBe(2);
  });

  it("leaves nothing when it is given up while staging", async () => {
    const big = writer(kind, server, { ...staging, leaseTime: 600_000 });
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort("stop") };
    await expect(big.commit({ add: numbered(40) }, options)).rejects.toBe("stop");
    expect(await outsider(server).graphs()).toEqual(["urn:quadlog:store:history"]);
    expect((await big.commit({ add: ":a :n 1 ." })).commit.ordinal).toBe(1);
  });

  it("lands in many graphs at once", async () => {
    const { commit, store, lines } = writer(kind, server, { adapter: { ...adapterNamed(kind), triplesAtOnce: 100 } });
    const graphs = (value) =>
      `:a :p ${value} . ${Array.from({ length: 60 }, (_, n) => `:g${n} { :a :p ${value} }`).join(" ")}`;
    await commit({ add: graphs("01") });
    await commit({ update: graphs("1") });
    expect(await store.check()).toEqual([]);
    await commit({ update: graphs('"x"^^:type') });
    expect(await lines()).toHaveLength(61);
    expect(await store.check()).toEqual([]);
  });

  it("races others that are small, staged or only set a tag", async () => {
    const writers = [{}, {}, { ...staging, leaseTime: 60_000 }].map((options) => writer(kind, server, options));
    const tagger = writer(kind, server);
    const turns = async (turn) => {
      for (let n = 0; n < 5; n++) await turn(n);
    };
    await Promise.all([
      ...writers.map(({ commit }, who) =>
        turns((n) => commit({ update: numbered(6, () => (who ? `${who}.${n}1` : `:v${n}`)) })),
      ),
      turns((n) => tagger.store.swapSetting(`tag:${n}`, undefined, "x")),
    ]);
    expect([(await tagger.store.commits()).length, (await tagger.lines()).length]).toEqual([15, 6]);
    expect([Object.keys(await tagger.store.settings("tag:")).length, await tagger.store.check()]).toEqual([5, []]);
  });

  it("races others for the very first commit", async () => {
    for (let round = 0; round < 4; round++) {
      await outsider(server).wipe(kind);
      const writers = [1, 2, 3].map(() => writer(kind, server));
      const results = await Promise.all(writers.map(({ commit }, n) => commit({ update: `:a :n ${n} .` })));
      expect(results.map(({ commit }) => commit.ordinal).sort()).toEqual([1, 2, 3]);
      expect(await writers[0].store.check()).toEqual([]);
    }
  });
});
