import type { GraphName } from "@quadlog/rdf-core";
import type { Core } from "../core.js";

/** The graphs that middlewares keep up to date. */
export async function ownedGraphs(core: Core): Promise<GraphName[]> {
  return (await core.processor()).middlewares.flatMap((middleware) => middleware.ownedGraphs ?? []);
}

/** A test for the graphs that no middleware owns. */
export async function usersGraphs(core: Core): Promise<(graph: GraphName) => boolean> {
  const owned = await ownedGraphs(core);
  return (graph) => !owned.some((name) => name.equals(graph));
}
