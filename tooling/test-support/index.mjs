import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, it, onTestFinished } from "vitest";

const shared = fileURLToPath(new URL("../../../shared", import.meta.url));

/** The path of a file in the outside test material, which sits beside the checkout. */
export const sharedPath = (...parts) => join(shared, ...parts);

/**
 * A suite that needs the outside material: the public test suites, or the path that `{ needs }` gives before the body.
 * Without it the body is not run, and one skipped test says so.
 */
export function describeShared(name, ...rest) {
  const [{ needs = "suites/w3c" }, body] = rest.length > 1 ? rest : [{}, ...rest];
  describe(name, existsSync(sharedPath(needs)) ? body : () => it.todo(`skipped: needs ../shared/${needs}`));
}

/** A folder holding `files` (path to content), removed when the running test ends. */
export function scratchFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "quadlog-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Options for fast-check. `QUADLOG_SEED` picks another seed, and `QUADLOG_RUNS` multiplies the runs. */
export const seeded = (runs) => ({
  seed: Number(process.env.QUADLOG_SEED ?? 1),
  numRuns: runs * Number(process.env.QUADLOG_RUNS ?? 1),
});

/** Everything that an iterable, asynchronous or not, yields. */
export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** A fast-check arbitrary of valid texts with a few edits each: a stretch cut, repeated or replaced by marks. */
export function mutated(fc, samples) {
  const marks = fc.string({ unit: fc.constantFrom(..."<>()[]{}\"'\\.,;:?_^@#!=/-0a \n\0é😀\uD800"), maxLength: 3 });
  const edit = fc.tuple(fc.noBias(fc.nat(9999)), fc.nat(12), fc.option(marks));
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 3 })).map(([sample, edits]) =>
    edits.reduce((text, [place, length, replacement]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + (replacement ?? text.slice(at, at + length).repeat(2)) + text.slice(at + length);
    }, sample),
  );
}
