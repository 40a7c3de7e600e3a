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
      for (const prefix of ["", "\t", "<urn:g>\t", "\t<urn:s1", "\t<urn:none>"]) {
        const text = Array.from(one.lines(prefix), (lines) => Buffer.from(lines).toString()).join("");
        expect(text.split("\n")).toEqual([...keys(a).filter((key) => key.startsWith(prefix)), ""]);
      }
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

// UTF-8 and UTF-16 order the last three differently, and a tab sorts before the line break that ends a staged key.
const piece = fc.constantFrom("", "\t", "a", "abcd", "é", "\ud7ff", "\ue000", "\uffee", "😀");
const key = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(""));

it("sorts as JavaScript does and drops repeats, however often it spills", () => {
  const folder = scratchFolder();
  const keys = fc.array(key, { maxLength: 400, size: "max" });
  fc.assert(
    fc.property(keys, fc.constantFrom(1, 40, 700, 1e6), fc.constantFrom(0, 500), (some, memoryLimit, padding) => {
      const given = some.map((text) => "x".repeat(padding) + text);
      const sorter = diskSorter({ folder, memoryLimit });
      for (const text of given) sorter.add(text);
      const sorted = sorter.finish();
      const blocks = sorted.firstKeys.map((_, index) => sorted.block(index));
      expect(blocks.flat()).toEqual([...new Set(given)].sort());
      expect([sorted.size, sorted.firstKeys]).toEqual([new Set(given).size, blocks.map(([first]) => first)]);
    }),
    seeded(150),
  );
});

it("finds the few differences between two sets that share most of their blocks' bytes", async () => {
  const folder = scratchFolder();
  const all = Array.from({ length: 1200 }, (_, n) => statement(n));
  const gaps = fc.uniqueArray(fc.nat(all.length - 1), { maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(gaps, gaps, async (leftGaps, rightGaps) => {
      const without = (numbers) =>
        stage([all.filter((_, n) => !numbers.includes(n))], { sorter: diskSorter({ folder, memoryLimit: 200_000 }) });
      const onlyIn = (numbers, others) => keys(numbers.filter((n) => !others.includes(n)).map(statement));
      const sides = (await without(leftGaps)).differences(await without(rightGaps));
      expect(sides.map((side) => [...side.keys()])).toEqual([onlyIn(rightGaps, leftGaps), onlyIn(leftGaps, rightGaps)]);
    }),
    seeded(10),
  );
});
