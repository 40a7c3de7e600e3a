import { scratchFolder } from "@quadlog/test-support";
import { expect, it } from "vitest";
import { SEED } from "../random.mjs";
import { OTHERS, WRITES } from "./requests.mjs";
import { isFlat, mediansOf, runSoak } from "./soak.mjs";

it("the server loses no write under mixed load, and logs no fault", async () => {
  const { done, megabytes } = await runSoak(scratchFolder(), { seed: SEED, seconds: 3, rate: 100, count: 20 });
  expect(Object.keys(done).sort()).toEqual(Object.keys({ ...WRITES, ...OTHERS }).sort());
  expect(Math.min(...megabytes)).toBeGreaterThan(0);
  expect(Math.max(...megabytes)).toBeLessThan(1024);
});

it("memory that levels off is flat, and memory that goes on growing is not", () => {
  const run = (megabytesAt) => mediansOf(Array.from({ length: 1800 }, (_, second) => megabytesAt(second)));
  expect(isFlat(run((second) => Math.min(100 + second, 400) + (second % 50)))).toBe(true);
  expect(isFlat(run((second) => 300 + second / 10))).toBe(false);
});
