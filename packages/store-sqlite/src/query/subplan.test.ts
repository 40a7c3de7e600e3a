import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { literal, namedNode } from "@quadlog/rdf-core";
import { update } from "@quadlog/sparql-engine";
import { collect } from "@quadlog/test-support";
import { describe, expect, it, vi } from "vitest";
import { commit, inMemory, planOf, rows, run, statements, storeWith } from "./query.fixture.js";
import { PREFIXES } from "./random-queries.fixture.js";

const numbered = (count) => Array.from({ length: count }, (_, n) => `:s${n} :n ${n} .`).join("\n");
const product = (count) => Array.from({ length: count }, (_, n) => `?s${n} ?p${n} ?o${n} .`).join(" ");

describe("a query in SQL", () => {
  it.each([
    ["SELECT (SUM(?o) AS ?t) { :a :p ?o }", ['"0.3"^^<decimal>']],
    ["SELECT (SUM(?o) AS ?t) { :b :p ?o }", ['"18014398509481986"^^<integer>']],
    ["SELECT (AVG(?o) AS ?t) { :c :p ?o }", ['"1.25E0"^^<double>']],
    ["SELECT ?o { ?s :p ?o FILTER(?o > 9007199254740992) }", ['"9007199254740993"^^<integer>']],
    ["SELECT ?s { ?s :p ?o FILTER(?o * 3 = 0.3) }", ["<:a>"]],
    ["SELECT (SUM(5) AS ?t) (COUNT(*) AS ?c) (MAX(?o) AS ?m) { ?s :no ?o }", ['"0"^^<integer> "0"^^<integer> -']],
    ["SELECT ?s { :c :p ?o BIND(?o - 1 AS ?less) ?s :p ?less }", ["<:b>"]],
  ])("is exact: %s", async (text, expected) => {
    const store = await storeWith(":a :p 0.1, 0.2 . :b :p 9007199254740992, 9007199254740993, 1 . :c :p 2, 0.5e0 .");
    await using snapshot = await store.snapshot();
    expect((await planOf(snapshot, text)).plan.inStore).toBe(true);
    expect(await rows(snapshot, text)).toEqual(expected);
  });

  it("starts from the most selective pattern, and explains itself", async () => {
    await using snapshot = await (await storeWith(`${numbered(300)} :s7 :rare :x .`)).snapshot();
    const { text } = await planOf(snapshot, "SELECT ?n { ?s :n ?n ; :rare ?x }");
    expect(text).toMatch(/FROM quads q0 [\s\S]*q0\.p = \+@v0[\s\S]*@v0 = <http:\/\/example.org\/rare>/);
    expect(text).toMatch(/rows expected: q0 1, q1 1/);
  });

  it.each(["?s IN (:s1, :s2, :s1, :none)", "?s = :s1 || :s2 = ?s"])(
    "looks up what a filter lists: %s",
    async (test) => {
      await using snapshot = await (await storeWith(numbered(300))).snapshot();
      const text = `SELECT ?s { ?s ?p ?o FILTER(${test}) }`;
      expect((await rows(snapshot, text)).sort()).toEqual(["<:s1>", "<:s2>"]);
      expect((await planOf(snapshot, text)).text).toMatch(/q\d+\.s = \+s\d+\.c0/);
    },
  );

  it.each([
    ["?x = ?y", ["<:a> <:b>", "<:c> <:d>", "<:e> <:f>", "<:g> <:h>"]],
    ["sameTerm(?y, ?x)", ["<:a> <:b>", "<:g> <:h>"]],
  ])("joins by look-up on %s", async (test, expected) => {
    const others = Array.from({ length: 200 }, (_, n) => `:s${n} :p "p${n}" ; :q "q${n}" .`).join("\n");
    const store = await storeWith(`${others} :a :p "x" . :b :q "x", "x"@en . :c :p 1 . :d :q 1.0 .
      :e :p <<( :a :p 1 )>> . :f :q <<( :a :p 01 )>> . :g :p 2 . :h :q 2 .`);
    await using snapshot = await store.snapshot();
    const text = `SELECT ?s ?t { ?s :p ?x . ?t :q ?y FILTER(${test}) }`;
    expect((await rows(snapshot, text)).sort()).toEqual(expected);
    expect((await planOf(snapshot, text)).text).toMatch(/q\d+\.o = \+q\d+\.o/);
  });

  it("lets an update's later operations run in SQL, where they read no predicate that has changed", async () => {
    await using snapshot = await (await storeWith(":a :p 1 ; :q 2 . :g { :a :p 3 }")).snapshot();
    const offered = vi.spyOn(snapshot, "prepareSubplan");
    const inserted = async (text) => {
      offered.mockClear();
      const { inserts } = await update(snapshot, text, { prefixes: PREFIXES });
      return [[...inserts].map(({ object }) => object.value).sort(), offered.mock.calls.length];
    };
    const copy = (pattern) => `INSERT DATA { :a :q 4 } ; INSERT { :b :r ?o } WHERE { ${pattern} }`;
    expect(await inserted(copy(":a :p ?o"))).toEqual([["1", "4"], 1]);
    expect(await inserted(copy(":a :q ?o"))).toEqual([["2", "4", "4"], 0]);
    expect(await inserted(copy(":a :q+ ?o"))).toEqual([["2", "4", "4"], 0]);
    expect(await inserted(copy(":a ?p ?o"))).toEqual([["1", "2", "4", "4"], 0]);
    expect((await inserted(copy(":a :p ?o FILTER NOT EXISTS { :a :q 4 }")))[0]).toEqual(["4"]);
    const gone = "DROP GRAPH :g ; INSERT { :b :r ?o } WHERE { :a :q ?o GRAPH ?g {} }";
    expect((await inserted(gone))[0]).toEqual([]);
  });

  it("stays in SQL when graphs are hidden", async () => {
    await using snapshot = await (await storeWith(":g { :a :p 1 } :secret { :a :p 2 }")).snapshot();
    const text = "SELECT ?g { GRAPH ?g { ?s :p ?o } }";
    const mayRead = ({ value }) => !value.endsWith("secret");
    expect(await rows(snapshot, text)).toHaveLength(2);
    expect(await rows(snapshot, text, { mayRead })).toEqual(["<:g>"]);
    expect((await planOf(snapshot, text, { mayRead })).plan.inStore).toBe(true);
  });

  it("does not use a kept plan after a commit, at another revision or for another store", async () => {
    const text = "SELECT ?s { ?s :p :new }";
    const at = async (store, ordinal) => {
      await using snapshot = await store.snapshot(ordinal);
      return await rows(snapshot, text);
    };
    const store = await storeWith(":a :p :old .");
    expect(await at(store)).toEqual([]);
    await commit(store, { add: statements(":a :p :new .") });
    expect([await at(store), await at(store, 1)]).toEqual([["<:a>"], []]);
    expect(await at(await storeWith(":x :y :z .", ":b :p :new ."))).toEqual(["<:b>"]);
  });

  it("shares a plan between look-ups of different resources, and answers each with its own", async () => {
    const store = await storeWith(`${numbered(5)} :s0 :next :s1 . :s1 :next :s2 . :s2 :next :s3 .`);
    await commit(store, { update: statements(":s1 :n 9 .") });
    const text = "SELECT (SUM(?n) AS ?sum) { ?from :next* ?s . ?s :n ?n FILTER NOT EXISTS { ?s :next ?stop } }";
    for (const ordinal of [1, 2]) {
      await using snapshot = await store.snapshot(ordinal);
      const dataset = await inMemory(snapshot);
      for (const [from, stop] of ["01", "02", "13", "11", "40", "72", "27"]) {
        const bindings = {
          from: namedNode(`http://example.org/s${from}`),
          stop: namedNode(`http://example.org/s${stop}`),
        };
        expect(await rows(snapshot, text, { bindings })).toEqual(await rows(dataset, text, { bindings }));
      }
    }
  });

  it("is taken apart by the engine where it is too big for SQLite", async () => {
    await using snapshot = await (await storeWith(":a :p :a .")).snapshot();
    const chain = Array.from({ length: 70 }, (_, n) => `?v${n} :p ?v${n + 1} .`);
    for (const pattern of [chain.join(" "), `?v0 :p ?x ${chain.map((it) => `OPTIONAL { ${it} }`).join(" ")}`]) {
      expect(await rows(snapshot, `SELECT ?v70 { ${pattern} }`)).toEqual(["<:a>"]);
    }
  });

  it("treats SQL in a query as text", async () => {
    const text = "'); DROP TABLE quads; -- @v0 %";
    await using snapshot = await (await storeWith(`:a :p "${text}" .`)).snapshot();
    const bindings = { text: literal(text) };
    expect(await rows(snapshot, "SELECT ?s { ?s :p ?o FILTER CONTAINS(?o, ?text) }", { bindings })).toEqual(["<:a>"]);
  });
});

describe("reading an answer", () => {
  it("computes no more than is read, and frees the connection when the snapshot closes first", async () => {
    const store = await storeWith(numbered(3000));
    let calls = 0;
    const functions = { "http://example.org/count": () => literal(`${++calls}`) };
    const snapshot = await store.snapshot();
    await rows(snapshot, "SELECT ?s { ?s :n ?n FILTER(:count(?n)) } LIMIT 3", { functions });
    expect(calls).toBe(3);

    const result = await run(snapshot, "SELECT * { ?s :n ?n FILTER(:count(?n)) }", { functions });
    const reader = result[Symbol.asyncIterator]();
    await reader.next();
    await sleep(20);
    expect(calls).toBeLessThan(100);
    await snapshot.close();
    await expect(collect({ [Symbol.asyncIterator]: () => reader })).rejects.toMatchObject({ code: "closed" });
    await using again = await store.snapshot();
    expect(await rows(again, "SELECT * { ?s :n ?n }")).toHaveLength(3000);
  });

  it("lets two runs of one statement overlap", async () => {
    await using snapshot = await (await storeWith(numbered(500))).snapshot();
    const text = "SELECT * { ?s :n ?n FILTER(ABS(?n) >= 100) }";
    const expected = (await rows(await inMemory(snapshot), text)).sort();
    for (const found of await Promise.all([rows(snapshot, text), rows(snapshot, text)]))
      expect(found.sort()).toEqual(expected);
  });
});

describe("stopping inside SQLite", () => {
  const ENDLESS = `SELECT (COUNT(*) AS ?n) { ${product(30)} }`;

  async function expectIdle() {
    // A thread that was still counting would use all of any stretch of time.
    for (let tries = 0; tries < 20; tries++) {
      const before = process.cpuUsage();
      await sleep(300);
      const { user, system } = process.cpuUsage(before);
      if (user + system < 10_000) return;
    }
    expect.fail("the CPU stays busy");
  }

  it.each([3, 1000])("ends at the time limit, over %i statements", async (count) => {
    await using snapshot = await (await storeWith(numbered(count))).snapshot();
    expect((await planOf(snapshot, ENDLESS)).plan.inStore).toBe(true);
    await expect(rows(snapshot, ENDLESS, { timeout: 200 })).rejects.toMatchObject({ code: "time-limit" });
    await expectIdle();
    expect(await rows(snapshot, "SELECT * { ?s :n 1 }")).toEqual(["<:s1>"]);
  });

  it("ends when a signal fires on the same thread", async () => {
    await using snapshot = await (await storeWith(numbered(50))).snapshot();
    await expect(rows(snapshot, ENDLESS, { signal: AbortSignal.timeout(2500) })).rejects.toMatchObject({
      name: "TimeoutError",
    });
    await expectIdle();
  });

  it("ends when another thread sets the flag", async () => {
    await using snapshot = await (await storeWith(numbered(50))).snapshot();
    const stopFlag = new Int32Array(new SharedArrayBuffer(4));
    const code = "setTimeout(() => Atomics.store(require('node:worker_threads').workerData, 0, 1), 300)";
    new Worker(code, { eval: true, workerData: stopFlag });
    await expect(rows(snapshot, ENDLESS, { stopFlag })).rejects.toMatchObject({ code: "aborted" });
    await expectIdle();
  });

  it.each([false, true])("finishes a stalled query in a worker (with a commit meanwhile: %s)", async (moves) => {
    const store = await storeWith(numbered(200));
    await using snapshot = await store.snapshot();
    if (moves) await commit(store, { remove: statements(":s5 :n 5 .") });
    const text = "SELECT (COUNT(*) AS ?c) { ?s :n ?n FILTER(SUBSTR(STR(?s), 1, 4) = 'http') }";
    // Each look at the clock takes a second, so the statement stalls however fast the machine is.
    let now = performance.now();
    const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 1000));
    const workers = vi.fn();
    process.on("worker", workers);
    try {
      expect(await rows(snapshot, text, { signal: new AbortController().signal })).toEqual(['"200"^^<integer>']);
      expect(workers).toHaveBeenCalledTimes(moves ? 2 : 1);
    } finally {
      clock.mockRestore();
      process.off("worker", workers);
    }
  });
});
