import { type Changeset, type EffectiveChangeset, makeEffective, type Snapshot } from "@quadlog/changeset";
import type { CommitContext } from "../middleware/commit-context.js";
import type { Commit } from "../record/commit.js";
import type { StoreTransaction } from "../store/store.js";

/** The work that the processor does between states. Each step can be replaced. */
export interface CommitOperation {
  /** After `initializing`. */
  initialize(commit: CommitContext): void | Promise<void>;
  /** After `preparing`: what a changeset really changes. The result must be effective on `snapshot`. */
  prepare(
    changeset: Changeset | EffectiveChangeset,
    snapshot: Snapshot,
    commit: CommitContext,
  ): Promise<EffectiveChangeset>;
  /** After `applying_changes`, unless it is a dry run. */
  apply(transaction: StoreTransaction, record: Commit, commit: CommitContext): Promise<void>;
  /** After `executing_post_commit`. */
  postCommit(commit: CommitContext): void | Promise<void>;
}

export const defaultOperation: CommitOperation = {
  initialize() {},
  prepare: (changeset, snapshot) => makeEffective(changeset, snapshot),
  apply: (transaction, record, { allChanges, options }) => transaction.write(record, allChanges, options),
  postCommit() {},
};
