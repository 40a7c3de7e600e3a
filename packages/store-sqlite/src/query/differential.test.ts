import { EffectiveChangeset } from "@quadlog/changeset";
import { collect, seeded } from "@quadlog/test-support";
import fc from "fast-check";
import { afterEach, expect, it, vi } from "vitest";
import { Estimator } from "./plan/estimator.js";
import { commit, inMemory, planOf, rows, statements, storeWith } from "./query.fixture.js";
import { generator, MOMENTS, NUMBERS } from "./random-queries.fixture.js";

const QUERIES_A_HISTORY = 40;

function chance(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** Four commits, in which statements come, go and come back. */
async function randomHistory(below, { document }) {
  const store = await storeWith(document(70));
  let removed = [];
  for (let count = 0; count < 3; count++) {
    await using snapshot = await store.snapshot();
    const remove = (await collect(snapshot.match())).filter(() => below(5) === 0);
    const back = removed.filter(() => below(2) === 0);
    await commit(store, [
      EffectiveChangeset.from({ remove }),
      EffectiveChangeset.from({ add: back.filter((it) => !remove.some((other) => other.equals(it))) }),
      { add: statements(document(10)) },
    ]);
    removed = remove;
  }
  return store;
}

afterEach(() => vi.restoreAllMocks());

async function compare(histories, kind, plansAtRandom = false) {
  const { seed, numRuns } = seeded(histories);
  const counts = { all: 0, whole: 0, answered: 0 };
  for (let history = 0; history < numRuns; history++) {
    const below = chance(seed * 100_000 + history * 2 + Number(plansAtRandom));
    const random = generator(below);
    const store = await randomHistory(below, random);
    if (plansAtRandom) {
      // Small data would never get the plans that big data does.
      vi.spyOn(Estimator.prototype, "prefersSet").mockImplementation(() => below(2) === 0);
      vi.spyOn(Estimator.prototype, "subquery").mockImplementation(() => ({ each: below(99), once: below(99) }));
      vi.spyOn(Estimator.prototype, "joining").mockImplementation(() => 2 ** below(16));
    }
    await using head = await store.snapshot();
    await using past = await store.snapshot(1 + below(3));
    const revisions = [
      [head, await inMemory(head)],
      [past, await inMemory(past)],
    ];
    for (let count = 0; count < QUERIES_A_HISTORY; count++) {
      const text = random[kind]();
      const hidden = below(6) === 0 && ["g", "h", ""][below(3)];
      const options = hidden === false ? {} : { mayRead: (graph) => graph.value.slice(-1) !== hidden };
      const inOrder = (lines) => (/ORDER BY[^}]*$/.test(text) ? lines : lines.sort());
      for (const [snapshot, dataset] of revisions) {
        const expected = await rows(dataset, text, options);
        const actual = await rows(snapshot, text, options).catch((error) => [error.stack]);
        expect(inOrder(actual), `history ${history} at ${snapshot.ordinal}, hiding ${hidden}: ${text}`).toEqual(
          inOrder(expected),
        );
        counts.all++;
        if (expected.length > 0) counts.answered++;
        if ((await planOf(snapshot, text, options)).plan.inStore) counts.whole++;
      }
    }
    vi.restoreAllMocks();
  }
  expect(counts.whole / counts.all, "the share that ran as one statement").toBeGreaterThan(0.75);
  expect(counts.answered / counts.all, "the share that had rows").toBeGreaterThan(0.35);
}

it("answers random queries as the plain evaluator does, at the head and in the past", () => compare(12, "query"));

it("gives the same answers whichever plan it picks", () => compare(12, "query", true));

it("tests values as the plain evaluator does", () => compare(10, "expressionQuery"));

it("joins on equalities as the plain evaluator does", () => compare(3, "equalityQuery", true));

it("finds the extremes and the date fields of any few values as the plain evaluator does", async () => {
  const values = [...NUMBERS, ...MOMENTS, '"0001-02-03"^^xsd:date', "-999999999.5", '"x"', ":a"];
  const groups = fc.sample(fc.subarray(values, { minLength: 1, maxLength: 4 }), seeded(600));
  const store = await storeWith(groups.map((group, at) => `:s${at} :p ${group.join(", ")} .`).join("\n"));
  await using snapshot = await store.snapshot();
  const plain = await inMemory(snapshot);
  for (const text of [
    "SELECT ?s (MIN(?v) AS ?least) (MAX(DISTINCT ?v) AS ?most) { ?s :p ?v } GROUP BY ?s",
    "SELECT (MIN(?v) AS ?least) (MAX(?w) AS ?most) { :s0 :p ?v OPTIONAL { :s0 :absent ?w } }",
    "SELECT DISTINCT ?v ?y ?m ?d { ?s :p ?v BIND(YEAR(?v) AS ?y) BIND(MONTH(?v) AS ?m) BIND(DAY(?v) AS ?d) }",
    "SELECT DISTINCT ?v { ?s :p ?v FILTER(YEAR(?v) = 2024 && !(DAY(?v) + 1 > 2)) }",
  ]) {
    const expected = (await rows(plain, text)).sort();
    expect(expected).not.toEqual([]);
    expect((await rows(snapshot, text)).sort()).toEqual(expected);
  }
});
