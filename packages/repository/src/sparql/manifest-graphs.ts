import type { Snapshot } from "@quadlog/changeset";
import {
  defaultGraph,
  type GraphName,
  inGraph,
  type Quad,
  QuadlogError,
  type QuadSource,
  type Term,
} from "@quadlog/rdf-core";
import type * as Engine from "@quadlog/sparql-engine";
import type { Core } from "../core.js";
import { generatedTriples } from "../describing/generated-graphs.js";
import { DEFAULT_GRAPH_ALIASES } from "../opening/graph-names.js";

export interface Reading {
  readonly snapshot: Snapshot;
  readonly ordinal: number;
  /** The request, parsed. It is only asked for where the manifest makes that matter. */
  request(): Engine.Query | Engine.Update;
}

/** A request's options, such that a graph answers to each of its names, and system graphs are only seen when named. */
export function withManifestGraphs<Options extends Engine.UpdateOptions>(
  core: Core,
  reading: Reading,
  options: Options,
): Options {
  const { manifest, graphs } = core;
  const mayRead = options.mayRead ?? (() => true);
  const virtualGraphs: Record<string, Engine.Source> = {};
  if (!graphs.isSystem(defaultGraph()) && mayRead(defaultGraph()))
    for (const alias of DEFAULT_GRAPH_ALIASES)
      if (!manifest.graph(alias)) virtualGraphs[alias] = aliasOf(defaultGraph(), reading);
  for (const { iri, localName, storedName } of manifest.graphs()) {
    const isGenerated = graphs.isGenerated(storedName);
    const names = [iri, localName ?? iri].filter((name) => isGenerated || name !== storedName.value);
    if (names.length === 0 || !mayRead(storedName)) continue;
    const source = isGenerated ? generatedTriples(core, reading, storedName, mayRead) : aliasOf(storedName, reading);
    for (const name of names) virtualGraphs[name] = source;
  }
  let result: Options = { ...options, virtualGraphs: { ...virtualGraphs, ...options.virtualGraphs } };

  if (manifest.defaultGraph && graphs.isGenerated(defaultGraph()) && !options.dataset) {
    const request = reading.request();
    if (request.kind !== "update" && !request.dataset) {
      result = { ...result, dataset: { defaultGraphs: [graphs.ownName(defaultGraph())] } };
    }
  }
  const stored = graphs.system.filter((graph) => graph.termType === "NamedNode" && !graphs.isGenerated(graph));
  if (stored.length === 0) return result;
  const named = new Set(irisIn([reading.request(), options.dataset, options.bindings]));
  const hidden = stored.filter(({ value }) => !named.has(value));
  return { ...result, mayRead: (graph: Term) => !hidden.some((name) => name.equals(graph)) && mayRead(graph) };
}

function aliasOf(stored: GraphName, { snapshot, request }: Reading): QuadSource {
  return {
    async *match(subject, predicate, object) {
      const parsed = request();
      // The snapshot lacks what the earlier operations did.
      if (parsed.kind === "update" && parsed.operations.length > 1) {
        throw new QuadlogError(
          "unsupported-graph-name",
          "an update of several operations must read a graph by its stored name",
          {
            hint: stored.value ? `Read it as <${stored.value}>.` : "It is the default graph: leave its name out.",
          },
        );
      }
      for await (const found of snapshot.match(subject, predicate, object, stored))
        yield inGraph(found, defaultGraph());
    },
  };
}

function irisIn(tree: unknown): string[] {
  if (typeof tree !== "object" || tree === null) return [];
  return (tree as Term).termType === "NamedNode" ? [(tree as Term).value] : Object.values(tree).flatMap(irisIn);
}

/** The update, with each graph that it writes under its stored name. */
export function writingToStoredNames({ graphs }: Core, update: Engine.Update): Engine.Update {
  // The history and the manifest graphs keep their IRIs, which the engine knows to be read-only.
  function stored(graph: Term): Term {
    const name = graph.termType === "NamedNode" ? graphs.storedName(graph) : undefined;
    return name && !graphs.isGenerated(name) ? name : graph;
  }
  const moved = (quads: readonly Quad[]) =>
    quads.map((statement) => {
      const graph = stored(statement.graph);
      return graph === statement.graph ? statement : inGraph(statement, graph);
    });
  const operations = update.operations.map((operation): Engine.UpdateOperation => {
    if ("quads" in operation) return { ...operation, quads: moved(operation.quads) };
    if (operation.kind === "modify") {
      // WITH is spelt out first, since afterwards a graph that is the default one would look like none at all.
      const { graph, dataset = graph && { defaultGraphs: [stored(graph)] }, ...rest } = operation;
      const within = (quads: readonly Quad[]) =>
        moved(quads.map((it) => (graph && it.graph.termType === "DefaultGraph" ? inGraph(it, graph) : it)));
      return { ...rest, dataset, delete: within(operation.delete), insert: within(operation.insert) };
    }
    if (typeof operation.target === "string") return operation;
    const target = stored(operation.target);
    return operation.kind === "add" || operation.kind === "copy" || operation.kind === "move"
      ? { ...operation, source: stored(operation.source), target }
      : { ...operation, target };
  });
  return { ...update, operations };
}
