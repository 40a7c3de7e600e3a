import { QuadlogError } from "@quadlog/rdf-core";
import type { Command } from "commander";
import { authorOf } from "../author.js";
import { open } from "../open.js";
import { countsOf } from "../show-commit.js";
import { counted, note, print, printJson } from "../terminal/output.js";
import { progress } from "../terminal/progress.js";
import { noteUntracked } from "../untracked.js";
import { examples } from "../usage.js";

export function addVerify(program: Command): void {
  program
    .command("verify")
    .description("check every hash, and the data against the history")
    .option("--record", "first commit the changes that were made to a remote store outside Quadlog")
    .option("--json", "print { ok, commits, statements, faults }")
    .addHelpText("after", examples("verify", "verify --record"))
    .action(async ({ json, record }: { json?: boolean; record?: boolean }, command: Command) => {
      await using repository = await open(command);
      if (record) {
        const author = await authorOf(repository.folder);
        const { changed, commit, untracked } = await repository.recordOutsideChanges({ author });
        if (changed && commit) note(`Recorded as commit ${commit.ordinal}: ${countsOf(commit)}.`);
        noteUntracked(untracked);
      }
      const { ok, commits, statements, faults } = await repository.verify({ onProgress: progress("verifying") });
      const isOutside = faults.some((fault) => fault.includes("outside Quadlog"));
      const hint = isOutside
        ? "To keep those changes, run quadlog verify --record. To undo them, revert that commit."
        : undefined;
      if (json) await printJson({ ok, commits, statements, faults });
      else if (ok) await print(`Verified ${counted(commits, "commit")} and ${counted(statements, "statement")}.\n`);
      if (!ok)
        throw new QuadlogError("verification-failed", "the repository does not verify", { details: faults, hint });
    });
}
