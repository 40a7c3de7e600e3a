import type { Command } from "commander";
import { authorOf } from "../author.js";
import { locate, showWarnings } from "../open.js";
import { counted, print, printJson } from "../terminal/output.js";
import { noteUntracked } from "../untracked.js";
import { examples } from "../usage.js";

export function addSetup(program: Command): void {
  program
    .command("setup")
    .description("check the manifest, prepare the store and write the repository manifest graph")
    .option("--blank-nodes", "also record a remote store's own blank nodes, which rewrites them there as IRIs")
    .option("--json", "print { changed }; on a remote store also { recorded, untracked }, which count statements")
    .addHelpText("after", examples("setup", "setup --env prod"))
    .action(async ({ json, blankNodes }: { json?: boolean; blankNodes?: boolean }, command: Command) => {
      const { setupRepository } = await import("@quadlog/repository");
      const [folder, options] = await locate(command);
      const author = await authorOf(folder);
      const { changed, manifest, recorded } = await setupRepository(folder, { ...options, author, blankNodes });
      showWarnings(manifest);
      const inserted = recorded?.changeset.inserts.size;
      noteUntracked(recorded?.untracked);
      if (json) return await printJson({ changed, recorded: inserted, untracked: recorded?.untracked });
      if (inserted)
        await print(
          `Recorded ${counted(inserted, "statement")} of the store as commit ${recorded?.commit?.ordinal}.\n`,
        );
      await print(`The store is ready, and ${changed ? "now has" : "already had"} this repository manifest.\n`);
    });
}
