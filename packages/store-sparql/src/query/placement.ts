import { defaultGraph, type Term, termFromText, xsd } from "@quadlog/rdf-core";
import type { Query, QueryOptions } from "@quadlog/sparql-engine";
import type { Expression } from "@quadlog/sparql-engine/subplan";
import type { Connection } from "../connection.js";
import type { State } from "../history/state.js";

/** The graphs that the store is to show a query. */
export interface Placement {
  /** IRIs for the protocol's parameters. They cannot name the store's own default graph. */
  readonly dataset?: { readonly defaultGraphs: readonly string[]; readonly namedGraphs: readonly string[] };
  /** Without a dataset: the graphs, in SPARQL, to which the text must hold each GRAPH. */
  readonly namedGraphs?: readonly string[];
}

/** Every object in a query's algebra, terms included. */
export function* nodesIn(value: unknown): Generator<Readonly<Record<string, unknown>>, void> {
  const pending = [value];
  while (pending.length > 0) {
    const next = pending.pop();
    if (typeof next !== "object" || next === null) continue;
    if (!Array.isArray(next)) yield next as Record<string, unknown>;
    for (const child of Object.values(next)) pending.push(child);
  }
}

const VERSION_1_2 = /^(?:triple|istriple|subject|predicate|object|langdir|haslang|haslangdir|strlangdir)$/;

const TEST =
  /^(?:[<>=!]=?|&&|\|\||(?:not)?in|bound|is\w+|has\w+|sameterm|langmatches|regex|contains|str(?:starts|ends))$/;

function mayBeTruthValue(expression: Expression): boolean {
  if (expression.kind === "constant")
    return expression.term.termType === "Literal" && xsd("boolean").equals(expression.term.datatype);
  if (expression.kind !== "operator") return expression.kind === "exists";
  const { name, args } = expression;
  if (name === "if" || name === "coalesce") return args.slice(name === "if" ? 1 : 0).some(mayBeTruthValue);
  return TEST.test(name);
}

/** Whether the node divides, or gives a variable a truth value. */
function differsInSql({ kind, name, variable, expression }: Readonly<Record<string, unknown>>): boolean {
  if (kind === "operator") return name === "/";
  return variable !== undefined && expression !== undefined && mayBeTruthValue(expression as Expression);
}

/** Nothing if the store would not give the answer that the engine does, or could reach beyond the data graphs. */
export function placementOf(
  connection: Connection,
  state: State,
  query: Query,
  options: QueryOptions,
): Placement | undefined {
  if (query.kind === "describe" || Object.keys(options.bindings ?? {}).length > 0) return undefined;
  const isVirtual = ({ value }: Term) => Object.hasOwn(options.virtualGraphs ?? {}, value);
  const lacksVersion12 = connection.adapter.cannotHold.includes("triple-terms");
  let hasGraphPattern = false;
  for (const node of nodesIn(query.input)) {
    const { kind, name, iri, direction } = node;
    if (connection.quirks.computesAsSql && differsInSql(node)) return undefined;
    if (kind === "service" || (kind === "function" && !String(iri).startsWith(xsd.iri))) return undefined;
    if (kind === "operator" && (name === "bnode" || (lacksVersion12 && VERSION_1_2.test(String(name)))))
      return undefined;
    if ((kind === "graph" && isVirtual(name as Term)) || (direction && lacksVersion12)) return undefined;
    hasGraphPattern ||= kind === "graph";
  }

  const own = state.graphs.flatMap(([name, size]) => (size > 0 ? termFromText(name) : []));
  const readable = own.filter((graph) => options.mayRead?.(graph) ?? true);
  const asked = options.dataset ?? query.dataset ?? { defaultGraphs: [defaultGraph()] };
  if ([...asked.defaultGraphs, ...(asked.namedGraphs ?? [])].some(isVirtual)) return undefined;
  const among = (wanted: readonly Term[]) => readable.filter((graph) => wanted.some((other) => other.equals(graph)));
  // The name for deleting is the one that means the graph alone, which is what a query needs too.
  const names = (graphs: readonly Term[]) => graphs.map((graph) => connection.target(graph, "delete"));
  const defaults = names(among(asked.defaultGraphs));
  const candidates = asked.namedGraphs ? among(asked.namedGraphs) : readable;
  const named = hasGraphPattern ? names(candidates.filter(({ termType }) => termType !== "DefaultGraph")) : [];

  const isOwnDefault =
    !connection.standIn && among(asked.defaultGraphs).some(({ termType }) => termType === "DefaultGraph");
  if (isOwnDefault && !connection.defaultGraphIri) return defaults.length === 1 ? { namedGraphs: named } : undefined;
  // To some stores an empty list means every graph.
  const iris = (list: string[]) =>
    (list.length > 0 ? list : [connection.layout.node("none")]).map((name) => name.slice(1, -1));
  return { dataset: { defaultGraphs: iris(defaults), namedGraphs: iris(named) } };
}
