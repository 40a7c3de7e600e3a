import type { Commit } from "@quadlog/commit-processor";
import type { ManagedStore } from "../opening/open-store.js";
import { PREFIX_SETTING } from "../writing/prefixes.js";
import { restrictedSnapshot } from "./restricted-snapshot.js";
import { accessDenied, type GraphSet } from "./restriction.js";

/** A commit as if the hidden graphs were not there. One that changed nothing else has no message or metadata left. */
export function restrictedCommit(commit: Commit, hidden: GraphSet): Commit {
  if (hidden.isEmpty) return commit;
  const graphs = commit.graphs.filter(({ graph }) => !hidden.has(graph));
  const isSecret = graphs.length === 0 && commit.graphs.length > 0;
  return {
    ...commit,
    message: isSecret ? "" : commit.message,
    metadata: isSecret ? [] : hidden.unmentionedIn(commit.metadata),
    graphs,
    inserted: graphs.reduce((sum, { inserted }) => sum + inserted, 0),
    deleted: graphs.reduce((sum, { deleted }) => sum + deleted, 0),
  };
}

/**
 * A store's read side without the hidden graphs. Each method is written out, so that one which a store gains later is
 * missing here, and reveals nothing, until somebody has thought about it. Closing it leaves the whole store open.
 */
export function restrictedStore(
  whole: ManagedStore,
  hiddenGraphs: () => Promise<GraphSet>,
  maySet: boolean,
): ManagedStore {
  const queryHead: ManagedStore["queryHead"] = async (text, ordinal, options = {}) => {
    const hidden = await hiddenGraphs();
    const mayRead: typeof options.mayRead = (graph) => !hidden.has(graph) && (options.mayRead?.(graph) ?? true);
    return whole.queryHead?.(text, ordinal, { ...options, mayRead });
  };
  const close = async () => {};

  return {
    cannotHold: whole.cannotHold,
    hiddenGraphs,
    ...(whole.queryHead && { queryHead }),

    /** For dry runs only. */
    async begin(options) {
      const hidden = await hiddenGraphs();
      const transaction = await whole.begin(options);
      const refuse = () => Promise.reject(accessDenied("write to the store directly"));
      return {
        head: transaction.head,
        snapshot: restrictedSnapshot(transaction.snapshot, hidden),
        write: refuse,
        commit: refuse,
        rollback: () => transaction.rollback(),
      };
    },

    async snapshot(ordinal) {
      const hidden = await hiddenGraphs();
      const snapshot = await whole.snapshot(ordinal);
      if (hidden.isEmpty) return snapshot;
      const release = () => snapshot.close();
      const lifetime = { ordinal: snapshot.ordinal, close: release, [Symbol.asyncDispose]: release };
      return { ...restrictedSnapshot(snapshot, hidden), ...lifetime };
    },

    async commits(filter) {
      const hidden = await hiddenGraphs();
      return (await whole.commits(filter)).map((commit) => restrictedCommit(commit, hidden));
    },

    async *changes(ordinal) {
      const hidden = await hiddenGraphs();
      for await (const { action, keys } of whole.changes(ordinal))
        yield { action, keys: keys.filter((key) => !hidden.holdsKey(key)) };
    },

    async lifetimes(subjects, at) {
      const hidden = await hiddenGraphs();
      return (await whole.lifetimes(subjects, at)).filter(({ statement }) => !hidden.has(statement.graph));
    },

    async settings(prefix) {
      const settings = await whole.settings(prefix);
      if ((await hiddenGraphs()).isEmpty) return settings;
      // A prefix may have come with a document for a hidden graph.
      return Object.fromEntries(Object.entries(settings).filter(([name]) => !name.startsWith(PREFIX_SETTING)));
    },

    swapSetting: (...swap) => (maySet ? whole.swapSetting(...swap) : Promise.reject(accessDenied("change tags"))),
    checkpoint: () => whole.checkpoint(),
    check: () => whole.check(),
    sorter: () => whole.sorter(),
    close,
    [Symbol.asyncDispose]: close,
  };
}
