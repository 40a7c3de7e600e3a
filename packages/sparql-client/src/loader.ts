import {
  defaultGraph,
  hasBlankNode,
  inGraph,
  isQuadlogError,
  namedNode,
  type Quad,
  QuadlogError,
} from "@quadlog/rdf-core";
import { groupByBlankNodes } from "@quadlog/rdf-core/internal";
import type { UpdateOptions } from "./options.js";
import { checkStatement, type GraphReference, iriOf, isDefault } from "./request/update-text.js";
import type { SparqlClient } from "./sparql-client.js";

export interface LoadProgress {
  /** How many statements the store has confirmed. */
  readonly statements: number;
  readonly requests: number;
}

export interface LoadOptions extends UpdateOptions {
  /** Where triples go. Quads go to their own graphs. */
  readonly graph?: GraphReference;
  /** Empties each graph that gets statements first. With no statements at all, it empties `graph`. */
  readonly overwrite?: boolean;
  /** Statements in a request: 50,000 by graph store and 1,000 by update, unless given. */
  readonly batchSize?: number;
  readonly onProgress?: (progress: LoadProgress) => void;
}

/** Under the 10 MB at which stores and proxies begin to refuse a body. */
const BATCH_CHARACTERS = 2_000_000;

/**
 * Sends statements to a store in batches: by its graph store if the client has one, and else by updates.
 * A load is not atomic. If it fails midway, the error says how far it came.
 */
export async function loadStatements(
  client: SparqlClient,
  statements: Iterable<Quad> | AsyncIterable<Quad>,
  options: LoadOptions = {},
): Promise<LoadProgress> {
  const { graph = "default", overwrite, batchSize = client.graphStore ? 50_000 : 1000 } = options;
  if (!Number.isInteger(batchSize) || batchSize < 1) {
    throw new QuadlogError("invalid-option", "the size of a batch must be a whole number from 1");
  }
  const target = isDefault(graph) ? defaultGraph() : namedNode(iriOf(graph));
  const emptied = new Set<string>();
  let progress: LoadProgress = { statements: 0, requests: 0 };

  async function confirmed(request: Promise<void>, count: number): Promise<void> {
    await request;
    progress = { statements: progress.statements + count, requests: progress.requests + 1 };
    options.onProgress?.(progress);
  }

  /** `name` is an IRI, or empty for the default graph. */
  async function sendGraph(name: string, triples: readonly Quad[]): Promise<void> {
    const replaces = overwrite && !emptied.has(name);
    const graph = name || "default";
    emptied.add(name);
    if (!client.graphStore) {
      if (replaces) await confirmed(client.clear({ graph, silent: true }, options), 0);
    } else if (replaces) await confirmed(client.graphStore.put(graph, triples, options), triples.length);
    else if (triples.length > 0) await confirmed(client.graphStore.post(graph, triples, options), triples.length);
  }

  async function send({ quads, spansGraphs }: Batch): Promise<void> {
    // The Graph Store Protocol writes one graph a request, so it would split a blank node that is in two.
    const byUpdate = spansGraphs || !client.graphStore;
    const graphs = new Map<string, Quad[]>(quads.map((statement) => [statement.graph.value, []]));
    if (!byUpdate) for (const statement of quads) graphs.get(statement.graph.value)?.push(statement);
    for (const [name, triples] of graphs) await sendGraph(name, triples);
    if (byUpdate) await confirmed(client.insertData(quads, options), quads.length);
  }

  try {
    for await (const batch of batchesOf(unitsOf(statements, target), batchSize)) await send(batch);
    if (progress.requests === 0) await sendGraph(target.value, []);
    return progress;
  } catch (cause) {
    if (progress.requests === 0 || !isQuadlogError(cause)) throw cause;
    throw new QuadlogError("load-interrupted", `the load stopped after ${progress.statements} statements`, {
      cause,
      details: [cause.message, ...cause.details],
      hint: "What was sent stays in the store. Mend the cause, and load again with overwriting.",
    });
  }
}

/** What must travel together. A label means one node only within a request, so groups of blank nodes wait until the end. */
async function* unitsOf(statements: Iterable<Quad> | AsyncIterable<Quad>, target: Quad["graph"]) {
  const held: Quad[] = [];
  for await (const given of statements) {
    const statement = given.graph.termType === "DefaultGraph" ? inGraph(given, target) : given;
    checkStatement(statement);
    if (hasBlankNode(statement)) held.push(statement);
    else yield [statement];
  }
  yield* groupByBlankNodes(held).groups;
}

interface Batch {
  readonly quads: Quad[];
  readonly spansGraphs: boolean;
}

async function* batchesOf(units: AsyncIterable<Quad[]>, size: number): AsyncGenerator<Batch> {
  let quads: Quad[] = [];
  let characters = 0;
  for await (const unit of units) {
    if (unit.some(({ graph }) => !graph.equals(unit[0]?.graph))) {
      yield { quads: unit, spansGraphs: true };
      continue;
    }
    if (quads.length > 0 && (quads.length + unit.length > size || characters > BATCH_CHARACTERS)) {
      yield { quads, spansGraphs: false };
      [quads, characters] = [[], 0];
    }
    for (const statement of unit) {
      quads.push(statement);
      characters += statement.subject.value.length + statement.predicate.value.length + statement.object.value.length;
    }
  }
  if (quads.length > 0) yield { quads, spansGraphs: false };
}
