import { type GraphName, QuadlogError, termToText } from "@quadlog/rdf-core";
import type { Connection } from "../connection.js";
import type { State } from "../history/state.js";

const GRAPHS_AT_ONCE = 50;

/** Refuses a first write to a graph that is not free: a system graph, or one that holds other people's data. */
export async function admitGraphs(connection: Connection, state: State, graphs: readonly GraphName[]): Promise<void> {
  const known = new Set(state.graphs.map(([name]) => name));
  const fresh = graphs.filter((graph) => !known.has(termToText(graph)));
  for (const { termType, value } of fresh) {
    if (termType === "NamedNode" && (connection.layout.isSystemGraph(value) || value === connection.defaultGraphIri)) {
      const what =
        value === connection.defaultGraphIri ? "the store keeps the default graph there" : "it is a system graph";
      throw new QuadlogError("graph-not-writable", `<${value}> cannot be written: ${what}`, {
        hint: "Use another graph.",
      });
    }
  }
  for (let start = 0; start < fresh.length; start += GRAPHS_AT_ONCE) {
    const filled = await firstFilled(connection, fresh.slice(start, start + GRAPHS_AT_ONCE));
    if (!filled) continue;
    const name = termToText(filled) || "the default graph";
    throw new QuadlogError("graph-in-use", `${name} holds data in the store that no commit made`, {
      hint: "If it is this repository's, declare it in the manifest and set the repository up. If not, use another graph.",
    });
  }
}

async function firstFilled(connection: Connection, graphs: readonly GraphName[]): Promise<GraphName | undefined> {
  const clauses = connection.clauses(
    graphs,
    (within, index) => `SELECT (${index} AS ?index) WHERE { ${within("?s ?p ?o")} } LIMIT 1`,
  );
  const [row] = await connection.select(`SELECT ?index ${clauses} LIMIT 1`);
  return row?.index && graphs[Number(row.index.value)];
}
