import { setTimeout as sleep } from "node:timers/promises";
import { QuadlogError, type Solution } from "@quadlog/rdf-core";
import type { Connection } from "../connection.js";
import type { Entry } from "./entries.js";
import { FORMAT, FORMAT_VERSION, HEAD, STAGED, STARTED, unpackedJson } from "./layout.js";

/** All that changes from write to write. It is one triple, whose subject holds the token, so one guard covers it all. */
export interface State {
  /** Counts writes of the state: commits, settings, leases and revocations. 0 until the first. */
  readonly version: number;
  /** The tokens of the latest versions, newest first. A writer finds its own here if its write took effect. */
  readonly tokens: readonly string[];
  readonly ordinal: number;
  readonly head?: Entry;
  /** The last commit whose change did not fit into its entry. */
  readonly lastBig: number;
  /** Each graph that a commit has written to, as in a key, and its size. */
  readonly graphs: readonly (readonly [name: string, size: number])[];
  readonly settings: readonly (readonly [name: string, value: string])[];
  readonly standIn?: string;
  /** Whether a commit has recorded statements that others wrote. */
  readonly hasAdopted?: boolean;
  /** Held since the version `since` by a writer that is staging, until `until` by its clock, and for `time` by any. */
  readonly lease?: { readonly since: number; readonly until: number; readonly time: number };
}

/** The working graphs of one writer. */
export interface Staging {
  readonly writer: string;
  readonly version: number;
  readonly graphs: number;
}

export interface Reading {
  readonly state: State;
  /** Working graphs whose writer has finished, or can no longer commit. */
  readonly abandoned: readonly Staging[];
}

const TRIES = 8;

/** One request. */
export async function readState(connection: Connection): Promise<Reading> {
  const { history } = connection.layout;
  const branches = Object.entries({ head: HEAD, format: FORMAT, started: STARTED, staged: STAGED }).map(
    ([name, predicate]) => `{ GRAPH ${history} { ?node ${predicate} ?${name} } }`,
  );
  for (let attempt = 1; ; attempt++) {
    const rows = await connection.select(
      `SELECT ?node ?head ?format ?started ?staged WHERE { ${branches.join(" UNION ")} }`,
    );
    const heads = rows.flatMap(({ head }) => head?.value ?? []);
    const format = rows.find((row) => row.format)?.format?.value;
    if (format !== undefined && format !== FORMAT_VERSION) {
      throw new QuadlogError(
        "store-too-new",
        `the history in the store has format ${format}, and this Quadlog reads formats up to ${FORMAT_VERSION}`,
        { hint: "Upgrade Quadlog. The store was left as it is." },
      );
    }
    if (heads.length === (rows.some(({ started }) => started) ? 1 : 0)) return readingOf(connection, heads[0], rows);
    if (attempt === TRIES) throw brokenHead(heads.length, connection);
    // A store that reads without a snapshot can show the old head and the new one, or neither.
    await sleep(5 * attempt ** 2);
  }
}

function readingOf({ layout, standIn }: Connection, head: string | undefined, rows: readonly Solution[]): Reading {
  const empty = { version: 0, tokens: [], ordinal: 0, lastBig: 0, graphs: [], settings: [] };
  const state: State = head === undefined ? empty : unpackedJson(head);
  if (state.standIn !== standIn && state.graphs.some(([name]) => name === "")) {
    const place = (iri?: string) => (iri ? `<${iri}>` : "the store's own default graph");
    throw new QuadlogError(
      "graph-names-changed",
      `the default graph is stored in ${place(state.standIn)}, but would now be in ${place(standIn)}`,
      { hint: "Give the default graph its former IRI, and the store its former kind and semantics." },
    );
  }
  const stagings = rows.flatMap(({ node, staged }) => {
    if (!node || !staged) return [];
    const [version = 0, graphs = 0] = staged.value.split(" ").map(Number);
    return { writer: layout.partsOf(node.value)[1] ?? "", version, graphs };
  });
  const oldestAlive = state.lease?.since ?? state.version;
  return { state, abandoned: stagings.filter(({ writer, version }) => version < oldestAlive && /^\w+$/.test(writer)) };
}

function brokenHead(count: number, { adapter }: Connection): QuadlogError {
  const hint = "Restore the store from its backup, or tear the repository down and set it up again on the data.";
  const cause = count > 1 && adapter.writers === "one" ? "Two processes wrote at once, and this store takes one. " : "";
  return new QuadlogError("store-corrupt", `the history in the store has ${count} heads`, { hint: cause + hint });
}
