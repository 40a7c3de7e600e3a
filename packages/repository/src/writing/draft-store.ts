import { EffectiveChangeset, overlay } from "@quadlog/changeset";
import { type Settings, type Store, type StoreSnapshot, WriteQueue } from "@quadlog/commit-processor";
import { QuadlogError } from "@quadlog/rdf-core";

/** What has been written to a draft. */
export interface Draft {
  /** The ordinal of the revision on which the changes are effective. */
  readonly base: number;
  changes: EffectiveChangeset;
  settings: Settings;
}

/** A store whose head is a draft: a revision with changes laid over it. Writes go to the draft, and take no lock. */
export function draftStore(store: Store, draft: Draft): Store {
  const queue = new WriteQueue();
  const { base } = draft;

  async function snapshot(ordinal = base): Promise<StoreSnapshot> {
    if (ordinal > base) throw new QuadlogError("unknown-revision", `there is no revision ${ordinal}`);
    const below = await store.snapshot(ordinal);
    if (ordinal !== base || draft.changes.isEmpty) return below;
    const close = () => below.close();
    return { ...overlay(below, draft.changes), ordinal, close, [Symbol.asyncDispose]: close };
  }

  return {
    cannotHold: store.cannotHold,
    snapshot,
    async begin({ signal } = {}) {
      const leave = await queue.enter(signal);
      try {
        const [head] = await this.commits({ limit: 1 });
        const state = await snapshot();
        let written: Pick<Draft, "changes" | "settings"> | undefined;
        const end = () => state.close().finally(leave);
        return {
          head,
          snapshot: state,
          async write(_commit, changeset, { settings } = {}) {
            written = {
              changes: EffectiveChangeset.merge([draft.changes, changeset]),
              settings: { ...draft.settings, ...settings },
            };
          },
          commit() {
            Object.assign(draft, written);
            return end();
          },
          rollback: end,
        };
      } catch (error) {
        leave();
        throw error;
      }
    },
    commits: (filter = {}) => store.commits({ ...filter, maxOrdinal: Math.min(base, filter.maxOrdinal ?? base) }),
    changes: (ordinal) => store.changes(ordinal),
    lifetimes: (subjects, at) => store.lifetimes(subjects, at),
    checkpoint: () => store.checkpoint(),
    settings: (prefix) => store.settings(prefix),
    async swapSetting() {
      throw new QuadlogError("invalid-option", "tags and settings cannot be changed inside a transaction");
    },
    check: () => store.check(),
    sorter: () => store.sorter(),
    async close() {},
    async [Symbol.asyncDispose]() {},
  };
}
