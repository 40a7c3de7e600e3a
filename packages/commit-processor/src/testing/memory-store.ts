import { EFFECTIVE_ACTIONS, type EffectiveChangeset, type KeySorter, snapshotOf } from "@quadlog/changeset";
import { memorySorter } from "@quadlog/changeset/internal";
import { Dataset, QuadlogError, type Term } from "@quadlog/rdf-core";
import type { Commit } from "../record/commit.js";
import type {
  ChangeBatch,
  CommitFilter,
  Lifetime,
  Settings,
  Store,
  StoreSnapshot,
  StoreTransaction,
} from "../store/store.js";
import { WriteQueue } from "../store/write-queue.js";

/** A store for tests, which keeps its commits in a list and replays them for every read. */
export class MemoryStore implements Store {
  readonly cannotHold = [];
  readonly #history: { commit: Commit; changeset: EffectiveChangeset }[] = [];
  readonly #settings = new Map<string, string>();
  readonly #queue = new WriteQueue();

  async begin({ signal }: { signal?: AbortSignal } = {}): Promise<StoreTransaction> {
    const leave = await this.#queue.enter(signal);
    let publish = (): void => {};
    return {
      head: this.#history.at(-1)?.commit,
      snapshot: await this.snapshot(),
      write: async (commit, changeset, options) => {
        publish = () => {
          this.#history.push({ commit, changeset });
          for (const [name, value] of Object.entries(options?.settings ?? {})) this.#settings.set(name, value);
        };
      },
      commit: async () => {
        publish();
        leave();
      },
      rollback: async () => leave(),
    };
  }

  async snapshot(ordinal: number = this.#history.length): Promise<StoreSnapshot> {
    if (ordinal > this.#history.length) throw new QuadlogError("unknown-revision", `there is no revision ${ordinal}`);
    const data = new Dataset();
    for (const { changeset } of this.#history.slice(0, ordinal)) {
      for (const statement of changeset.deletes) data.delete(statement);
      data.addAll(changeset.inserts);
    }
    const close = async () => {};
    return { ...snapshotOf(data), ordinal, close, [Symbol.asyncDispose]: close };
  }

  async commits({
    minOrdinal = 1,
    maxOrdinal = Infinity,
    maxTime = Infinity,
    idPrefix = "",
    limit,
  }: CommitFilter = {}): Promise<Commit[]> {
    const all = this.#history.map(({ commit }) => commit).reverse();
    return all
      .filter(
        ({ ordinal, time, id }) =>
          ordinal >= minOrdinal && ordinal <= maxOrdinal && time <= maxTime && id.startsWith(idPrefix),
      )
      .slice(0, limit);
  }

  async *changes(ordinal: number): AsyncGenerator<ChangeBatch> {
    const changeset = this.#history[ordinal - 1]?.changeset;
    for (const action of EFFECTIVE_ACTIONS) yield { action, keys: [...(changeset?.[action].keys() ?? [])] };
  }

  async lifetimes(subjects: readonly Term[], at?: number): Promise<Lifetime[]> {
    const all = this.#history.flatMap(({ commit, changeset }) =>
      subjects
        .flatMap((subject) => [...changeset.inserts.match(subject)])
        .map((statement) => ({
          statement,
          inserted: commit.ordinal,
          deleted: this.#history.slice(commit.ordinal).find((later) => later.changeset.deletes.has(statement))?.commit
            .ordinal,
        })),
    );
    return all.filter(({ inserted, deleted = Infinity }) => at === undefined || (inserted <= at && at < deleted));
  }

  async checkpoint(): Promise<undefined> {
    return undefined;
  }

  async settings(prefix: string): Promise<Settings> {
    return Object.fromEntries([...this.#settings].filter(([name]) => name.startsWith(prefix)));
  }

  async swapSetting(name: string, expected: string | undefined, value: string | undefined): Promise<boolean> {
    if (this.#settings.get(name) !== expected) return false;
    if (value === undefined) this.#settings.delete(name);
    else this.#settings.set(name, value);
    return true;
  }

  async check(): Promise<string[]> {
    return [];
  }

  sorter(): KeySorter {
    return memorySorter();
  }

  async close(): Promise<void> {
    (await this.#queue.enter())();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
