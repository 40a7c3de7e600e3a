import {
  defaultGraph,
  type GraphName,
  gno,
  inGraph,
  namedNode,
  type Quad,
  QuadlogError,
  ql,
  quad,
  rdf,
  type Term,
  termToText,
} from "@quadlog/rdf-core";
import { byAction, EFFECTIVE_ACTIONS, type EffectiveAction } from "./actions.js";
import { listStatements } from "./list-statements.js";
import type { Statements } from "./statements/statements.js";

export const RDF_FORM_PREFIXES = { gno: gno.iri, ql: ql.iri };

const ACTION_GRAPHS = {
  add: gno("Addition"),
  update: gno("Update"),
  replace: gno("Replacement"),
  remove: gno("Removal"),
  overwrite: gno("Overwrite"),
} as const;
const EXACT = quad(namedNode("urn:quadlog:changeset"), rdf("type"), ql("EffectiveChangeset"));
const ACTION = ql("action");
const TARGET = ql("targetGraph");

type AnyChangeset = { readonly kind: "intent" | "exact" } & Partial<Record<EffectiveAction, Statements>>;

/** Gno's graphs hold the target graph's part. Each other part is a graph that the default graph describes. */
export function* writeRdfForm(changeset: AnyChangeset, target: GraphName = defaultGraph()): Generator<Quad, void> {
  if (changeset.kind === "exact") yield EXACT;
  const parts = EFFECTIVE_ACTIONS.flatMap((action) =>
    (changeset[action]?.graphs() ?? []).map((graph, at) => ({
      action,
      graph,
      name: graph.equals(target) ? ACTION_GRAPHS[action] : namedNode(`urn:quadlog:changeset:${action}:${at + 1}`),
    })),
  );
  for (const { action, graph, name } of parts.filter((part) => !part.graph.equals(target))) {
    yield quad(name, ACTION, ACTION_GRAPHS[action]);
    yield quad(name, TARGET, graph.termType === "DefaultGraph" ? ql("defaultGraph") : graph);
  }
  for (const { action, graph, name } of parts) {
    for (const statement of changeset[action]?.match(null, null, null, graph) ?? []) yield inGraph(statement, name);
  }
}

export function readRdfForm(
  statements: Iterable<Quad>,
  target: GraphName = defaultGraph(),
): { exact: boolean; actions: Record<EffectiveAction, Quad[]> } {
  const parts = new Map<string, { action?: EffectiveAction; graph?: Term }>(
    EFFECTIVE_ACTIONS.map((action) => [termToText(ACTION_GRAPHS[action]), { action, graph: target }]),
  );
  const content: Quad[] = [];
  const strays: Quad[] = [];
  let marked = false;
  for (const statement of statements) {
    const { subject, predicate, object, graph } = statement;
    const name = termToText(subject);
    const part = parts.get(name);
    if (graph.termType !== "DefaultGraph") content.push(statement);
    else if (EXACT.equals(statement)) marked = true;
    else if (ACTION.equals(predicate) && !part?.action) {
      parts.set(name, { ...part, action: EFFECTIVE_ACTIONS.find((action) => ACTION_GRAPHS[action].equals(object)) });
    } else if (TARGET.equals(predicate) && !part?.graph) {
      parts.set(name, { ...part, graph: ql("defaultGraph").equals(object) ? defaultGraph() : object });
    } else strays.push(statement);
  }

  const actions = byAction(EFFECTIVE_ACTIONS, (): Quad[] => []);
  for (const statement of content) {
    const part = parts.get(termToText(statement.graph));
    if (part?.action && part.graph) actions[part.action].push(inGraph(statement, part.graph));
    else strays.push(statement);
  }
  if (strays.length > 0) {
    throw new QuadlogError("invalid-changeset", "the changeset is invalid: some statements belong to no action", {
      details: listStatements(strays),
      hint: `Put them in the graph gno:Addition, gno:Update, gno:Replacement or gno:Removal, where gno: is <${gno.iri}>.`,
    });
  }
  return { exact: marked || actions.overwrite.length > 0, actions };
}
