import { type Changes, Changeset, EffectiveChangeset, type Snapshot, type StatementsInput } from "@quadlog/changeset";
import type { GraphName } from "@quadlog/rdf-core";
import type { Commit } from "../record/commit.js";
import type { StoreWriteOptions } from "../store/store.js";

export type KnownChanges = Changeset | EffectiveChangeset | Changes;

/** A change that depends on the data. It runs under the write lock, and again on each retry. */
export type ChangeFunction = (snapshot: Snapshot, head: Commit | undefined) => KnownChanges | Promise<KnownChanges>;

/** A change, or several that apply one after another in one commit. */
export type ChangeInput = KnownChanges | ChangeFunction | readonly (KnownChanges | ChangeFunction)[];

/** What a commit does that would change nothing: fail, make no commit, or make an empty one. */
export type NoChangeHandling = "error" | "skip" | "proceed";

export interface CommitOptions extends StoreWriteOptions {
  readonly message?: string;
  readonly author?: string;
  /** Where the change comes from, as IRIs or names. Only a middleware, such as the one for provenance, records them. */
  readonly sources?: readonly string[];
  /** UTC milliseconds, for bringing in an older history. It cannot be before the head's time. */
  readonly time?: number;
  /** Triples about the commit. `<urn:quadlog:commit:self>` stands for its IRI. */
  readonly metadata?: StatementsInput;
  /** The id of the head that the caller saw, or `null` for no commits. If the head has moved, the commit is refused. */
  readonly expect?: string | null;
  /** Go through every state before the commit, and write nothing. */
  readonly dryRun?: boolean;
  readonly onNoChange?: NoChangeHandling;
  /** The graphs that the caller may change. What middlewares add is not limited by it. */
  readonly mayWrite?: (graph: GraphName) => boolean;
  /** The part of the data against which the caller's input is worked out. Middlewares see all of it. */
  readonly view?: (snapshot: Snapshot) => Snapshot;
}

export type Step = Changeset | EffectiveChangeset | ChangeFunction;

export function stepsOf(input: ChangeInput, allowEmpty: boolean): Step[] {
  const parts: readonly (KnownChanges | ChangeFunction)[] = Array.isArray(input) ? input : [input];
  return parts.map((part) => (typeof part === "function" ? part : changesetOf(part, allowEmpty)));
}

export function changesetOf(changes: KnownChanges, allowEmpty: boolean): Changeset | EffectiveChangeset {
  if (changes instanceof Changeset || changes instanceof EffectiveChangeset) return changes;
  // A middleware package may bring its own copy of these classes.
  if (!("kind" in changes)) return Changeset.from(changes, { allowEmpty });
  const foreign = changes as Changeset | EffectiveChangeset;
  return foreign.kind === "exact" ? EffectiveChangeset.from(foreign) : Changeset.from(foreign, { allowEmpty: true });
}
