import { type GraphName, QuadlogError } from "@quadlog/rdf-core";
import type { Committer, Core } from "../core.js";
import type { GraphReference } from "../opening/graph-names.js";
import { ownedGraphs } from "../writing/owned-graphs.js";
import { commitUnaware } from "./restricted-commit.js";
import { restrictedStore } from "./restricted-store.js";
import { accessDenied, GraphSet, type Restriction } from "./restriction.js";

/** The same repository with a narrower store and processor, so that every operation on it keeps to the restriction. */
export function restrict(core: Core, restriction: Restriction): Core {
  const { hidden = [], readOnly = [], ...unknown } = restriction;
  if (Object.keys(unknown).length > 0 || !Array.isArray(hidden) || !(readOnly === true || Array.isArray(readOnly))) {
    throw new QuadlogError("invalid-option", "a restriction has only hidden and readOnly, each a list of graphs");
  }
  const storedNames = (graphs: readonly GraphReference[]) => graphs.map((graph) => core.graphs.storedName(graph));
  const stated = storedNames(hidden);
  const unwritable = new GraphSet([...stated, ...storedNames(readOnly === true ? [] : readOnly)]);
  const mayWrite = (graph: GraphName) =>
    readOnly !== true && !unwritable.has(graph) && core.mayWrite?.(graph) !== false;

  let known: GraphSet | undefined;
  async function hiddenGraphs(): Promise<GraphSet> {
    if (known) return known;
    // What a middleware derives reveals what it was derived from.
    const graphs = stated.length > 0 ? [...stated, ...(await ownedGraphs(core))] : [];
    known = new GraphSet(graphs.flatMap((graph) => [graph, core.graphs.ownName(graph)]));
    return known;
  }

  const store = restrictedStore(core.store, hiddenGraphs, readOnly !== true);

  async function processor(): Promise<Committer> {
    const [whole, graphs] = [await core.processor(), await hiddenGraphs()];
    return {
      middlewares: whole.middlewares,
      async commit(input, options = {}) {
        if (readOnly === true) throw accessDenied("commit");
        if (graphs.isEmpty) return whole.commit(input, options);
        return commitUnaware({ processor: whole, visible: store, hidden: graphs }, input, options);
      },
    };
  }

  return { folder: core.folder, manifest: core.manifest, graphs: core.graphs, store, processor, mayWrite };
}

/** For work that reads or changes the store as a whole. */
export function unrestricted(core: Core, work: string): Core {
  if (core.mayWrite) throw accessDenied(`${work}, which needs full access`);
  return core;
}
