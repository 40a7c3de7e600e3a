import { defaultGraph, type Term, termToText, variable } from "@quadlog/rdf-core";
import { type GraphPattern, isUnit, type Operation } from "../algebra/nodes.js";
import { inputsOf } from "../algebra/traversal.js";
import { variablesMentioned } from "../algebra/variables.js";
import { DatasetView } from "../data/dataset-view.js";
import type { Source } from "../data/source.js";
import type { Planner } from "./planner.js";
import { extended, type Row } from "./rows.js";
import type { Scope, Step } from "./step.js";
import { termMatcher } from "./term-pattern.js";

/** Whether the first thing that an operation runs may be a match, which finds the graph by itself. */
export function startsInData(operation: Operation): boolean {
  if (operation.kind === "bgp") return !isUnit(operation);
  if (operation.kind === "join") return operation.inputs.length > 0;
  return ["leftJoin", "minus", "union", "filter", "extend", "project"].includes(operation.kind);
}

/** Whether an operation has no solution in a graph that is not there. */
function needsData(operation: Operation): boolean {
  if (operation.kind === "bgp") return !isUnit(operation);
  if (operation.kind === "join") return operation.inputs.some(needsData);
  if (operation.kind === "union") return operation.inputs.every(needsData);
  return startsInData(operation) && needsData(inputsOf(operation)[0] as Operation);
}

export async function withEachGraph(planner: Planner, operation: Operation, scope: Scope, name: string): Promise<Step> {
  const input = await planner.plan(operation, { ...scope, bound: new Set([...scope.bound, name]) });
  const columns = [planner.columnOf(name)];
  return {
    operator: "each graph",
    children: [input],
    async *run(rows) {
      for (const graph of await scope.data.namedGraphs()) {
        yield* input.run(rows.map((row) => extended(row, columns, [graph]) as Row));
        await planner.guard.breathe();
      }
    },
  };
}

export function virtualGraphOf({ options }: Planner, name: Term): Source | undefined {
  const { virtualGraphs = {}, mayRead } = options;
  const isVirtual = name.termType === "NamedNode" && Object.hasOwn(virtualGraphs, name.value);
  return isVirtual && (mayRead?.(name) ?? true) ? virtualGraphs[name.value] : undefined;
}

export async function planGraph(planner: Planner, { name, input: pattern }: GraphPattern, scope: Scope): Promise<Step> {
  const about = { operator: "graph", detail: () => termToText(name) };
  const virtual = virtualGraphOf(planner, name);
  if (virtual) {
    const data = await DatasetView.of(virtual, undefined, {}, planner.guard);
    const input = await planner.plan(pattern, { ...scope, data, graph: defaultGraph() });
    return { ...about, children: [input], run: input.run };
  }
  // The pattern does not see the graph's variable. If it has one of that name, the two are only joined afterwards.
  const isShadowed = name.termType === "Variable" && variablesMentioned(pattern).has(name.value);
  const graph = isShadowed ? variable(planner.hiddenName()) : name;
  const isGiven = name.termType !== "Variable" || scope.bound.has(name.value);
  const bound = isShadowed && isGiven ? new Set([...scope.bound, graph.value]) : scope.bound;
  const input = await planner.plan(pattern, { ...scope, graph, bound });
  const outer = termMatcher(name, planner.columnOf);
  const inner = termMatcher(graph, planner.columnOf);
  return {
    ...about,
    children: [input],
    async *run(rows) {
      const entering: Row[] = [];
      for (const row of rows) {
        const given = outer.valueIn(row);
        if (given && !needsData(pattern) && !(await scope.data.hasGraph(given))) continue;
        const next = row.slice();
        if (given) inner.unify(next, given);
        entering.push(next);
      }
      if (entering.length === 0) return;
      for await (const batch of input.run(entering)) {
        const named = batch.map((row) => row.slice()).filter((row) => outer.unify(row, inner.valueIn(row) as Term));
        if (named.length > 0) yield named;
      }
    },
  };
}
