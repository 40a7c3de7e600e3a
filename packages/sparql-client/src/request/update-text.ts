import {
  type DefaultGraph,
  hasBlankNode,
  namedNode,
  type Quad,
  QuadlogError,
  quadToText,
  statementFault,
} from "@quadlog/rdf-core";
import { type Iri, listOf, type OneOrMany } from "../options.js";
import { sparqlTerm } from "./template.js";

export type GraphReference = Iri | DefaultGraph | "default";

export interface LoadOperation {
  readonly from: Iri;
  readonly to?: GraphReference;
  readonly silent?: boolean;
}

export interface GraphOperation<Graph = GraphReference | "named" | "all"> {
  readonly graph: OneOrMany<Graph>;
  readonly silent?: boolean;
}

export interface TransferOperation<Source = GraphReference> {
  readonly from: Source;
  readonly to: GraphReference;
  readonly silent?: boolean;
}

export function iriOf(iri: Iri): string {
  const value = typeof iri === "string" ? iri : iri.value;
  sparqlTerm(namedNode(value));
  return value;
}

export function isDefault(graph: GraphReference): graph is DefaultGraph | "default" {
  return typeof graph === "string" ? graph === "default" : graph.termType === "DefaultGraph";
}

function graphText(graph: GraphReference, keyword = "GRAPH "): string {
  return isDefault(graph) ? "DEFAULT" : `${keyword}<${iriOf(graph)}>`;
}

const opening = (keyword: string, silent?: boolean) => (silent ? `${keyword} SILENT` : keyword);

export function loadText({ from, to = "default", silent }: LoadOperation): string {
  return `${opening("LOAD", silent)} <${iriOf(from)}>${isDefault(to) ? "" : ` INTO ${graphText(to)}`}`;
}

export function graphOperationText(keyword: "CLEAR" | "CREATE" | "DROP", { graph, silent }: GraphOperation): string {
  const target = (name: GraphReference) => {
    if (keyword === "CREATE") return `GRAPH <${iriOf(name as Iri)}>`;
    return name === "named" || name === "all" ? name.toUpperCase() : graphText(name);
  };
  return listOf(graph)
    .map((name) => `${opening(keyword, silent)} ${target(name)}`)
    .join(" ;\n");
}

export function transferText(keyword: string, { from, to, silent }: TransferOperation<OneOrMany<GraphReference>>) {
  return listOf(from)
    .map((source) => `${opening(keyword, silent)} ${graphText(source, "")} TO ${graphText(to, "")}`)
    .join(" ;\n");
}

export function checkStatement(statement: Quad): void {
  const fault =
    statementFault(statement) ??
    (statement.graph.termType === "BlankNode" ? "SPARQL cannot name a graph by a blank node" : undefined);
  if (fault) throw unsendable(statement, fault);
}

function unsendable(statement: Quad, why: string, hint?: string): QuadlogError {
  const details = [quadToText(statement)];
  return new QuadlogError("invalid-statement", `a statement cannot be sent: ${why}`, { details, hint });
}

/** The statements in braces, each in its graph. */
function quadData(statements: Iterable<Quad>): string {
  const graphs = new Map<string, string[]>();
  for (const statement of statements) {
    checkStatement(statement);
    const graph = sparqlTerm(statement.graph);
    const lines = graphs.get(graph) ?? [];
    graphs.set(graph, lines);
    lines.push(`${[statement.subject, statement.predicate, statement.object].map(sparqlTerm).join(" ")} .\n`);
  }
  const blocks = Array.from(graphs, ([graph, lines]) =>
    graph ? `GRAPH ${graph} {\n${lines.join("")}}\n` : lines.join(""),
  );
  return `{\n${blocks.join("")}}`;
}

export function dataText(keyword: "INSERT" | "DELETE", statements: readonly Quad[]): string {
  if (statements.length === 0) return "";
  const withBlankNode = statements.find(hasBlankNode);
  if (!withBlankNode) return `${keyword} DATA ${quadData(statements)}`;
  // This means the same as INSERT DATA, in which Virtuoso refuses blank nodes.
  if (keyword === "INSERT") return `INSERT ${quadData(statements)} WHERE { }`;
  throw unsendable(withBlankNode, "DELETE DATA takes no blank nodes", "Match them with variables in DELETE WHERE.");
}
