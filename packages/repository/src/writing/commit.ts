import { ACTIONS, type Action, Changeset, EffectiveChangeset, sync } from "@quadlog/changeset";
import { refuseUnknownActions } from "@quadlog/changeset/internal";
import type {
  ChangeFunction,
  CommitResult,
  KnownChanges,
  CommitOptions as ProcessorOptions,
} from "@quadlog/commit-processor";
import { type GraphName, isQuadlogError, type Prefixes, QuadlogError } from "@quadlog/rdf-core";
import type { Core } from "../core.js";
import { type Revision, type RevisionName, resolveRevision } from "../history/revisions.js";
import type { GraphReference } from "../opening/graph-names.js";
import { checkGraphNames } from "../opening/recorded-names.js";
import { type Documents, stageDocuments } from "./documents.js";
import { usersGraphs } from "./owned-graphs.js";
import { prefixSettings } from "./prefixes.js";

/** Documents by action. `sync` makes graphs equal to its documents, and applies before the others. */
export type DocumentChanges = Readonly<Partial<Record<Action | "sync", Documents>>>;

export type CommitStep = DocumentChanges | Changeset | EffectiveChangeset | ChangeFunction;

/** A change, or several that apply one after another in one commit. */
export type CommitInput = CommitStep | readonly CommitStep[];

/** What every way to make a commit takes. */
export interface CommonCommitOptions extends Omit<ProcessorOptions, "expect" | "settings" | "view"> {
  /** The head that the caller saw. If the head has moved, the commit is refused. */
  readonly expect?: RevisionName;
}

export interface CommitOptions extends CommonCommitOptions {
  /** Where triples go: the default graph by default. Quads keep their own graph. */
  readonly graph?: GraphReference;
  /** Prefixes that text may use without declaring them. The repository remembers them, like those of documents. */
  readonly prefixes?: Prefixes;
  readonly base?: string;
  /** `sync` also empties the data graphs that its documents have no statements in. */
  readonly allGraphs?: boolean;
  /** Documents may be empty. `sync` then deletes all of the target graph. */
  readonly allowEmpty?: boolean;
}

export async function commit(core: Core, input: CommitInput, options: CommitOptions): Promise<CommitResult> {
  const processor = await core.processor();
  const expected = options.expect === undefined ? undefined : await expectedHead(core, options.expect);
  const prefixes = { ...options.prefixes };
  const steps: (KnownChanges | ChangeFunction)[] = [];
  for (const step of ((Array.isArray(input) ? input : [input]) as readonly CommitStep[]).map(checkedChange)) {
    if (typeof step === "function")
      steps.push(async (snapshot, head) => {
        const changes = checkedChange(await step(snapshot, head));
        // An exact change that was worked out from the data has the data's own graphs.
        return underStoredNames(core, changes, isExact(changes) ? undefined : options.graph);
      });
    else if ("kind" in step) steps.push(underStoredNames(core, step, options.graph));
    else steps.push(...(await readDocuments(core, step, options, prefixes)));
  }
  const [only] = steps;
  return processor.commit(only && steps.length === 1 ? only : steps, {
    ...options,
    mayWrite: writableBy(core, options),
    expect: expected && (expected.commit?.id ?? null),
    settings: { ...prefixSettings(prefixes), ...(await checkGraphNames(core)) },
  });
}

/** For callers with no types, who may hand over text or statements and not say what to do with them. */
function checkedChange<Change>(change: Change): Change {
  if (typeof change === "function") return change;
  if (typeof change === "object" && change !== null) {
    if (!["termType", Symbol.iterator, Symbol.asyncIterator].some((key) => key in change)) return change;
  }
  throw new QuadlogError("invalid-changeset", "a change must say what to do with its statements", {
    hint: "Pass a changeset, or name the action, as in { add: statements } or { sync: text }.",
  });
}

function writableBy(core: Core, { mayWrite }: CommitOptions): (graph: GraphName) => boolean {
  return (graph) => core.mayWrite?.(graph) !== false && mayWrite?.(graph) !== false;
}

async function expectedHead({ store }: Core, name: RevisionName): Promise<Revision> {
  try {
    return await resolveRevision(store, name);
  } catch (cause) {
    if (!isQuadlogError(cause, "revision-gone")) throw cause;
    throw new QuadlogError("head-moved", `the head is not ${name} as expected: that revision was pruned`, { cause });
  }
}

function isExact(changes: KnownChanges): boolean {
  return "kind" in changes && changes.kind === "exact";
}

function underStoredNames(core: Core, changes: KnownChanges, graph?: GraphReference): Changeset | EffectiveChangeset {
  const own = changes instanceof Changeset || changes instanceof EffectiveChangeset;
  const changeset = own
    ? changes
    : isExact(changes)
      ? EffectiveChangeset.from(changes)
      : Changeset.from(changes, { allowEmpty: true });
  const target = graph ?? (isExact(changes) ? undefined : core.graphs.target);
  const renamed = changeset.mapGraphs((name) =>
    core.graphs.storedName(name.termType === "DefaultGraph" ? (target ?? name) : name),
  );
  for (const inserts of [renamed.add, renamed.update, renamed.replace]) core.graphs.refuseMissingDefault(inserts);
  return renamed;
}

/** Adds the documents' prefixes to `prefixes`. */
async function readDocuments(
  core: Core,
  changes: DocumentChanges,
  options: CommitOptions,
  prefixes: Record<string, string>,
): Promise<(Changeset | ChangeFunction)[]> {
  refuseUnknownActions(changes, ["sync", ...ACTIONS]);
  const { allowEmpty } = options;
  const graph = options.graph === undefined ? core.graphs.target : core.graphs.storedName(options.graph);
  const steps: (Changeset | ChangeFunction)[] = [];
  const actions: Record<string, Changeset["add"]> = {};
  for (const [action, documents] of Object.entries(changes)) {
    if (documents === undefined) continue;
    const staged = await stageDocuments(core, documents, { ...options, graph });
    Object.assign(prefixes, staged.prefixes);
    if (action !== "remove") core.graphs.refuseMissingDefault(staged.statements);
    if (action !== "sync") {
      actions[action] = staged.statements;
      continue;
    }
    if (staged.skipped > 0) {
      throw new QuadlogError(
        "incomplete-sync",
        `the document cannot be synced, as ${staged.skipped} of its statements could not be read`,
        {
          hint: "A sync would delete what they say. Mend them first: the reader's diagnostics list them.",
        },
      );
    }
    const isUsers = await usersGraphs(core);
    const mayEmpty = (name: GraphName) => core.graphs.isData(name) && isUsers(name) && writableBy(core, options)(name);
    steps.push(sync(staged.statements, { graph, allowEmpty, allGraphs: options.allGraphs === true && mayEmpty }));
  }
  if (steps.length === 0 || Object.keys(actions).length > 0) steps.push(Changeset.from(actions, { allowEmpty }));
  return steps;
}
