import type { Statements } from "@quadlog/changeset";
import { keyPrefix } from "@quadlog/changeset/internal";
import { type BlankNode, blankNodesIn, isQuadlogError, quadFromKey, termToText } from "@quadlog/rdf-core";
import type { Connection } from "../connection.js";
import { HEAD, type Layout, MENTIONED_IN, packed, unpacked } from "./layout.js";
import type { State } from "./state.js";

// The index holds the key of each statement at the head. It lets a process with no cache work out a small commit in the
// committed spelling, which the data graphs have lost.

export function* indexTriples(layout: Layout, statements: Statements): Generator<string, void> {
  let [start, nodes] = ["", ""];
  for (const key of statements.keys()) {
    if (keyPrefix(key, 2) !== start) {
      start = keyPrefix(key, 2);
      const [graph = "", subject = ""] = start.split("\t");
      nodes = `${layout.indexNode(subject)} ${layout.indexNode(graph)}`;
    }
    yield `${nodes} ${packed(key)}`;
    if (!key.includes("_:")) continue;
    const { object, graph } = quadFromKey(key);
    for (const text of new Set([object, graph].flatMap(blankNodesIn).map(termToText))) {
      yield `${layout.indexNode(text)} ${MENTIONED_IN} ${packed(key)}`;
    }
  }
}

/** From this many keys on, filling the cache is the better way. */
export const TOO_MANY = 5000;

/** The keys with any of the prefixes, and perhaps others. Nothing if they are too many, or the store is no longer in this state. */
export function scanIndex(connection: Connection, state: State, prefixes: readonly string[]) {
  const { layout } = connection;
  const graphs: string[] = [];
  const rows: string[] = [];
  for (const prefix of prefixes) {
    const [graph = "", subject, , object] = prefix.split("\t");
    // Virtuoso takes only short texts in VALUES.
    const start = `${packed(object === undefined ? `${prefix}\t` : prefix)
      .slice(0, -1)
      .slice(0, 1000)}"`;
    if (subject === undefined) graphs.push(layout.indexNode(graph));
    else rows.push(`(${layout.indexNode(subject)} ${layout.indexNode(graph)} ${start})`);
  }
  const any = `GRAPH ${layout.index} { ?subject ?graph ?key }`;
  const branches = [
    ...(graphs.length > 0 ? [`VALUES ?graph { ${graphs.join(" ")} } ${any}`] : []),
    ...(rows.length > 0
      ? [`VALUES (?subject ?graph ?start) { ${rows.join(" ")} } ${any} FILTER(STRSTARTS(?key, ?start))`]
      : []),
  ];
  return lookUp(connection, state, branches);
}

/** The keys of the statements in which the nodes occur. Nothing in the same cases as `scanIndex`. */
export function mentionsInIndex(connection: Connection, state: State, nodes: readonly BlankNode[]) {
  const { layout } = connection;
  const subjects = nodes.map((node) => layout.indexNode(termToText(node))).join(" ");
  return lookUp(connection, state, [`VALUES ?subject { ${subjects} } GRAPH ${layout.index} { ?subject ?graph ?key }`]);
}

async function lookUp(
  connection: Connection,
  state: State,
  branches: readonly string[],
): Promise<string[] | undefined> {
  const { layout } = connection;
  const stillThere = `GRAPH ${layout.history} { ${layout.node("state", state.tokens[0] ?? "")} ${HEAD} ?state } BIND("yes" AS ?current)`;
  const pattern = [...branches, stillThere].map((branch) => `{ ${branch} }`).join(" UNION ");
  try {
    const rows = await connection.select(`SELECT ?key ?current WHERE { ${pattern} } LIMIT ${TOO_MANY}`);
    if (rows.length === TOO_MANY || !rows.some(({ current }) => current)) return undefined;
    return rows.flatMap(({ key }) => (key ? unpacked(key.value) : []));
  } catch (error) {
    if (isQuadlogError(error, "result-cut")) return undefined;
    throw error;
  }
}
