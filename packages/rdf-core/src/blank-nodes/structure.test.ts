import { seeded } from "@quadlog/test-support";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  blankNode,
  blankNodesIn,
  isomorphic,
  literal,
  mapBlankNodes,
  namedNode,
  parse,
  quad,
  quadToKey,
} from "../index.js";
import { groupByBlankNodes, structureOf } from "../internal.js";

const read = (text) => [...parse(text, { prefixes: { "": "http://example.org/" } })];
const p = namedNode("urn:p");
const edge = (from, to) => quad(blankNode(`n${from}`), p, blankNode(`n${to}`));
const relabel = (quads, order) =>
  quads.map((q) => mapBlankNodes(q, (node) => blankNode(`m${order[node.value.slice(1)]}`)));
const both = (pairs) => pairs.flatMap(([a, b]) => [edge(a, b), edge(b, a)]);
const range = (n) => Array.from({ length: n }, (_, i) => i);

function permutations(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}

describe("matching blank nodes", () => {
  it("agrees with trying every mapping", () => {
    const orders = permutations(range(4));
    const node = fc.nat(3).map((n) => blankNode(`n${n}`));
    const object = fc.oneof(
      { arbitrary: node, weight: 6 },
      fc.tuple(node, node).map(([s, o]) => quad(s, p, o)),
    );
    const graph = fc.array(
      fc.tuple(node, object).map(([s, o]) => quad(s, p, o)),
      { minLength: 2, maxLength: 4 },
    );
    const text = (quads) => [...new Set(quads.map(quadToKey))].sort().join("\n");
    let equal = 0;
    fc.assert(
      fc.property(graph, graph, (a, b) => {
        const target = text(relabel(b, range(4)));
        const expected = orders.some((order) => text(relabel(a, order)) === target);
        if (expected) equal++;
        expect(isomorphic(a, b)).toBe(expected);
      }),
      seeded(3000),
    );
    expect(equal).toBeGreaterThan(10);
  });

  it("finds regular graphs equal under any labels and order", () => {
    const order = fc.shuffledSubarray(range(12), { minLength: 12 });
    fc.assert(
      fc.property(order, order, order, (first, second, labels) => {
        const graph = range(12).flatMap((n) =>
          both([
            [n, first[n]],
            [n, second[n]],
          ]),
        );
        expect(isomorphic(graph, relabel(graph, labels).reverse())).toBe(true);
      }),
      seeded(200),
    );
  });

  it("tells a prism from a complete bipartite graph, in which all nodes look alike", () => {
    const prism = both(
      range(3).flatMap((n) => [
        [n, (n + 1) % 3],
        [n + 3, ((n + 1) % 3) + 3],
        [n, n + 3],
      ]),
    );
    const bipartite = both(range(3).flatMap((a) => range(3).map((b) => [a, b + 3])));
    expect(isomorphic(prism, bipartite)).toBe(false);
  });

  it("needs no search for a long list of equal items", () => {
    const list = range(20_000).flatMap((n) => [edge(n, n + 1), quad(blankNode(`n${n}`), p, literal("0"))]);
    const [forward, backward] = [list, list.toReversed()].map((quads) => structureOf(quads, { workLimit: 0 }));
    expect(forward.canonical).toBe(true);
    expect(backward).toEqual(forward);
  });

  it("uses symmetries, so a clique is within the limit", () => {
    const clique = range(14).flatMap((a) => range(14).map((b) => edge(a, b)));
    expect(structureOf(clique).canonical).toBe(true);
    expect(structureOf(clique, { workLimit: 100 }).canonical).toBe(false);
  });

  it("groups across graphs and triple terms", () => {
    const { ground, groups } = groupByBlankNodes(
      read(":a :p :b, _:x, _:z . :g { :c :q <<( _:x :r _:y )>> } _:y { :d :e :f }"),
    );
    expect(ground).toHaveLength(1);
    expect(
      groups.map((group) => [group.length, new Set(group.flatMap(blankNodesIn).map((n) => n.value)).size]),
    ).toEqual([
      [3, 2],
      [1, 1],
    ]);
  });
});
