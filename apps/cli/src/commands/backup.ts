import { printable } from "@quadlog/rdf-core/internal";
import type { Command } from "commander";
import { open } from "../open.js";
import { print, printJson } from "../terminal/output.js";
import { examples } from "../usage.js";

export function addBackup(program: Command): void {
  program
    .command("backup")
    .description("copy the repository, with its history and manifest, while others go on writing")
    .argument("<folder>", "where the copy goes; it is a repository of its own")
    .option("--force", "replace an earlier backup")
    .option("--json", "print { folder, id, ordinal }")
    .addHelpText("after", examples("backup ../monday", "-C ../monday verify"))
    .action(async (target: string, { force, json }: { force?: boolean; json?: boolean }, command: Command) => {
      await using repository = await open(command);
      const { folder, head } = await repository.backup(target, { force });
      const ordinal = head?.ordinal ?? 0;
      if (json) await printJson({ folder, id: head?.id ?? null, ordinal });
      else await print(`Backed up revision ${ordinal} to ${printable(folder)}.\n`);
    });
}
