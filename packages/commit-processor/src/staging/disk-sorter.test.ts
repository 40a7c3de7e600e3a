import { readdirSync } from "node:fs";
import { Statements } from "@quadlog/changeset";
import { defaultGraph, literal, namedNode, quad, quadToKey } from "@quadlog/rdf-core";
import { matches } from "@quadlog/rdf-core/internal";
import { scratchFolder, seeded } from "@quadlog/test-support";
import fc from "fast-check";
import { expect, it } from "vitest";
import { diskSorter, stage } from "../index.js";

const statement = (n) =>
  quad(
    namedNode(`urn:s${n % 37}`),
    namedNode(`urn:p${n % 3}`),
    literal(`${n} ${"é😀\uffee".repeat(n % 500)}`),
    n % 5 ? defaultGraph() : namedNode("urn:g"),
  );
const keys = (statements) => [...new Set(Array.from(statements, quadToKey))].sort();
const numbers = fc.array(fc.nat(3000), { maxLength: 1500, size: "max" });

it("gives staged statements the behaviour of a set, and leaves no file", async () => {
  const folder = scratchFolder();
  await fc.assert(
    fc.asyncProperty(numbers, numbers, fc.constantFrom(2000, 90_000), async (left, right, memoryLimit) => {
      const [a, b] = [left.map(statement), right.map(statement)];
      const [one, other] = [await stage([a], { sorter: diskSorter({ folder, memoryLimit }) }), Statements.from(b)];
      const inOther = new Set(keys(b));
      expect([one.size, [...one.keys()]]).toEqual([keys(a).length, keys(a)]);
      expect([...one.union(other).keys()]).toEqual(keys([...a, ...b]));
      expect([...one.minus(other).keys()]).toEqual(keys(a).filter((key) => !inOther.has(key)));
      expect(one.differences(other).map((side) => [...side.keys()])).toEqual([
        [...one.minus(other).keys()],
        [...other.minus(one).keys()],
      ]);
      expect([...one.intersection(other).keys()]).toEqual(keys(a).filter((key) => inOther.has(key)));
      expect(b.map((item) => one.has(item))).toEqual(right.map((n) => left.includes(n)));
      const { subject, predicate, object, graph } = a[0] ?? statement(0);
      for (const pattern of [
        [subject],
        [subject, predicate, null, graph],
        [null, predicate],
        [null, null, object],
        [null, null, null, graph],
      ]) {
        expect(keys(one.match(...pattern))).toEqual(keys(a.filter((item) => matches(item, ...pattern))));
      }
    }),
    seeded(10),
  );
  expect(readdirSync(folder)).toEqual([]);
});
