import { Statements, scanStatements } from "@quadlog/changeset";
import {
  defaultGraph,
  inGraph,
  type Quad,
  QuadlogError,
  termToText,
  type WriteOptions,
  write,
} from "@quadlog/rdf-core";
import { requireFormat } from "@quadlog/rdf-core/internal";
import type { Core } from "../core.js";
import { generatedTriples } from "../describing/generated-graphs.js";
import { type RevisionName, snapshotAt } from "../history/revisions.js";
import type { GraphReference } from "../opening/graph-names.js";
import { knownPrefixes } from "../writing/prefixes.js";

export interface ReadOptions {
  /** The head by default. */
  readonly at?: RevisionName;
  /** One graph. By default, all that hold data. */
  readonly graph?: GraphReference;
}

export interface ExportOptions extends ReadOptions, WriteOptions {}

/** Beyond this many statements, an export streams and is not arranged first. */
const ARRANGED = 200_000;

export async function readStatements(core: Core, { at, graph }: ReadOptions): Promise<Statements> {
  await using snapshot = await snapshotAt(core.store, at);
  if (graph !== undefined) {
    const name = core.graphs.storedName(graph);
    if (!core.graphs.isGenerated(name)) return await scanStatements(snapshot, [termToText(name)]);
    const triples: Quad[] = [];
    for await (const triple of generatedTriples(core, { snapshot, ordinal: snapshot.ordinal }, name).match())
      triples.push(triple);
    return Statements.from(triples, name);
  }
  const graphs = (await snapshot.graphs()).map(({ name }) => name).filter((name) => core.graphs.isData(name));
  return await scanStatements(snapshot, graphs.map(termToText));
}

export async function* exportText(core: Core, options: ExportOptions): AsyncGenerator<string, void> {
  const oneGraph = options.graph !== undefined;
  const format = requireFormat(options.format ?? (oneGraph ? "turtle" : "trig"));
  const statements = await readStatements(core, options);
  if (!oneGraph && !format.quads && statements.graphs().some((graph) => graph.termType !== "DefaultGraph")) {
    throw new QuadlogError("format-cannot-hold", `the data has named graphs, which ${format.name} cannot hold`, {
      hint: 'Choose trig, nquads or jsonld, or name one graph with the option graph (the default graph is "default").',
    });
  }
  // One graph is written as triples, except in the two formats that people choose for the sake of graph names.
  const keepsNames = !oneGraph || format.name === "trig" || format.name === "nquads";
  const reshapes =
    options.form !== undefined || options.frame !== undefined || options.context !== undefined || options.canonical;
  yield* write(keepsNames ? statements : triplesOf(statements), {
    ...options,
    format: format.name,
    prefixes: options.prefixes ?? (await knownPrefixes(core.store)),
    streaming: options.streaming ?? (statements.size > ARRANGED && !reshapes),
  });
}

function* triplesOf(statements: Iterable<Quad>): Generator<Quad, void> {
  for (const statement of statements) yield inGraph(statement, defaultGraph());
}
