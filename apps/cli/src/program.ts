import { Command, Option } from "commander";
import manifest from "../package.json" with { type: "json" };
import { addAdmin } from "./commands/admin.js";
import { addBackup } from "./commands/backup.js";
import { addBlame } from "./commands/blame.js";
import { addCheck } from "./commands/check.js";
import { addCommit } from "./commands/commit.js";
import { addCompletion } from "./commands/completion.js";
import { addConvert } from "./commands/convert.js";
import { addDiff } from "./commands/diff.js";
import { addExport } from "./commands/export.js";
import { addInfer } from "./commands/infer.js";
import { addInit } from "./commands/init.js";
import { addLoad } from "./commands/load.js";
import { addLog } from "./commands/log.js";
import { addPatch } from "./commands/patch.js";
import { addPrune } from "./commands/prune.js";
import { addQuery } from "./commands/query.js";
import { addRevert } from "./commands/revert.js";
import { addServe } from "./commands/serve.js";
import { addSetup } from "./commands/setup.js";
import { addShow } from "./commands/show.js";
import { addStatus } from "./commands/status.js";
import { addTag } from "./commands/tag.js";
import { addTeardown } from "./commands/teardown.js";
import { addUpdate } from "./commands/update.js";
import { addVerify } from "./commands/verify.js";
import { repeated, timeOrZero } from "./flag-values.js";
import { examples } from "./usage.js";

/** In the order in which the help lists them. */
const COMMANDS: Record<string, ((program: Command) => void)[]> = {
  "Change data:": [addCommit, addUpdate, addPatch, addInfer, addRevert],
  "Read data and history:": [addQuery, addExport, addLog, addShow, addDiff, addBlame, addTag],
  "Work on files, with no repository:": [addConvert, addCheck, addLoad],
  "Look after a repository:": [
    addInit,
    addSetup,
    addTeardown,
    addStatus,
    addVerify,
    addBackup,
    addPrune,
    addServe,
    addAdmin,
  ],
  "Set up your shell:": [addCompletion],
};

const REVISIONS = `
A revision (<rev>) is HEAD, HEAD~N, TAIL, an ordinal, an id or at least its first 12 characters,
a tag, or an ISO date or time. A <time> is seconds, or has a unit: 500ms, 30s, 2min, 1h.
Exit codes: 0 done, 1 refused or failed, 2 wrong usage.`;

export function createProgram(): Command {
  const program = new Command("quadlog")
    .description("Transactional, versioned changes for RDF data.")
    .version(manifest.version)
    .option("-C <dir>", "the repository's folder (default: found from here upward)")
    .option("--manifest <path>", "a folder or file to load in place of manifest/; later ones override", repeated)
    .addOption(
      new Option("--env <name>", "the manifest's environment (default: QUADLOG_ENV, then dev)").choices([
        "dev",
        "test",
        "prod",
      ]),
    )
    .option("--lock-timeout <time>", "how long to wait for another process's write (default: 60s)", timeOrZero)
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError("Add --help for the usage and examples.")
    .exitOverride()
    .addHelpText("after", REVISIONS)
    .addHelpText(
      "after",
      examples("init vocabulary", '-C vocabulary commit --sync terms.ttl -m "First release"', "-C vocabulary log"),
    );
  for (const [group, commands] of Object.entries(COMMANDS)) {
    program.commandsGroup(group);
    for (const add of commands) add(program);
  }
  return program;
}
