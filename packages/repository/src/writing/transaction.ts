import { EffectiveChangeset } from "@quadlog/changeset";
import { CommitProcessor, type CommitResult } from "@quadlog/commit-processor";
import { type Prefixes, QuadlogError } from "@quadlog/rdf-core";
import type { Core } from "../core.js";
import { type Revision, type RevisionName, resolveRevision } from "../history/revisions.js";
import { checked } from "../option-names.js";
import type { Repository } from "../repository.js";
import { type CommonCommitOptions, commit } from "./commit.js";
import { conflictsWith } from "./conflicts.js";
import { type Draft, draftStore } from "./draft-store.js";
import { ownedGraphs, usersGraphs } from "./owned-graphs.js";
import { prefixesIn, prefixSettings } from "./prefixes.js";

/** Where a transaction starts. At an earlier one's base, with its `changes` and `prefixes`, it goes on from there. */
export interface TransactionOptions {
  /** The head by default. */
  readonly at?: RevisionName;
  readonly changes?: EffectiveChangeset;
  readonly prefixes?: Prefixes;
}

/** Several writes that end as one commit. It holds no lock and no resource, so to abort it is to forget it. */
export interface Transaction {
  readonly base: Revision;
  /** The data at `base` with the transaction's writes. What is committed here passes no middleware, and is not stored. */
  readonly draft: Repository;
  /** The net change so far. */
  readonly changes: EffectiveChangeset;
  /** Those of the documents written so far. */
  readonly prefixes: Prefixes;
  /** Fails with `transaction-conflict` if a commit since `base` changed a property or blank node that this one changes. */
  commit(options?: CommonCommitOptions): Promise<CommitResult>;
}

export async function begin(
  core: Core,
  options: TransactionOptions,
  repositoryOver: (core: Core) => Repository,
): Promise<Transaction> {
  const base = await resolveRevision(core.store, options.at);
  const draft: Draft = {
    base: base.ordinal,
    changes: options.changes ?? EffectiveChangeset.empty,
    settings: prefixSettings(options.prefixes ?? {}),
  };
  const store = { ...draftStore(core.store, draft), hiddenGraphs: core.store.hiddenGraphs };

  async function processor(): Promise<CommitProcessor> {
    // The middlewares wait for the real commit, but their graphs are closed to the draft already.
    const owner = { name: "a middleware", ownedGraphs: await ownedGraphs(core), handleState() {} };
    return new CommitProcessor({
      store,
      onNoChange: "skip",
      middlewares: [owner],
      systemGraphs: [...core.graphs.generated, ...core.graphs.system],
    });
  }

  return {
    base,
    draft: repositoryOver({ ...core, store, processor }),
    get changes() {
      return draft.changes;
    },
    get prefixes() {
      return prefixesIn(draft.settings);
    },
    commit: async (commitOptions = {}) => commitDraft(core, draft, checked("write", commitOptions)),
  };
}

async function commitDraft(core: Core, draft: Draft, options: CommonCommitOptions): Promise<CommitResult> {
  const { base, changes } = draft;
  const isUsers = await usersGraphs(core);
  return commit(
    core,
    async (now, head) => {
      if ((head?.ordinal ?? 0) === base) return changes;
      await using then = await core.store.snapshot(base);
      const details = await conflictsWith(changes, then, now, isUsers);
      if (details.length === 0) return changes;
      throw new QuadlogError("transaction-conflict", "other commits have changed what the transaction changes", {
        details,
        hint: "Begin a new transaction, and do its work again.",
      });
    },
    { ...options, prefixes: prefixesIn(draft.settings) },
  );
}
