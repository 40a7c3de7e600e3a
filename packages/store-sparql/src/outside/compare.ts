import { EffectiveChangeset, type Snapshot, Statements, scanStatements } from "@quadlog/changeset";
import { keyPrefix } from "@quadlog/changeset/internal";
import {
  type BlankNode,
  blankNode,
  type GraphName,
  hasBlankNode,
  mapBlankNodes,
  type Quad,
  quad,
  quadFromKey,
  quadToKey,
  statementFault,
  termToText,
} from "@quadlog/rdf-core";
import type { Connection } from "../connection.js";
import { deskolemized, storedText } from "../terms/skolem.js";
import { identityOf } from "../terms/values.js";
import type { Adoption } from "../write/plan.js";
import { countBlank, readBlank, readGround } from "./read-data.js";

/** How the data graphs differ from the history. */
export interface OutsideChanges {
  /** The change that would make the history agree with the store. */
  readonly changeset: EffectiveChangeset;
  /** Statements that the change leaves out: those with the store's own blank nodes, and any that are not RDF. */
  readonly untracked: number;
}

export interface Comparison extends OutsideChanges, Adoption {}

/** With `blankNodes`, the change takes over the store's own. In `trusted` graphs, only those are looked for. */
export async function compare(
  connection: Connection,
  history: Snapshot,
  graphs: readonly GraphName[],
  { blankNodes, trusted }: { readonly blankNodes?: boolean; readonly trusted?: ReadonlySet<string> } = {},
): Promise<Comparison> {
  const sorter = history.sorter();
  const withBlankNodes: GraphName[] = [];
  const unfit = new Set<string>();
  const compared = graphs.filter((graph) => !trusted?.has(termToText(graph)));
  for (const graph of compared) {
    for await (const stored of readGround(connection, graph)) {
      const statement = restored(stored);
      if (hasBlankNode(stored.object) || statementFault(statement)) unfit.add(quadToKey(stored));
      else sorter.add(quadToKey(statement));
    }
  }
  let untracked = unfit.size;
  for (const graph of graphs) {
    const blank = await countBlank(connection, graph);
    if (blank > 0 && blankNodes) withBlankNodes.push(graph);
    else untracked += blank;
  }
  const stored = new Statements(sorter.finish());
  const expected = await scanStatements(history, compared.map(termToText));
  const { extra, missing } = await withoutRespellings(connection, stored.minus(expected), expected.minus(stored));

  const renamed = Statements.from(withBlankNodes.length > 0 ? await relabelled(connection, withBlankNodes) : []);
  const changeset = EffectiveChangeset.from({ add: extra.union(renamed), remove: missing });
  return { changeset, untracked, done: extra.union(missing), sweep: withBlankNodes };
}

function restored({ subject, predicate, object, graph }: Quad): Quad {
  return quad(deskolemized(subject), predicate, deskolemized(object), graph);
}

async function relabelled(connection: Connection, graphs: readonly GraphName[]): Promise<Quad[]> {
  const labels = new Map<string, BlankNode>();
  const fresh = ({ value }: BlankNode) => labels.get(value) ?? (labels.set(value, blankNode()).get(value) as BlankNode);
  const statements: Quad[] = [];
  for await (const { subject, predicate, object, graph } of readBlank(connection, graphs)) {
    statements.push(restored({ ...mapBlankNodes(quad(subject, predicate, object), fresh), graph }));
  }
  return statements;
}

const ASKED_AT_ONCE = 40;

/** Takes out each pair of a committed statement and the store's spelling of it. */
async function withoutRespellings(connection: Connection, extra: Statements, missing: Statements) {
  const identity = (key: string) =>
    `${keyPrefix(key, 3)}\t${identityOf(quadFromKey(key).object, connection.adapter.merges)}`;
  const isTyped = (key: string) => key.includes('"^^<');
  const spellings = new Map(Array.from(extra.filterKeys(isTyped).keys(), (key) => [identity(key), key]));
  const explained = new Set<string>();
  const doubtful: string[] = [];
  const twinOf = (key: string, ending: string) =>
    [...extra.keys(`${keyPrefix(key, 3)}\t`)].find(
      (other) => isTyped(other) && other.endsWith(ending) && !explained.has(other),
    );
  // Virtuoso gives a geometry back rounded and under its own datatype, and cannot be asked for one.
  const geometryFor = (key: string) => (key.endsWith("#wktLiteral>") ? twinOf(key, "/virtrdf#Geometry>") : undefined);
  for (const key of missing.keys()) {
    const twin = isTyped(key) ? (spellings.get(identity(key)) ?? geometryFor(key)) : undefined;
    if (twin === undefined) doubtful.push(key);
    else explained.add(key).add(twin);
  }

  // A store may respell in ways that we cannot foresee, so it has the last word on whether it holds a statement.
  for (let start = 0; start < doubtful.length; start += ASKED_AT_ONCE) {
    for (const key of await heldOf(connection, doubtful.slice(start, start + ASKED_AT_ONCE))) {
      explained.add(key);
      const twin = isTyped(key) && twinOf(key, "");
      if (twin) explained.add(twin);
    }
  }
  const unexplained = (statements: Statements) => statements.filterKeys((key) => !explained.has(key));
  return { extra: unexplained(extra), missing: unexplained(missing) };
}

async function heldOf(connection: Connection, keys: readonly string[]): Promise<string[]> {
  const statements = keys.map(quadFromKey);
  const clauses = connection.clauses(
    statements.map(({ graph }) => graph),
    (within, index) => {
      const { subject, predicate, object } = statements[index] as Quad;
      return `${within([subject, predicate, object].map(storedText).join(" "))} BIND(${index} AS ?index)`;
    },
  );
  const rows = await connection.select(`SELECT DISTINCT ?index ${clauses}`);
  return rows.flatMap(({ index }) => keys[Number(index?.value)] ?? []);
}
