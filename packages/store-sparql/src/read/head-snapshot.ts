import type { GraphSize, KeySorter, Snapshot } from "@quadlog/changeset";
import { keyPrefix } from "@quadlog/changeset/internal";
import { diskSorter, type StoreSnapshot } from "@quadlog/commit-processor";
import {
  type BlankNode,
  type GraphName,
  type Quad,
  quadFromKey,
  type TermPattern,
  termFromText,
  termToText,
} from "@quadlog/rdf-core";
import { matches } from "@quadlog/rdf-core/internal";
import type { Connection } from "../connection.js";
import type { State } from "../history/state.js";
import { mentionsInIndex, scanIndex, TOO_MANY } from "../history/statement-index.js";
import type { Replica } from "./replica.js";

const ASKED_AT_ONCE = 400;
const MOST_ASKED = 5 * ASKED_AT_ONCE;

/** A key or prefix cut after each of its fields. */
function startsOf(key: string): string[] {
  return key.split("\t").map((_, index, fields) => fields.slice(0, index + 1).join("\t"));
}

export function graphSizes({ graphs }: State): GraphSize[] {
  return graphs.flatMap(([name, size]) => (size > 0 ? { name: termFromText(name) as GraphName, size } : []));
}

/**
 * The data in one state. It reads the cache if that is nearly up to date. If not, it asks the store's index, and fills
 * the cache only for what the index cannot answer: much data, a pattern with no subject, or a state that has passed.
 */
export class HeadSnapshot implements Snapshot {
  readonly #sizes: ReadonlyMap<string, number>;
  /** What the index gave for each prefix, so that a commit asks for a property's values once. */
  readonly #known = new Map<string, readonly string[]>();
  #cached: Promise<StoreSnapshot> | undefined;
  #isNear: Promise<boolean> | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly replica: Replica,
    private readonly state: State,
  ) {
    this.#sizes = new Map(state.graphs.filter(([, size]) => size > 0));
  }

  async graphs(): Promise<GraphSize[]> {
    return graphSizes(this.state);
  }

  async *match(
    subject?: TermPattern,
    predicate?: TermPattern,
    object?: TermPattern,
    graph?: TermPattern,
  ): AsyncGenerator<Quad, void> {
    const graphs = graph ? [termToText(graph)].filter((name) => this.#sizes.has(name)) : [...this.#sizes.keys()];
    if (graphs.length === 0) return;
    const rest = subject ? `\t${termToText(subject)}${predicate ? `\t${termToText(predicate)}` : ""}` : "";
    const keys = await this.#scanIndex(graphs.map((name) => name + rest));
    if (!keys) yield* (await this.#cache()).match(subject, predicate, object, graph);
    else yield* keys.map(quadFromKey).filter((statement) => matches(statement, subject, predicate, object, graph));
  }

  async *scan(prefixes: readonly string[]): AsyncGenerator<readonly string[], void> {
    const asked = prefixes.filter((prefix) => this.#sizes.has(keyPrefix(`${prefix}\t`, 1)));
    if (asked.length === 0) return;
    const keys = await this.#scanIndex(asked);
    if (keys) yield keys;
    else yield* (await this.#cache()).scan(asked);
  }

  async *mentioning(nodes: readonly BlankNode[]): AsyncGenerator<Quad, void> {
    if (nodes.length === 0 || this.#sizes.size === 0) return;
    const keys = await this.#ask(nodes, (some) => mentionsInIndex(this.connection, this.state, some));
    yield* keys ? keys.map(quadFromKey) : (await this.#cache()).mentioning(nodes);
  }

  sorter(): KeySorter {
    return diskSorter();
  }

  async close(): Promise<void> {
    // A failure to open has already reached the reader.
    const opened = await this.#cached?.catch(() => undefined);
    this.#cached = undefined;
    await opened?.close();
  }

  async #scanIndex(prefixes: readonly string[]): Promise<string[] | undefined> {
    const inWholeGraphs = prefixes.reduce((sum, prefix) => sum + (this.#sizes.get(prefix) ?? 0), 0);
    if (this.#cached || inWholeGraphs >= TOO_MANY) return undefined;
    const known = (prefix: string) =>
      startsOf(prefix)
        .map((start) => this.#known.get(start))
        .find(Boolean);
    // The other values of a typed literal's property will be needed, to see that the store does not merge them.
    const widened = prefixes
      .filter((prefix) => !known(prefix))
      .map((prefix) => (prefix.includes('"^^<') ? keyPrefix(prefix, 3) : prefix));
    const asked = new Map(widened.map((prefix) => [prefix, new Set<string>()]));
    const keys = await this.#ask([...asked.keys()], (some) => scanIndex(this.connection, this.state, some));
    if (!keys) return undefined;
    for (const key of keys) for (const start of startsOf(key)) asked.get(start)?.add(key);
    for (const [prefix, found] of asked) this.#known.set(prefix, [...found]);
    const wanted = new Set(prefixes);
    return [...new Set(prefixes.map((prefix) => known(prefix) ?? []))]
      .flat()
      .filter((key) => startsOf(key).some((start) => wanted.has(start)));
  }

  async #ask<Item>(items: readonly Item[], lookUp: (some: readonly Item[]) => Promise<string[] | undefined>) {
    if (this.#cached || items.length > MOST_ASKED) return undefined;
    this.#isNear ??= this.replica.isNear(this.state);
    if (await this.#isNear) return undefined;
    const found: string[][] = [];
    for (let start = 0; start < items.length; start += ASKED_AT_ONCE) {
      const keys = await lookUp(items.slice(start, start + ASKED_AT_ONCE));
      if (!keys) return undefined;
      found.push(keys);
    }
    return found.flat();
  }

  #cache(): Promise<StoreSnapshot> {
    this.#cached ??= this.replica.reaching(this.state).then((cache) => cache.snapshot(this.state.ordinal));
    return this.#cached;
  }
}
