import { readFileSync } from "node:fs";
import { expect, it } from "vitest";

/** The entries that are known to fail: each id, with the reason. */
export type Exceptions = Readonly<Record<string, string>>;

/** Makes a test of each entry, which passes unless `run` throws. An exception must fail, name an entry and be in the docs. */
export function runSuite<Entry extends { readonly id: string }>(
  entries: readonly Entry[],
  exceptions: Exceptions,
  run: (entry: Entry) => unknown,
): void {
  it("has entries, and one for each exception", () => {
    const ids = new Set(entries.map(({ id }) => id));
    expect(ids.size).toBeGreaterThan(0);
    expect(Object.keys(exceptions).filter((id) => !ids.has(id))).toEqual([]);
    const page = readFileSync(new URL("../../../docs/conformance.md", import.meta.url), "utf8");
    expect(Object.keys(exceptions).filter((id) => !page.includes(`\`${id}\``))).toEqual([]);
  });
  for (const entry of entries) {
    const attempt = async () => void (await run(entry));
    if (!Object.hasOwn(exceptions, entry.id)) it(entry.id, attempt);
    else {
      it(`${entry.id} is known to fail: ${exceptions[entry.id]}`, () =>
        expect(attempt(), "it passes now, so take it off the list of exceptions").rejects.toBeDefined());
    }
  }
}
