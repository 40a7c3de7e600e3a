import {
  defaultGraph,
  type GraphName,
  type MatchingOptions,
  QuadlogError,
  type QuadSource,
  termToText,
} from "@quadlog/rdf-core";
import { type StatementsInput, type StatementsOptions, statementsOf } from "./actions.js";
import { difference } from "./diff.js";
import { knownEffective } from "./effective/make-effective.js";
import type { EffectiveChangeset } from "./effective-changeset.js";
import { scanStatements } from "./snapshot/scan-statements.js";
import type { Snapshot } from "./snapshot/snapshot.js";
import { snapshotOf } from "./snapshot/snapshot-of.js";

export interface SyncOptions extends StatementsOptions, MatchingOptions {
  /** Also empty the graphs that the document has no statements in: all, or those that the function accepts. */
  readonly allGraphs?: boolean | ((graph: GraphName) => boolean);
  /** Let an empty document delete data. */
  readonly allowEmpty?: boolean;
}

/**
 * Builds the change that makes graphs equal to a document: the target graph for triples, and for quads the graphs that
 * they are in. As that depends on the data, the result is a function, which a commit calls under its lock.
 */
export function sync(
  document: StatementsInput,
  options: SyncOptions = {},
): (data: Snapshot | QuadSource) => Promise<EffectiveChangeset> {
  const wanted = statementsOf(document, options, "local");
  const { allGraphs = false } = options;
  const alsoEmpty = typeof allGraphs === "function" ? allGraphs : () => allGraphs;
  const own = wanted.size > 0 ? wanted.graphs() : [options.graph ?? defaultGraph()];
  const named = new Set(own.filter((graph) => graph.termType !== "BlankNode").map(termToText));
  // A graph that a blank node names is only known by its structure, so all such graphs are compared.
  const hasBlankGraphs = named.size < own.length;

  return async (data) => {
    const snapshot = snapshotOf(data);
    const others = allGraphs || hasBlankGraphs ? (await snapshot.graphs()).map(({ name }) => name) : [];
    const compared = others.filter((graph) => alsoEmpty(graph) || (hasBlankGraphs && graph.termType === "BlankNode"));
    const stored = await scanStatements(snapshot, new Set([...named, ...compared.map(termToText)]));
    if (wanted.size === 0 && stored.size > 0 && !options.allowEmpty) {
      throw new QuadlogError(
        "empty-sync",
        `the document is empty, and syncing it would delete ${stored.size} statement${stored.size === 1 ? "" : "s"}`,
        {
          hint: "If that is meant, say so with the option allowEmpty.",
        },
      );
    }
    const change = difference(stored, wanted, options, (group) =>
      group.some(({ graph }) => named.has(termToText(graph)) || alsoEmpty(graph)),
    );
    return knownEffective(change, snapshot);
  };
}
