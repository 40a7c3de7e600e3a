import type { Commit, LogOptions, Repository } from "@quadlog/repository";
import type { Command } from "commander";
import { wholeNumber } from "../flag-values.js";
import { open } from "../open.js";
import { resourceOf } from "../resource-argument.js";
import { commitLine, commitParagraph } from "../show-commit.js";
import { print } from "../terminal/output.js";
import { examples } from "../usage.js";

interface Flags {
  readonly resource?: string;
  readonly maxCount?: number;
  readonly at?: string;
  readonly since?: string;
  readonly oneline?: boolean;
  readonly json?: boolean;
}

const PAGE = 1000;

export function addLog(program: Command): void {
  program
    .command("log")
    .description("list commits, newest first")
    .option("--resource <iri>", "only those that changed what is said about this subject")
    .option("-n, --max-count <n>", "at most this many", wholeNumber)
    .option("--at <rev>", "start at this revision")
    .option("--since <rev>", "only those after this revision")
    .option("--oneline", "one line for each")
    .option("--json", "print an array of commits")
    .addHelpText("after", examples("log -n 5", "log --resource schema:Person --oneline", "log --since v1.0 --json"))
    .action(async (flags: Flags, command: Command) => {
      await using repository = await open(command);
      await print(lines(repository, flags));
    });
}

async function* lines(
  repository: Repository,
  { resource, maxCount, at, since, oneline, json }: Flags,
): AsyncGenerator<string, void> {
  const { commitToJson } = await import("@quadlog/repository");
  const tags = await repository.tags();
  const subject = resource === undefined ? undefined : resourceOf(resource, await repository.prefixes());
  let first = true;
  for await (const commit of paged(repository, { resource: subject, at, since }, maxCount ?? Infinity)) {
    if (json)
      yield `${first ? "[" : ","}\n  ${JSON.stringify(commitToJson(commit, tags), null, 2).replaceAll("\n", "\n  ")}`;
    else yield oneline ? commitLine(commit, tags) : `${first ? "" : "\n"}${commitParagraph(commit, tags)}`;
    first = false;
  }
  if (json) yield first ? "[]\n" : "\n]\n";
}

async function* paged(repository: Repository, options: LogOptions, limit: number): AsyncGenerator<Commit, void> {
  // Each page after the first starts at the last commit seen, which is sure to exist.
  for (let [left, at, seen] = [limit, options.at, 0]; ; seen = 1) {
    const page = (await repository.log({ ...options, at, limit: Math.min(left, PAGE) + seen })).slice(seen);
    yield* page;
    left -= page.length;
    if (page.length < PAGE || left === 0) return;
    at = page.at(-1)?.ordinal;
  }
}
