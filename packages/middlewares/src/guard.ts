import {
  type CommitContext,
  CommitRefusedError,
  defineMiddleware,
  type Middleware,
  type MiddlewareDefinition,
} from "@quadlog/commit-processor";
import { type GraphName, type NamedNode, namedNode, ql, quadFromKey, quadToText, termToText } from "@quadlog/rdf-core";
import * as z from "zod/mini";
import { filterFor, type GraphFilter, type GraphScope, scopeIn } from "./graph-scope.js";
import { absoluteIri } from "./iri-schema.js";

export type { GraphScope };

export interface GuardOptions extends GraphScope {
  /** No statement in these graphs, about these subjects or with these predicates may be inserted or deleted. */
  readonly protectGraphs?: readonly GraphName[];
  readonly protectSubjects?: readonly NamedNode[];
  readonly protectPredicates?: readonly NamedNode[];
  /** Protects against deletes only. */
  readonly allowInserts?: boolean;
  /** The most statements that one commit may delete. Values that an update displaces count. */
  readonly maxDeletes?: number;
  /** The same, as a share from 0 to 1 of the statements before the commit. */
  readonly maxDeleteShare?: number;
}

const PLACES = ["graph", "subject", "predicate"];
const STATEMENTS_SHOWN = 10;
const HINT = "If that is meant, change the guard's settings first.";

/** Refuses a commit that changes what is protected, or deletes too much. Graphs that a middleware owns are not its concern. */
export function guard(options: GuardOptions): Middleware {
  return {
    name: "the guard",
    async handleState(state, commit) {
      if (state !== "starting_transaction") return;
      const includes = filterFor(options, ...commit.middlewares.flatMap(({ ownedGraphs }) => ownedGraphs ?? []));
      checkProtection(commit, options, includes);
      await checkDeletes(commit, options, includes);
    },
  };
}

function checkProtection({ allChanges }: CommitContext, options: GuardOptions, includes: GraphFilter): void {
  const shielded = [options.protectGraphs, options.protectSubjects, options.protectPredicates].map(
    (terms) => new Set(terms?.map(termToText)),
  );
  if (shielded.every(({ size }) => size === 0)) return;
  const sides = { deletes: allChanges.deletes, ...(options.allowInserts ? {} : { inserts: allChanges.inserts }) };
  const details: string[] = [];
  let count = 0;
  for (const [verb, statements] of Object.entries(sides)) {
    for (const key of statements.keys()) {
      const fields = key.split("\t", 3);
      const at = fields.findIndex((field, place) => shielded[place]?.has(field));
      // A graph that is protected by name is so whatever the scope.
      if (at < 0 || (at > 0 && !includes(fields[0] as string)) || ++count > STATEMENTS_SHOWN) continue;
      details.push(`${verb} ${quadToText(quadFromKey(key))} (its ${PLACES[at]} is protected)`);
    }
  }
  if (count === 0) return;
  if (count > STATEMENTS_SHOWN) details.push(`and ${count - STATEMENTS_SHOWN} more`);
  throw new CommitRefusedError(`it changes ${count} protected statement${count === 1 ? "" : "s"}`, {
    details,
    hint: HINT,
  });
}

async function checkDeletes(commit: CommitContext, options: GuardOptions, includes: GraphFilter): Promise<void> {
  const { maxDeletes = Number.POSITIVE_INFINITY, maxDeleteShare } = options;
  const { deletes } = commit.allChanges;
  const inScope = (graph: GraphName) => includes(termToText(graph));
  const deleted = deletes.graphs().reduce((sum, graph) => sum + (inScope(graph) ? deletes.sizeOf(graph) : 0), 0);
  if (deleted > maxDeletes) {
    const problem = `it deletes ${deleted} statement${deleted === 1 ? "" : "s"}, and the limit is ${maxDeletes}`;
    throw new CommitRefusedError(problem, { hint: HINT });
  }
  if (deleted === 0 || maxDeleteShare === undefined) return;
  const total = (await commit.before.graphs()).reduce((sum, { name, size }) => sum + (inScope(name) ? size : 0), 0);
  if (deleted / total <= maxDeleteShare) return;
  const limit = Number((maxDeleteShare * 100).toPrecision(12));
  throw new CommitRefusedError(`it deletes ${deleted} of ${total} statements, and the limit is ${limit}%`, {
    hint: HINT,
  });
}

const definition: MiddlewareDefinition = defineMiddleware({
  type: ql("Guard").value,
  config: z
    .object({
      protectGraph: z.optional(z.array(z.string())),
      protectSubject: z.optional(z.array(absoluteIri)),
      protectPredicate: z.optional(z.array(absoluteIri)),
      allowInserts: z.optional(z.boolean()),
      maxDeletes: z.optional(z.int().check(z.gte(0))),
      maxDeleteShare: z.optional(z.number().check(z.gte(0), z.lte(1))),
      graph: z.optional(z.array(z.string())),
    })
    .check(
      z.refine(
        (config) =>
          Object.entries(config).some(([name, value]) => /^(?:protect|max)/.test(name) && value !== undefined),
        "expected ql:protectGraph, ql:protectSubject, ql:protectPredicate, ql:maxDeletes or ql:maxDeleteShare",
      ),
    ),
  create: ({ protectGraph, protectSubject, protectPredicate, graph, ...limits }, environment) =>
    guard({
      ...limits,
      ...scopeIn(environment, graph),
      protectGraphs: protectGraph?.map((name) => environment.graph(name)),
      protectSubjects: protectSubject?.map((iri) => namedNode(iri)),
      protectPredicates: protectPredicate?.map((iri) => namedNode(iri)),
    }),
});

export default definition;
