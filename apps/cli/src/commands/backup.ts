import { printable } from "@quadlog/rdf-core/internal";
import type { Command } from "commander";
import { open } from "../open.js";
import { print, printJson } from "../terminal/output.js";
import { examples } from "../usage.js";

const RESTORING = `
A backup is a folder, and a whole repository: every command works in it. To restore it, stop what uses the
damaged repository, move that away, and back the backup up into its place.`;

export function addBackup(program: Command): void {
  program
    .command("backup")
    .description("copy the repository into a new folder, while others go on writing")
    .argument("<dir>", "the folder to make, which holds the data, the history and the manifest")
    .option("--force", "replace an earlier backup")
    .option("--json", "print { folder, id, ordinal }")
    .addHelpText("after", RESTORING)
    .addHelpText("after", examples("backup ../monday", "-C ../monday verify", "-C ../monday backup restored"))
    .action(async (target: string, { force, json }: { force?: boolean; json?: boolean }, command: Command) => {
      await using repository = await open(command);
      const { folder, head } = await repository.backup(target, { force });
      const ordinal = head?.ordinal ?? 0;
      if (json) await printJson({ folder, id: head?.id ?? null, ordinal });
      else
        await print(
          `Backed up revision ${ordinal} to the folder ${printable(folder)}, which is a repository of its own.\n`,
        );
    });
}
