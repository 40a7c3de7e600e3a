import { EffectiveChangeset, type Snapshot, Statements, snapshotOf } from "@quadlog/changeset";
import { checkedKey, memorySorter } from "@quadlog/changeset/internal";
import {
  Dataset,
  type Quad,
  type QuadSource,
  quadToKey,
  type Term,
  type TermPattern,
  termToText,
} from "@quadlog/rdf-core";
import type { Expression, Operation } from "../algebra/nodes.js";
import { contains } from "../algebra/traversal.js";
import { graphNamesOf, isEmpty, matcherOf, type Source } from "../data/source.js";
import type { Account, Guard } from "../evaluator/guard.js";
import type { SubplanRequest, SubplanSource } from "../evaluator/subplan-source.js";
import { TEXT_MATCH } from "../evaluator/text-search.js";

const KEYS_A_SCAN = 5000;

/**
 * The data as the operations so far have left it. Unlike a changeset's overlay, it takes a change in constant time,
 * and asks the source what is really there only once, at the end.
 */
export class WorkingCopy {
  readonly #match: QuadSource["match"];
  readonly #inserted = new Dataset();
  readonly #deleted = new Set<string>();
  readonly #changedPredicates = new Set<string>();
  readonly #memory: Account;

  constructor(
    private readonly source: Source,
    private readonly guard: Guard,
  ) {
    this.#match = matcherOf(source);
    this.#memory = guard.account("the update");
  }

  /** What the next operation reads. Until something changes that is the source itself. */
  get current(): Source {
    return this.#inserted.size + this.#deleted.size === 0 ? this.source : this;
  }

  insert(statement: Quad): void {
    const key = checkedKey(statement);
    this.#memory.hold(300 + 2 * key.length);
    this.#changedPredicates.add(statement.predicate.value);
    this.#deleted.delete(key);
    this.#inserted.add(statement);
  }

  delete(statement: Quad): void {
    const key = quadToKey(statement);
    this.#memory.hold(300 + 2 * key.length);
    this.#changedPredicates.add(statement.predicate.value);
    if (this.#inserted.size > 0) this.#inserted.delete(statement);
    this.#deleted.add(key);
  }

  async *match(subject?: TermPattern, predicate?: TermPattern, object?: TermPattern, graph?: TermPattern) {
    yield* this.#inserted.quads(subject, predicate, object, graph);
    for await (const statement of this.#match(subject, predicate, object, graph)) {
      if (!this.#deleted.has(quadToKey(statement)) && !this.#inserted.has(statement)) yield statement;
      else if (this.guard.isDue()) await this.guard.pause();
    }
  }

  /** The source still runs the parts of a pattern that the changes cannot touch. */
  prepareSubplan(request: SubplanRequest): ReturnType<SubplanSource["prepareSubplan"]> {
    if (!("prepareSubplan" in this.source) || contains(request.operation, (node) => this.#mayDiffer(node)))
      return undefined;
    return (this.source as SubplanSource).prepareSubplan(request);
  }

  #mayDiffer(node: Operation | Expression): boolean {
    // Any statement can make or end a graph, or a node from which a path of no steps leads.
    if (node.kind === "graph") return node.input.kind !== "bgp" || node.input.triples.length === 0;
    if (node.kind !== "bgp") return node.kind === "path";
    return node.triples.some(
      ({ predicate }) =>
        predicate.termType !== "NamedNode" ||
        predicate.equals(TEXT_MATCH) ||
        this.#changedPredicates.has(predicate.value),
    );
  }

  async graphs(): Promise<{ name: Term }[]> {
    const names = [...(await graphNamesOf(this.source, () => this.guard.breathe())), ...this.#inserted.graphNames()];
    const graphs = [];
    for (const name of new Map(names.map((it) => [termToText(it), it])).values()) {
      if (!(await isEmpty(this.match(null, null, null, name)))) graphs.push({ name });
    }
    return graphs;
  }

  async changeset(): Promise<EffectiveChangeset> {
    const snapshot = snapshotOf("scan" in this.source ? (this.source as Snapshot) : { match: this.#match });
    const those = async (keys: string[], arePresent: boolean) => {
      const sorter = memorySorter();
      // In order, neighbours share their terms and the store's pages.
      keys.sort();
      for (let at = 0; at < keys.length; at += KEYS_A_SCAN) {
        const batch = keys.slice(at, at + KEYS_A_SCAN);
        const present = new Set<string>();
        for await (const found of snapshot.scan(batch)) for (const key of found) present.add(key);
        for (const key of batch) if (present.has(key) === arePresent) sorter.add(key);
        await this.guard.breathe();
      }
      return new Statements(sorter.finish());
    };
    return EffectiveChangeset.from({
      add: await those(Array.from(this.#inserted, quadToKey), false),
      remove: await those([...this.#deleted], true),
    });
  }
}
