import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { unknownFlags } from "./flags.mjs";
import { brokenLinks } from "./links.mjs";
import { comparable } from "./output.mjs";
import { isProgram, ROOT, readPages } from "./pages.mjs";
import { corrected, runPage, runs } from "./run-page.mjs";
import { checkSyntax } from "./syntax.mjs";
import { typeErrors } from "./type-check.mjs";

const pages = readPages();
const absent = ["curl", "jq", "python3", "sqlite3"].filter((program) => spawnSync(program, ["--version"]).error);

it("finds the tutorial", () => expect(pages.map(({ path }) => path)).toContain("docs/tutorial.md"));

it("has no broken link", () => expect(brokenLinks(pages)).toEqual([]));

it("names only commands and flags that exist", () => expect(pages.flatMap(unknownFlags)).toEqual([]));

it("type-checks every program", () => {
  expect(typeErrors(pages.flatMap(({ blocks }) => blocks.filter(isProgram)))).toEqual([]);
});

describe.each(pages.filter(({ blocks }) => blocks.length > 0).map((page) => [page.path, page]))("%s", (_, page) => {
  const running = page.blocks.filter(runs);
  const needed = absent.filter((program) => running.some(({ body }) => body.includes(`${program} `)));

  if (needed.length > 0) it.todo(`skipped: needs ${needed.join(" and ")}`);
  else if (running.length > 0) {
    it("prints what it shows", { timeout: 300_000 }, async () => {
      const faults = await runPage(page);
      if (process.env.UPDATE_DOCS) writeFileSync(join(ROOT, page.path), corrected(page.text, faults));
      for (const { place, command, shown, output } of faults) {
        expect.soft(comparable(output), `${place}: $ ${command}`).toBe(comparable(shown.body));
      }
      expect(faults.length).toBe(0);
    });
  }

  if (running.length < page.blocks.length) {
    it("has no fault in what does not run", async () => {
      for (const block of page.blocks.filter((block) => !runs(block))) {
        await expect.soft(checkSyntax(block), block.place).resolves.toBeUndefined();
      }
    });
  }
});
