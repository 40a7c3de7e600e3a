import { EFFECTIVE_ACTIONS, type KeySorter } from "@quadlog/changeset";
import {
  type ChangeBatch,
  type ChangeFunction,
  type Commit,
  type CommitFilter,
  commitFromText,
  diskSorter,
  type Lifetime,
  type Settings,
  type Store,
  type StoreLimit,
  type StoreSnapshot,
  type StoreTransaction,
  WriteQueue,
} from "@quadlog/commit-processor";
import {
  defaultGraph,
  type GraphName,
  isQuadlogError,
  QuadlogError,
  type QueryResult,
  type Term,
  termFromText,
  termToText,
} from "@quadlog/rdf-core";
import type { QueryOptions } from "@quadlog/sparql-engine";
import { createDataset, removeGraphs } from "./administration.js";
import { Connection } from "./connection.js";
import { openEntry, readEntries } from "./history/entries.js";
import { readState, type State } from "./history/state.js";
import type { SparqlStoreOptions } from "./options.js";
import { checkStore } from "./outside/check.js";
import { compare, type OutsideChanges } from "./outside/compare.js";
import { deferredSnapshot } from "./read/deferred-snapshot.js";
import { Replica } from "./read/replica.js";
import { successor, swap } from "./write/swap.js";
import { awaitTurn, RemoteTransaction } from "./write/transaction.js";

export interface OutsideChangesOptions {
  /** Also take over statements with the store's own blank nodes, which rewrites those nodes as IRIs in the store. */
  readonly blankNodes?: boolean;
  /** Look only at the declared graphs that no commit has written to yet, apart from blank nodes. */
  readonly newGraphsOnly?: boolean;
  /** Told what was found, on each attempt. */
  readonly onFound?: (found: OutsideChanges) => void;
}

/** Data and its history in a SPARQL store. Nothing is sent until something is asked of it. */
export class SparqlStore implements Store {
  readonly cannotHold: readonly StoreLimit[];
  readonly #options: SparqlStoreOptions;
  readonly #connection: Connection;
  readonly #replica: Replica;
  readonly #queue = new WriteQueue();
  #running: RemoteTransaction | undefined;

  constructor(options: SparqlStoreOptions) {
    this.#options = options;
    this.#connection = new Connection(options);
    this.#replica = new Replica(this.#connection, options.openCache);
    this.cannotHold = this.#connection.adapter.cannotHold;
  }

  async begin({ signal }: { readonly signal?: AbortSignal } = {}): Promise<StoreTransaction> {
    const leave = await this.#queue.enter(signal);
    try {
      const state = await awaitTurn(this.#connection, signal);
      const { leaseTime = 30_000 } = this.#options;
      this.#running = new RemoteTransaction(this.#connection, this.#replica, state, leaseTime, leave);
      return this.#running;
    } catch (error) {
      leave();
      throw error;
    }
  }

  async snapshot(ordinal?: number): Promise<StoreSnapshot> {
    const state = await this.#state();
    const at = existing(state, ordinal ?? state.ordinal);
    return deferredSnapshot(state, at, async () => (await this.#replica.reaching(state, at)).snapshot(at));
  }

  async commits(filter: CommitFilter = {}): Promise<Commit[]> {
    const state = await this.#state();
    const { maxTime = Infinity, idPrefix = "", limit = Infinity } = filter;
    const maxOrdinal = Math.min(filter.maxOrdinal ?? Infinity, state.ordinal);
    const isRange = filter.maxTime === undefined && !idPrefix;
    const minOrdinal = Math.max(filter.minOrdinal ?? 1, 1, isRange ? maxOrdinal - limit + 1 : 1);
    if (minOrdinal > maxOrdinal) return [];
    if (minOrdinal < state.ordinal && (await this.#replica.isNear(state))) {
      return (await this.#replica.reaching(state)).commits({ ...filter, maxOrdinal });
    }
    const found: Commit[] = [];
    for await (const entry of readEntries(this.#connection, state, maxOrdinal, minOrdinal)) {
      const commit = commitFromText(entry.commit);
      if (commit.time <= maxTime && commit.id.startsWith(idPrefix) && found.push(commit) >= limit) break;
    }
    return found.slice(0, limit);
  }

  async *changes(ordinal: number): AsyncGenerator<ChangeBatch, void> {
    const cache = this.#replica.holding(ordinal);
    if (cache) return yield* cache.changes(ordinal);
    const state = await this.#state();
    if (existing(state, ordinal) < 1) return;
    if (await this.#replica.isNear(state)) return yield* (await this.#replica.reaching(state)).changes(ordinal);
    for await (const entry of readEntries(this.#connection, state, ordinal, ordinal)) {
      const { changeset } = await openEntry(this.#connection, entry);
      for (const action of EFFECTIVE_ACTIONS) for (const keys of changeset[action].blocks()) yield { action, keys };
    }
  }

  async lifetimes(subjects: readonly Term[], at?: number): Promise<Lifetime[]> {
    const state = await this.#state();
    return (await this.#replica.reaching(state)).lifetimes(subjects, at);
  }

  /**
   * Has the store itself answer a query over the data graphs. Nothing if `ordinal` is not the head from start to end, or the
   * store cannot give the whole answer, or not the engine's. Run the query on a `snapshot` then.
   */
  async queryHead(text: string, ordinal: number, options: QueryOptions = {}): Promise<QueryResult | undefined> {
    return (await import("./query/query-head.js")).queryHead(this.#connection, text, ordinal, options);
  }

  async checkpoint(): Promise<undefined> {
    return undefined;
  }

  async settings(prefix: string): Promise<Settings> {
    return Object.fromEntries((await this.#state()).settings.filter(([name]) => name.startsWith(prefix)));
  }

  async swapSetting(name: string, expected: string | undefined, value: string | undefined): Promise<boolean> {
    for (;;) {
      const base = await awaitTurn(this.#connection);
      const settings = new Map(base.settings);
      if (settings.get(name) !== expected) return false;
      if (value === undefined) settings.delete(name);
      else settings.set(name, value);
      try {
        await swap(this.#connection, base, successor(base, { settings: [...settings] }));
        return true;
      } catch (error) {
        if (!isQuadlogError(error, "commit-conflict")) throw error;
      }
    }
  }

  /** Reads the history from the store again, and compares the index and the data graphs with it. */
  check(): Promise<string[]> {
    return checkStore(this.#connection, this.#replica, (state) => this.#dataGraphs(state));
  }

  /**
   * A change for the commit processor that records what others have done to the data graphs, such as the data that they
   * held before the first commit. It writes only to the history, unless `blankNodes` is set.
   */
  outsideChanges({ blankNodes, newGraphsOnly, onFound }: OutsideChangesOptions = {}): ChangeFunction {
    return async () => {
      const transaction = this.#running;
      if (!transaction)
        throw new QuadlogError("invalid-option", "outside changes can only be committed to their own store");
      const { snapshot, state } = transaction;
      const trusted = new Set(newGraphsOnly ? state.graphs.map(([name]) => name) : []);
      const found = await compare(this.#connection, snapshot, this.#dataGraphs(state), { blankNodes, trusted });
      transaction.adoption = found;
      onFound?.({ changeset: found.changeset, untracked: found.untracked });
      return found.changeset;
    };
  }

  /** Makes the dataset if it is missing and the adapter knows how, and checks that the store answers. */
  async setup(): Promise<void> {
    await this.#state().catch((error: unknown) => createDataset(this.#connection, this.#options, error));
  }

  /** Removes the history and, unless `keepData` is set, the graphs that commits have written to. */
  async teardown({ keepData = false }: { readonly keepData?: boolean } = {}): Promise<void> {
    await removeGraphs(this.#connection, keepData);
    await this.#replica.clear();
  }

  sorter(): KeySorter {
    return diskSorter();
  }

  async close(): Promise<void> {
    (await this.#queue.enter())();
    await this.#replica.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #state(): Promise<State> {
    return (await readState(this.#connection)).state;
  }

  #dataGraphs({ graphs }: State): GraphName[] {
    const declared = (this.#options.dataGraphs ?? [defaultGraph()]).filter(
      ({ value }) => value !== this.#connection.defaultGraphIri && !this.#connection.layout.isSystemGraph(value),
    );
    const names = new Set([...declared.map(termToText), ...graphs.map(([name]) => name)]);
    return Array.from(names, (name) => termFromText(name) as GraphName);
  }
}

function existing(state: State, ordinal: number): number {
  if (ordinal > state.ordinal) throw new QuadlogError("unknown-revision", `there is no revision ${ordinal}`);
  return ordinal;
}
