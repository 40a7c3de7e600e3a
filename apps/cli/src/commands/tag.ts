import type { Repository, Tag } from "@quadlog/repository";
import type { Command } from "commander";
import { open } from "../open.js";
import { shortId } from "../show-commit.js";
import { paint } from "../terminal/colour.js";
import { print, printJson } from "../terminal/output.js";
import { examples, wrongUsage } from "../usage.js";

interface Flags {
  readonly force?: boolean;
  readonly delete?: boolean;
  readonly json?: boolean;
}

export function addTag(program: Command): void {
  program
    .command("tag")
    .description("name a commit, or list the names")
    .argument("[tag]", "the tag; without it, all tags are listed")
    .argument("[rev]", "the commit (default: HEAD)")
    .option("-f, --force", "move the tag if it names another commit")
    .option("-d, --delete", "delete the tag")
    .option("--json", "print { name, id, ordinal }, or an array of them")
    .addHelpText("after", examples("tag v1.0", "tag reviewed HEAD~2", "tag"))
    .action(async (name: string | undefined, revision: string | undefined, flags: Flags, command: Command) => {
      if (flags.delete && (name === undefined || revision !== undefined))
        wrongUsage(command, "--delete takes a tag and no revision");
      await using repository = await open(command);
      if (name === undefined) {
        const tags = await Promise.all((await repository.tags()).map((tag) => withOrdinal(repository, tag)));
        return await (flags.json ? printJson(tags) : print(tags.map(line)));
      }
      const changed = flags.delete ? await repository.deleteTag(name) : await repository.tag(name, revision, flags);
      const tag = await withOrdinal(repository, changed);
      await (flags.json ? printJson(tag) : print(`${flags.delete ? "Deleted " : ""}${line(tag)}`));
    });
}

async function withOrdinal(repository: Repository, tag: Tag): Promise<Tag & { ordinal: number }> {
  return { ...tag, ordinal: (await repository.revision(tag.id)).ordinal };
}

function line(tag: Tag & { ordinal: number }): string {
  return `${paint("cyan", tag.name)} ${paint("yellow", `${tag.ordinal} ${shortId(tag)}`)}\n`;
}
