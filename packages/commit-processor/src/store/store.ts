import type { EffectiveAction, EffectiveChangeset, KeySorter, Snapshot } from "@quadlog/changeset";
import type { Quad, Term } from "@quadlog/rdf-core";
import type { Commit } from "../record/commit.js";
import type { Pruning } from "./pruning.js";

/** What a store may be unable to hold. It declares so, and refuses such data with the code `unsupported-term`. */
export type StoreLimit =
  | "triple-terms"
  | "base-directions"
  | "blank-graph-names"
  | "control-characters"
  | "ill-typed-literals"
  /** Two spellings of one value, such as `7` and `"007"^^xsd:int`, for one subject and predicate. */
  | "equal-values";

/** One revision of a store. It holds a resource, so close it. */
export interface StoreSnapshot extends Snapshot, AsyncDisposable {
  readonly ordinal: number;
  close(): Promise<void>;
}

/** Small named texts that a store keeps outside the history, such as tags and prefixes. */
export type Settings = Readonly<Record<string, string>>;

export interface StoreWriteOptions {
  /** Stored in the same transaction as the commit. */
  readonly settings?: Settings;
  /** Gives the commit up, unless it is already durable. */
  readonly signal?: AbortSignal;
  /** Called while a big change is written, with the statements done and their total. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** A turn to write. It ends with `commit` or `rollback`, and nobody else sees anything of it before `commit`. */
export interface StoreTransaction {
  /** The commit that the new one follows. */
  readonly head: Commit | undefined;
  /** The data at `head`, before and after `write` alike, until the transaction ends. */
  readonly snapshot: Snapshot;
  /** Throws if the store cannot hold the result of the change. Writes nothing, and is called in dry runs too. */
  admit?(changeset: EffectiveChangeset): Promise<void>;
  /** Called once, with a change that is effective on `snapshot`. */
  write(commit: Commit, changeset: EffectiveChangeset, options?: StoreWriteOptions): Promise<void>;
  /**
   * Makes data, history and settings durable and visible together. A store that takes no lock throws the code
   * `commit-conflict` if the head has moved, and the commit is prepared again. The code `outcome-unknown` says that
   * the store could not be asked. Any other error means that nothing was committed.
   */
  commit(): Promise<void>;
  /** Also follows a `commit` that failed. */
  rollback(): Promise<void>;
}

/** Conditions on commits, all of which must hold. */
export interface CommitFilter {
  readonly minOrdinal?: number;
  readonly maxOrdinal?: number;
  readonly maxTime?: number;
  /** Lower-case hex. */
  readonly idPrefix?: string;
  readonly limit?: number;
}

/** Some of a commit's statements, as keys (see `quadToKey`). */
export interface ChangeBatch {
  readonly action: EffectiveAction;
  readonly keys: readonly string[];
}

/** A stretch of revisions in which a statement held: from `inserted`, up to but not including `deleted`. */
export interface Lifetime {
  readonly statement: Quad;
  readonly inserted: number;
  readonly deleted: number | undefined;
}

/** The hashed state at the oldest revision that pruning left. */
export interface Checkpoint {
  readonly ordinal: number;
  /** The `LineSum` of that commit and of the keys of its data. */
  readonly digest: string;
}

/**
 * Holds data and its history. Only the commit processor calls `begin`.
 * `storeContract` in `@quadlog/commit-processor/testing` checks an implementation.
 */
export interface Store extends AsyncDisposable {
  readonly cannotHold: readonly StoreLimit[];

  /** Waits for this process's earlier writers, without blocking the thread. */
  begin(options?: { readonly signal?: AbortSignal }): Promise<StoreTransaction>;

  /** The data at a revision that exists; at the head by default. */
  snapshot(ordinal?: number): Promise<StoreSnapshot>;

  /** Newest first. */
  commits(filter?: CommitFilter): Promise<Commit[]>;

  /** What a commit changed, in any order. The checkpoint's commit adds all of its data. */
  changes(ordinal: number): AsyncIterable<ChangeBatch>;

  /** The lifetimes of all statements ever made about the subjects; with `at`, of those that hold at that revision. */
  lifetimes(subjects: readonly Term[], at?: number): Promise<Lifetime[]>;

  checkpoint(): Promise<Checkpoint | undefined>;

  /**
   * Removes the commits before a boundary and writes a checkpoint there, all or nothing. The head's data stays as it is,
   * and earlier revisions answer `revision-gone`. A store that cannot do that has no such method.
   */
  prune?(pruning: Pruning): Promise<void>;

  /** Leaves no trace in storage of what no revision holds. Says whether it could; it can be run again. */
  compact?(): Promise<boolean>;

  /** The settings whose names start with `prefix`. */
  settings(prefix: string): Promise<Settings>;

  /** Sets a setting, or with no value deletes it, if it still has the value `expected`. Says whether it did. */
  swapSetting(name: string, expected: string | undefined, value: string | undefined): Promise<boolean>;

  /** Faults in the store's own structures, each as a sentence. Hashes, and data against history, are checked elsewhere. */
  check(): Promise<string[]>;

  /** Where big sets of statements are staged. */
  sorter(): KeySorter;

  /** Waits for a running transaction. */
  close(): Promise<void>;
}
