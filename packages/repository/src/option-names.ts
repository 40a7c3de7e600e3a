import { QuadlogError } from "@quadlog/rdf-core";
import type { ModelOptions } from "./describing/data-model.js";
import type { LogOptions } from "./history/log.js";
import type { PruneOptions } from "./history/prune.js";
import type { TeardownOptions } from "./opening/administration.js";
import type { ExportOptions } from "./reading/export.js";
import type { ExplainOptions } from "./sparql/query.js";
import type { UpdateOptions } from "./sparql/update.js";
import type { TableImportOptions, ViewOptions } from "./views/views.js";
import type { CommitOptions } from "./writing/commit.js";
import type { ConclusionsOptions, InferOptions } from "./writing/infer.js";
import type { RecordingOptions } from "./writing/outside-changes.js";
import type { PatchOptions } from "./writing/patch.js";
import type { TransactionOptions } from "./writing/transaction.js";

/** The options of each kind of call. Calls of one kind share theirs, so that a caller can pass one object to all. */
interface OptionsOf {
  read: ExplainOptions &
    ViewOptions &
    LogOptions &
    ExportOptions &
    ModelOptions &
    ConclusionsOptions &
    TransactionOptions;
  write: CommitOptions & UpdateOptions & PatchOptions & InferOptions & TableImportOptions & RecordingOptions;
  prune: PruneOptions;
  teardown: TeardownOptions;
}

const ENGINE =
  "base bindings dataset fetcher file functions localService mayRead memoryLimit prefixes signal stopFlag timeout virtualGraphs";
const LAYOUT =
  "annotations baseDescription canonical content context directiveStyle form frame implicitBase indent indentWidth labels linePrefix loadContext localNameValidation maxNesting singleTripleLines streaming";
const COMMIT = "allGraphs allowEmpty author dryRun expect mayWrite message metadata onNoChange onProgress sources time";
const TABLE = "action delimiter encoding encodingHint header";

const NAMES = {
  read: `${ENGINE} ${LAYOUT} arguments at changes describe format from graph limit resource run since`,
  write: `${ENGINE} ${COMMIT} ${TABLE} arguments blankNodes format from graph`,
  prune: "author boundary confirm message mode",
  teardown:
    "base confirm env loadPath lockTimeout manifest middlewareTimeout middlewares onLockWait onNoChange operation store",
} as const;

type Words<Text> = Text extends `${infer Word} ${infer Rest}` ? Word | Words<Rest> : Text;
type Unlisted = {
  [Kind in keyof OptionsOf]: Exclude<keyof OptionsOf[Kind], Words<(typeof NAMES)[Kind]>>;
}[keyof OptionsOf];

/** An option that is missing above fails to compile here. */
const KNOWN: Record<keyof OptionsOf | Unlisted, ReadonlySet<string>> = {
  read: new Set(NAMES.read.split(" ")),
  write: new Set(NAMES.write.split(" ")),
  prune: new Set(NAMES.prune.split(" ")),
  teardown: new Set(NAMES.teardown.split(" ")),
};

/** For callers with no types. Ignored, a misspelt `dryRun` would commit, and a misspelt `boundary` would prune everything. */
export function checked<Options>(kind: keyof OptionsOf, options: Options): Options {
  if (typeof options !== "object" || options === null) {
    throw new QuadlogError("invalid-option", "options must be an object", {
      hint: kind === "read" ? "Pass a revision as { at }." : "Pass a message as { message }.",
    });
  }
  const known = KNOWN[kind];
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.has(name)) continue;
    const meant = [...known].find((other) => other.toLowerCase() === name.toLowerCase().replace(/[-_]/g, ""));
    throw new QuadlogError("invalid-option", `${JSON.stringify(name)} is not an option of this call`, {
      hint: meant
        ? `It is spelt ${meant}.`
        : kind === "read" && /^rev/.test(name)
          ? "A revision is given as at."
          : undefined,
    });
  }
  return options;
}
