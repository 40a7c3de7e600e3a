import { QuadlogError } from "@quadlog/rdf-core";
import type { PruneMode, PrunePlan } from "@quadlog/repository";
import { type Command, Option } from "commander";
import { authorOf, authorOption } from "../author.js";
import { open } from "../open.js";
import { confirm } from "../terminal/confirm.js";
import { counted, print, printJson } from "../terminal/output.js";
import { examples, wrongUsage } from "../usage.js";

interface PruneFlags {
  readonly mode?: PruneMode;
  readonly boundary?: string;
  readonly author?: string;
  readonly yes?: boolean;
  readonly json?: boolean;
}

const MODES = `
Modes:
  project-history  removes the commits before the boundary, and keeps the data
  delete-history   also removes the statements that those commits inserted
  all              removes every commit and all data`;

export function addPrune(program: Command): void {
  program
    .command("prune")
    .description("remove old history for good")
    .addOption(new Option("--mode <mode>", "what to remove").choices(["project-history", "delete-history", "all"]))
    .option("--boundary <rev>", "the oldest revision to keep (default: HEAD)")
    .addOption(authorOption("who makes the commit that deletes data from the head"))
    .option("-y, --yes", "do not ask first")
    .option("--json", "print { pruned, commit, erased }")
    .addHelpText("after", MODES)
    .addHelpText("after", examples("prune --mode project-history --boundary 2026-01-01", "prune --mode all --yes"))
    .action(async ({ mode, boundary, author, yes, json }: PruneFlags, command: Command) => {
      // The library's default is all, which is too much to do for a forgotten flag.
      if (!mode) wrongUsage(command, "say what to remove, with --mode project-history, delete-history or all");
      if (mode === "all" && boundary !== undefined) wrongUsage(command, "--mode all takes no --boundary");
      await using repository = await open(command);
      const ask = ({ commits, statements }: PrunePlan) =>
        confirm(
          `this destroys ${counted(commits, "commit")} of ${repository.folder}, and ${counted(statements, "statement")} of its present data`,
        );
      const { pruned, commit, erased } = await repository.prune({
        mode,
        boundary,
        author: await authorOf(repository.folder, author),
        confirm: yes ? undefined : ask,
      });
      const deleted = commit ? `Commit ${commit.ordinal} deleted ${counted(commit.deleted, "statement")}. ` : "";
      const { commitToJson } = await import("@quadlog/repository");
      if (json) await printJson({ pruned, commit: commit ? commitToJson(commit) : null, erased });
      else
        await print(
          pruned.length > 0 ? `${deleted}Pruned ${counted(pruned.length, "commit")}.\n` : "Nothing to prune.\n",
        );
      if (erased) return;
      throw new QuadlogError(
        "not-erased",
        "what was pruned is still in the store's files, as another program is reading them or the disk has no room to rewrite them",
        {
          hint: "When that has changed, run quadlog prune --mode project-history --boundary TAIL.",
        },
      );
    });
}
