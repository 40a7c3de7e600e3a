import {
  type GraphName,
  hasBlankNode,
  type Quad,
  QuadlogError,
  quadFromKey,
  quadToKey,
  statementFault,
  type TermPattern,
  termFromText,
  termToText,
} from "@quadlog/rdf-core";
import { matches } from "@quadlog/rdf-core/internal";
import { InvalidChangesetError } from "../invalid-changeset-error.js";
import { forEachDifference } from "./line-differences.js";
import {
  hasKey,
  type KeySorter,
  keysFrom,
  keysWithPrefix,
  linesWithPrefix,
  memorySorter,
  type SortedKeys,
} from "./sorted-keys.js";

const FIELD = { subject: 1, predicate: 2, object: 3 } as const;
type Place = keyof typeof FIELD;

/**
 * An immutable set of statements in the order of their keys (see `quadToKey`). It can be iterated again and again.
 * Whether it sits in memory or is staged on disk makes no difference to its users.
 */
export class Statements implements Iterable<Quad> {
  static readonly empty: Statements = new Statements(memorySorter().finish());

  readonly #keys: SortedKeys;
  readonly #indexes = new Map<Place, SortedKeys>();
  #graphs: GraphName[] | undefined;

  constructor(keys: SortedKeys) {
    this.#keys = keys;
  }

  /** Refuses statements that are not RDF. Triples go to `graph`, if one is given. */
  static from(statements: Iterable<Quad>, graph?: GraphName): Statements {
    if (statements instanceof Statements) {
      return graph ? statements.mapGraphs((name) => (name.termType === "DefaultGraph" ? graph : name)) : statements;
    }
    const sorter = memorySorter();
    for (const statement of statements) sorter.add(checkedKey(statement, graph));
    return new Statements(sorter.finish());
  }

  get size(): number {
    return this.#keys.size;
  }

  has(statement: Quad): boolean {
    return this.hasKey(quadToKey(statement));
  }

  hasKey(key: string): boolean {
    return hasKey(this.#keys, key);
  }

  *[Symbol.iterator](): Iterator<Quad> {
    for (const key of this.keys()) yield quadFromKey(key);
  }

  /** The keys in order; with a prefix, those that start with it. */
  keys(prefix = ""): Generator<string, void> {
    return prefix ? keysWithPrefix(this.#keys, prefix) : keysFrom(this.#keys, "");
  }

  /** The keys in order, many at a time. */
  *blocks(): Generator<readonly string[], void> {
    for (let index = 0; index < this.#keys.firstKeys.length; index++) yield this.#keys.block(index);
  }

  /** As `keys`, in lines of UTF-8, many at a time. Each piece may be overwritten once the next is asked for. */
  lines(prefix = ""): Generator<Uint8Array, void> {
    return linesWithPrefix(this.#keys, prefix);
  }

  *match(
    subject?: TermPattern,
    predicate?: TermPattern,
    object?: TermPattern,
    graph?: TermPattern,
  ): Generator<Quad, void> {
    for (const key of this.#candidates(subject, predicate, object, graph)) {
      const statement = quadFromKey(key);
      if (matches(statement, subject, predicate, object, graph)) yield statement;
    }
  }

  /** The graphs that hold a statement, in order. */
  graphs(): readonly GraphName[] {
    if (this.#graphs) return this.#graphs;
    const graphs: GraphName[] = [];
    let [key] = keysFrom(this.#keys, "");
    while (key !== undefined) {
      const name = key.slice(0, key.indexOf("\t"));
      graphs.push(termFromText(name) as GraphName);
      [key] = keysFrom(this.#keys, `${name}\n`);
    }
    this.#graphs = graphs;
    return graphs;
  }

  /** How many statements one graph holds. */
  sizeOf(graph: GraphName): number {
    const graphs = this.graphs();
    if (graphs.length === 1) return graph.equals(graphs[0]) ? this.size : 0;
    let size = 0;
    for (const _ of this.keys(`${termToText(graph)}\t`)) size++;
    return size;
  }

  /** @internal A sorter that keeps its keys in the same kind of place as these. */
  sorter(): KeySorter {
    return this.#keys.sorter();
  }

  filter(keep: (statement: Quad) => boolean): Statements {
    return this.filterKeys((key) => keep(quadFromKey(key)));
  }

  filterKeys(keep: (key: string) => boolean): Statements {
    const sorter = this.#keys.sorter();
    for (const block of this.blocks()) for (const key of block) if (keep(key)) sorter.add(key);
    return new Statements(sorter.finish());
  }

  /** The statements that hold a blank node. */
  withBlankNodes(): Statements {
    if (this.#keys.mayHoldBlankNodes === false) return Statements.empty;
    return this.filterKeys((key) => key.includes("\t_:") || (key.includes("_:") && hasBlankNode(quadFromKey(key))));
  }

  /** The same triples, each in the graph that `rename` gives for its own. */
  mapGraphs(rename: (graph: GraphName) => GraphName): Statements {
    const moves = this.graphs().map((graph) => [graph, rename(graph)] as const);
    if (moves.every(([from, to]) => from.equals(to))) return this;
    const sorter = this.#keys.sorter();
    for (const [from, to] of moves) {
      const [oldName, newName] = [termToText(from), termToText(to)];
      const [sample] = this.match(null, null, null, from);
      checkedKey({ ...(sample as Quad), graph: to });
      for (const key of this.keys(`${oldName}\t`)) sorter.add(newName + key.slice(oldName.length));
    }
    return new Statements(sorter.finish());
  }

  union(...others: Statements[]): Statements {
    const parts = [this, ...others].filter((part) => part.size > 0).sort((a, b) => b.size - a.size);
    const [largest = this] = parts;
    if (parts.length < 2) return largest;
    const sorter = largest.#keys.sorter();
    for (const part of parts) for (const key of part.keys()) sorter.add(key);
    return new Statements(sorter.finish());
  }

  intersection(other: Statements): Statements {
    if (other.size < this.size) return other.intersection(this);
    return this.size === 0 ? this : this.filterKeys(other.#ascendingTest(this.size));
  }

  minus(...others: Statements[]): Statements {
    return others.reduce<Statements>((left, other) => {
      // Checking a few against many is cheaper than writing the many again for nothing.
      const taken = other.size * 16 < left.size ? other.intersection(left) : other;
      if (taken.size === 0 || left.size === 0) return left;
      const isTaken = taken.#ascendingTest(left.size);
      return left.filterKeys((key) => !isTaken(key));
    }, this);
  }

  /** What only this set holds, and what only the other does, in one pass over both. */
  differences(other: Statements): [onlyHere: Statements, onlyThere: Statements] {
    if (this.size === 0 || other.size === 0) return [this, other];
    // Staged keys have one buffer for their lines, which two readers cannot share.
    if (this.#keys === other.#keys) return [Statements.empty, Statements.empty];
    const [here, there] = [this.#keys.sorter(), other.#keys.sorter()];
    forEachDifference(
      [this.lines(), other.lines()],
      (key) => here.add(key),
      (key) => there.add(key),
    );
    return [new Statements(here.finish()), new Statements(there.finish())];
  }

  /** A membership test for `count` keys that come in ascending order. */
  #ascendingTest(count: number): (key: string) => boolean {
    if (count * 16 < this.size) return (key) => this.hasKey(key);
    const own = this.keys();
    let next = own.next();
    return (key) => {
      while (!next.done && next.value < key) next = own.next();
      return next.value === key;
    };
  }

  *#candidates(
    subject: TermPattern,
    predicate: TermPattern,
    object: TermPattern,
    graph: TermPattern,
  ): Generator<string, void> {
    const home = graph ?? (this.graphs().length === 1 ? this.graphs()[0] : undefined);
    const term = subject ?? object ?? predicate;
    if (home && subject) {
      yield* this.keys(`${termToText(home)}\t${termToText(subject)}\t${predicate ? termToText(predicate) : ""}`);
    } else if (term) {
      const prefix = `${termToText(term)}\t`;
      const index = this.#index(subject ? "subject" : object ? "object" : "predicate");
      for (const entry of keysWithPrefix(index, prefix)) yield entry.slice(prefix.length);
    } else {
      yield* this.keys(home ? `${termToText(home)}\t` : "");
    }
  }

  #index(place: Place): SortedKeys {
    let index = this.#indexes.get(place);
    if (!index) {
      const sorter: KeySorter = this.#keys.sorter();
      for (const key of this.keys()) sorter.add(`${key.split("\t")[FIELD[place]]}\t${key}`);
      index = sorter.finish();
      this.#indexes.set(place, index);
    }
    return index;
  }
}

/** The key of a statement that is RDF, with a triple moved to `graph`. Anything else is refused. */
export function checkedKey(statement: Quad, graph?: GraphName): string {
  if (!(statement?.subject && statement.predicate && statement.object && statement.graph)) {
    throw new QuadlogError("invalid-changeset", "an item among the statements is not a quad", {
      hint: "Give RDF/JS quads, each with its graph, or one text that holds all of the statements. For bytes or a file, use read or readFile.",
    });
  }
  const { subject, predicate, object } = statement;
  const placed =
    graph && statement.graph.termType === "DefaultGraph" ? ({ subject, predicate, object, graph } as Quad) : statement;
  const reason = statementFault(placed);
  if (reason) throw new InvalidChangesetError([{ reason, statements: [placed], count: 1 }]);
  return quadToKey(placed);
}
