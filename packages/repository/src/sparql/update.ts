import type { ChangeFunction, CommitResult } from "@quadlog/commit-processor";
import type { GraphName } from "@quadlog/rdf-core";
import type * as Engine from "@quadlog/sparql-engine";
import type { Core } from "../core.js";
import { requireText } from "../require-text.js";
import { type CommitOptions, commit } from "../writing/commit.js";
import { usersGraphs } from "../writing/owned-graphs.js";
import { withDefaultGraph } from "./default-graph.js";
import { writingToStoredNames } from "./manifest-graphs.js";
import { loadEngine } from "./query.js";
import { RevisionSources } from "./revision-sources.js";

export interface UpdateOptions extends Engine.UpdateOptions, Omit<CommitOptions, "allGraphs" | "allowEmpty"> {}

/** An update as a step of a commit. It is parsed now, so that a faulty one never waits for the write lock. */
async function updateStep(
  core: Core,
  request: string | Engine.Update,
  options: Engine.UpdateOptions & Pick<CommitOptions, "graph">,
): Promise<ChangeFunction> {
  if (!Object(request).kind) requireText(request, "an update");
  const engine = await loadEngine();
  if (typeof request !== "string") engine.validate(request);
  const given = typeof request === "string" ? engine.parseUpdate(request, options) : request;
  const target = options.graph === undefined ? undefined : core.graphs.storedName(options.graph);
  const parsed = given.kind === "update" ? writingToStoredNames(core, withDefaultGraph(given, target)) : given;
  return async (snapshot, head) => {
    await using sources = new RevisionSources(core, () => parsed, snapshot);
    const change = await engine.update(snapshot, parsed, sources.extend(options, head?.ordinal ?? 0));
    if (!emptiesEveryGraph(parsed)) return change;
    // "All" means the user's graphs. One that a middleware owns follows by itself.
    const isUsers = await usersGraphs(core);
    const isKept = (graph: GraphName) => isUsers(graph) || change.inserts.sizeOf(graph) > 0;
    return change.limit({ graphs: change.graphs().filter(isKept) });
  };
}

function emptiesEveryGraph({ operations }: Engine.Update): boolean {
  return operations.some((operation) => "target" in operation && typeof operation.target === "string");
}

export async function update(
  core: Core,
  request: string | Engine.Update,
  options: UpdateOptions,
): Promise<CommitResult> {
  return commit(core, await updateStep(core, request, options), { ...options, graph: undefined, prefixes: undefined });
}
