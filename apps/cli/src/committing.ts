import { basename } from "node:path";
import { isQuadlogError } from "@quadlog/rdf-core";
import { printable } from "@quadlog/rdf-core/internal";
import type { CommitOptions, CommitResult, Repository } from "@quadlog/repository";
import type { Command } from "commander";
import { authorOf, authorOption } from "./author.js";
import { open } from "./open.js";
import { showChanges } from "./show-changes.js";
import { countsOf, shortId, subjectOf } from "./show-commit.js";
import { paint } from "./terminal/colour.js";
import { print, printJson } from "./terminal/output.js";
import { progress } from "./terminal/progress.js";
import { Interrupted, NothingCommitted } from "./terminal/report-failure.js";

interface CommittingFlags {
  readonly message?: string;
  readonly author?: string;
  readonly expect?: string;
  readonly dryRun?: boolean;
  readonly json?: boolean;
}

/** Adds the options of every command that makes a commit. */
export function withCommitOptions(command: Command): Command {
  return command
    .option("-m, --message <text>", "why the change is made; each one more is a paragraph", paragraph)
    .addOption(authorOption("who makes it"))
    .option("--expect <rev>", "refuse unless this is still the head")
    .option("--dry-run", "show what would change, and write nothing")
    .option("--json", "print { changed, id, ordinal, inserted, deleted }");
}

function paragraph(text: string, earlier?: string): string {
  return earlier === undefined ? text : `${earlier}\n\n${text}`;
}

/**
 * Opens the repository, lets `work` make a commit with the options that the user gave, and reports the outcome.
 * `files` are the commit's sources.
 */
export async function runCommit(
  command: Command,
  files: readonly string[],
  work: (repository: Repository, options: CommitOptions) => Promise<CommitResult>,
): Promise<void> {
  const { message, author, expect, dryRun, json = false } = command.opts<CommittingFlags>();
  await using repository = await open(command);
  using interruption = catchInterrupt();
  const options = {
    message,
    author: await authorOf(repository.folder, author),
    expect,
    dryRun,
    sources: files.filter((path) => path !== "-").map((path) => basename(path)),
    signal: interruption.signal,
    onProgress: progress("writing"),
  };
  const result = await work(repository, options).catch(async (error: unknown) => {
    if (isQuadlogError(error, "post-commit-failed") && "commit" in error) {
      await report({ changed: true, dryRun: false, commit: error.commit as CommitResult["commit"] }, json);
      throw error;
    }
    throw isQuadlogError(error, "outcome-unknown") ? error : new NothingCommitted("", { cause: error });
  });
  if (result.dryRun && !json) await showChanges(result.changeset, { prefixes: await repository.prefixes() });
  await report(result, json);
}

function report({ changed, dryRun, commit }: Omit<CommitResult, "changeset">, json: boolean): Promise<void> {
  const { inserted = 0, deleted = 0 } = (changed && commit) || {};
  // The commit of a dry run does not exist, so nothing names it.
  const { id = null, ordinal = changed ? null : 0 } = (!(changed && dryRun) && commit) || {};
  if (json) return printJson({ changed, id, ordinal, inserted, deleted });
  if (!commit) return print("Nothing to commit.\n");
  if (!changed) return print(`Nothing to commit: the head stays ${commit.ordinal} ${shortId(commit)}.\n`);
  if (dryRun) return print(`Dry run: this would be ${countsOf(commit)}. Nothing was committed.\n`);
  const heading = `[${paint("yellow", `${commit.ordinal} ${shortId(commit)}`)}] ${printable(subjectOf(commit))}`;
  return print(`${heading.trimEnd()}\n ${countsOf(commit)}\n`);
}

const GRACE = 3000;

/** Ctrl-C rolls the commit back in order. A second one, or no end in sight, stops the process, which is as safe. */
function catchInterrupt(): Disposable & { signal: AbortSignal } {
  const controller = new AbortController();
  const interrupt = () => {
    controller.abort(new Interrupted());
    setTimeout(() => process.kill(process.pid, "SIGINT"), GRACE).unref();
  };
  process.once("SIGINT", interrupt);
  return { signal: controller.signal, [Symbol.dispose]: () => process.off("SIGINT", interrupt) };
}
