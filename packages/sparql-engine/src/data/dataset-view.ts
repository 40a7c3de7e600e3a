import {
  defaultGraph,
  inGraph,
  type Quad,
  type QuadSource,
  quadToKey,
  type Term,
  type TermPattern,
  termToText,
} from "@quadlog/rdf-core";
import type { QueryDataset } from "../algebra/nodes.js";
import type { Guard } from "../evaluator/guard.js";
import type { SubplanSource } from "../evaluator/subplan-source.js";
import type { UpdateOptions } from "../options.js";
import { graphNamesOf, isEmpty, matcherOf, type Quads, type Source } from "./source.js";

const WHOLE: QueryDataset = { defaultGraphs: [defaultGraph()] };
const isNamed = (graph: Term) => graph.termType !== "DefaultGraph";

/** A source as one query sees it: through its dataset. */
export class DatasetView {
  /** The source, if it takes subplans and holds all of the dataset. */
  readonly store: SubplanSource | undefined;
  readonly #match: QuadSource["match"];
  readonly #named: ReadonlySet<string> | undefined;
  #names: Promise<readonly Term[]> | undefined;

  static async of(source: Source, stated: QueryDataset | undefined, options: UpdateOptions, guard: Guard) {
    const { mayRead, virtualGraphs = {} } = options;
    const visible = (graphs: readonly Term[]) =>
      [...new Map(graphs.map((graph) => [termToText(graph), graph])).values()].filter((it) => mayRead?.(it) ?? true);
    const { defaultGraphs, namedGraphs } = stated ?? WHOLE;
    const named = namedGraphs ?? (mayRead && (await graphNamesOf(source, () => guard.breathe())));
    const dataset = {
      defaultGraphs: visible(defaultGraphs),
      ...(named && { namedGraphs: visible(named.filter(isNamed)) }),
    };
    const virtual = Object.entries(virtualGraphs).filter(([iri]) =>
      [...dataset.defaultGraphs, ...(dataset.namedGraphs ?? [])].some((graph) => graph.value === iri),
    );
    return new DatasetView(source, dataset, new Map(virtual), guard);
  }

  private constructor(
    private readonly source: Source,
    readonly dataset: QueryDataset,
    private readonly virtual: ReadonlyMap<string, Source>,
    private readonly guard: Guard,
  ) {
    this.#match = matcherOf(source);
    this.#named = dataset.namedGraphs && new Set(dataset.namedGraphs.map(termToText));
    this.store = "prepareSubplan" in source && virtual.size === 0 ? (source as SubplanSource) : undefined;
  }

  /** The matches in the dataset's default graph, in one of its named graphs or, with no `graph`, in all of those. */
  match(subject: TermPattern, predicate: TermPattern, object: TermPattern, graph: TermPattern): Quads {
    if (predicate && predicate.termType !== "NamedNode") return [];
    if (!graph) return this.#inNamedGraphs(subject, predicate, object);
    if (isNamed(graph)) return this.#allows(graph) ? this.#inGraph(subject, predicate, object, graph) : [];
    const [first, second] = this.dataset.defaultGraphs;
    if (second) return this.#merged(subject, predicate, object);
    return first ? this.#inGraph(subject, predicate, object, first) : [];
  }

  namedGraphs(): Promise<readonly Term[]> {
    this.#names ??= (async () =>
      this.dataset.namedGraphs ?? (await graphNamesOf(this.source, () => this.guard.breathe())).filter(isNamed))();
    return this.#names;
  }

  /** A graph that FROM NAMED lists is in the dataset even when it is empty. */
  async hasGraph(graph: Term): Promise<boolean> {
    return this.#allows(graph) && (this.#named !== undefined || !(await isEmpty(this.match(null, null, null, graph))));
  }

  #allows(graph: Term): boolean {
    return this.#named?.has(termToText(graph)) ?? (graph.termType === "NamedNode" || graph.termType === "BlankNode");
  }

  #inGraph(subject: TermPattern, predicate: TermPattern, object: TermPattern, graph: Term): Quads {
    const virtual = this.virtual.get(graph.value);
    if (!virtual) return this.#match(subject, predicate, object, graph);
    return (async function* () {
      for await (const triple of matcherOf(virtual)(subject, predicate, object, defaultGraph())) {
        yield inGraph(triple, graph);
      }
    })();
  }

  async *#inNamedGraphs(subject: TermPattern, predicate: TermPattern, object: TermPattern): AsyncGenerator<Quad> {
    const { namedGraphs } = this.dataset;
    if (namedGraphs && (namedGraphs.length < 8 || this.virtual.size > 0)) {
      for (const graph of namedGraphs) yield* this.#inGraph(subject, predicate, object, graph);
      return;
    }
    for await (const statement of this.#match(subject, predicate, object)) {
      if (this.#allows(statement.graph)) yield statement;
      else if (this.guard.isDue()) await this.guard.pause();
    }
  }

  async *#merged(subject: TermPattern, predicate: TermPattern, object: TermPattern): AsyncGenerator<Quad> {
    const seen = new Set<string>();
    using memory = this.guard.account("the merged default graph");
    for (const graph of this.dataset.defaultGraphs) {
      for await (const statement of this.#inGraph(subject, predicate, object, graph)) {
        const triple = inGraph(statement, defaultGraph());
        if (memory.isNew(seen, quadToKey(triple))) yield triple;
      }
      if (this.guard.isDue()) await this.guard.pause();
    }
  }
}
