import { type QuadlogError, type SelectResult, type Solution, termToText } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import type { Operation, Query } from "@quadlog/sparql-engine";
import type { DataGraph } from "../validation/data-graph.js";

/** A SELECT query of a shape. The SPARQL engine is loaded only for shapes that have one. */
export class Select {
  #parsed: Query | undefined;

  constructor(
    private readonly text: string,
    private readonly bindsThis: boolean,
    private readonly fault: (problem: string) => QuadlogError,
  ) {}

  async parse(): Promise<Query> {
    if (this.#parsed) return this.#parsed;
    const { parseQuery } = await import("@quadlog/sparql-engine");
    let parsed: Query;
    try {
      parsed = parseQuery(this.text);
    } catch (error) {
      throw this.fault(`the query is not SPARQL: ${messageOf(error)}`);
    }
    const obstacle = obstacleIn(parsed, this.bindsThis);
    if (obstacle) throw this.fault(`the query may not use ${obstacle}`);
    this.#parsed = parsed;
    return parsed;
  }

  async run(data: DataGraph, bindings: Solution): Promise<Solution[]> {
    const { query } = await import("@quadlog/sparql-engine");
    const result = await query(data.snapshot, await this.parse(), {
      bindings,
      dataset: { defaultGraphs: await data.graphs() },
      mayRead: (graph) => data.includes(termToText(graph)),
      signal: data.signal,
    });
    const rows: Solution[] = [];
    for await (const row of result as SelectResult) rows.push(row);
    return rows;
  }
}

/** https://www.w3.org/TR/shacl/#pre-binding rules out the forms in which binding `$this` has no clear meaning. */
function obstacleIn(query: Query, bindsThis: boolean): string | undefined {
  if (query.kind !== "select") return query.kind.toUpperCase();
  if (query.dataset) return "FROM";
  const parts = new Set<object>([query.input]);
  for (const part of parts) {
    for (const inner of Object.values(part)) if (typeof inner === "object" && inner !== null) parts.add(inner);
    const { termType, value, name } = part as Record<string, unknown>;
    const node = part as Operation;
    if ((termType === "Variable" ? value : name) === "shapesGraph") return "$shapesGraph";
    if (node.kind === "service") return "SERVICE";
    if (node.kind === "project" && !node.variables.includes("this")) return "a SELECT without $this";
    if (!bindsThis) continue;
    if (node.kind === "minus" || node.kind === "values") return node.kind.toUpperCase();
    if (node.kind === "extend" && node.variable === "this") return "AS $this";
  }
  return undefined;
}
