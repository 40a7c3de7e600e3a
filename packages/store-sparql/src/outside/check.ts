import { type Statements, scanStatements } from "@quadlog/changeset";
import { listStatements } from "@quadlog/changeset/internal";
import { type GraphName, isQuadlogError } from "@quadlog/rdf-core";
import type { Connection } from "../connection.js";
import { readState, type State } from "../history/state.js";
import { indexTriples } from "../history/statement-index.js";
import type { Replica } from "../read/replica.js";
import { compare } from "./compare.js";
import { count } from "./read-data.js";

const TRIES = 5;

/** The faults of a store, each as a sentence. */
export async function checkStore(
  connection: Connection,
  replica: Replica,
  graphsOf: (state: State) => GraphName[],
): Promise<string[]> {
  // A sound cache would hide a history that has been damaged since it was read.
  await replica.clear();
  for (let attempt = 1; ; attempt++) {
    const { state } = await readState(connection);
    const outcome = await faultsIn(connection, replica, state, graphsOf(state)).then(
      (faults) => ({ faults }),
      (error: unknown) => (isQuadlogError(error, "store-corrupt") ? { faults: [error.message] } : { error }),
    );
    // The data graphs are read in many requests, so they are one state only if the head stayed where it was.
    if ((await readState(connection)).state.ordinal === state.ordinal) {
      if ("error" in outcome) throw outcome.error;
      return outcome.faults;
    }
    if (attempt === TRIES) return ["the data could not be compared with the history, because commits kept arriving"];
  }
}

async function faultsIn(
  connection: Connection,
  replica: Replica,
  state: State,
  graphs: GraphName[],
): Promise<string[]> {
  await using history = await (await replica.reaching(state)).snapshot(state.ordinal);
  const { changeset } = await compare(connection, history, graphs);
  const faults = [...described("added to", changeset.inserts), ...described("removed from", changeset.deletes)];

  let expected = 0;
  for (const _ of indexTriples(
    connection.layout,
    await scanStatements(
      history,
      state.graphs.map(([name]) => name),
    ),
  ))
    expected++;
  const found = await count(connection, `WHERE { GRAPH ${connection.layout.index} { ?s ?p ?o } }`);
  if (found !== expected)
    faults.push(`the index ${connection.layout.index} has ${found} entries, and should have ${expected}`);
  return faults;
}

function described(what: string, statements: Statements): string[] {
  if (statements.size === 0) return [];
  const counted = statements.size === 1 ? "1 statement was" : `${statements.size} statements were`;
  return [`${counted} ${what} the store outside Quadlog: ${listStatements(statements, { limit: 3 }).join(" ")}`];
}
