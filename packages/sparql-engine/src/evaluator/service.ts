import { blankNodesIn, defaultGraph, isQuadlogError, QuadlogError, type Term, termToText } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import { withFreshNodes } from "../algebra/fresh-nodes.js";
import type { Operation, Service } from "../algebra/nodes.js";
import { certainVariables, variablesInScope } from "../algebra/variables.js";
import { DatasetView } from "../data/dataset-view.js";
import { legalNames, toSparql } from "../printing/to-sparql.js";
import type { Planner } from "./planner.js";
import { append, Batcher, bytesOf, extended, keyOf, type Row } from "./rows.js";
import type { Scope, Step } from "./step.js";
import { termMatcher } from "./term-pattern.js";

/** How many rows of values go into one request. */
const ROWS_A_REQUEST = 200;

/** SILENT hides a failure of the other side, but not that this request has reached a limit. */
export function rethrowLimit(error: unknown, check: () => void): void {
  check();
  if (isQuadlogError(error, "memory-limit")) throw error;
}

// https://www.w3.org/TR/sparql11-federated-query/
export async function planService(planner: Planner, service: Service, scope: Scope): Promise<Step> {
  const { guard, options } = planner;
  const name = termMatcher(service.name, planner.columnOf);
  const steps = new Map<string, Promise<Step>>();
  const children: Step[] = [];

  async function planAt(endpoint: Term | undefined): Promise<Step> {
    if (endpoint?.termType !== "NamedNode") {
      throw new QuadlogError("service-failed", `SERVICE ${termToText(service.name)} does not name an endpoint`, {
        hint: "Bind the variable to an IRI in the same group.",
      });
    }
    const source = await options.localService?.(endpoint.value);
    if (!source) return remoteStep(planner, service.input, endpoint.value, scope);
    const data = await DatasetView.of(source, undefined, options, guard);
    const step = await planner.plan(service.input, { ...scope, data, graph: defaultGraph() });
    children.push(step);
    return step;
  }

  const stepAt = (endpoint: Term | undefined) => {
    const key = endpoint ? termToText(endpoint) : "";
    if (!steps.has(key)) steps.set(key, planAt(endpoint));
    return steps.get(key) as Promise<Step>;
  };

  async function* silently(endpoint: Term | undefined, rows: Row[]): AsyncGenerator<Row[]> {
    using memory = guard.account("SERVICE SILENT");
    let batches: Row[][] = [];
    try {
      for await (const batch of (await stepAt(endpoint)).run(rows)) {
        for (const row of batch) memory.hold(bytesOf(row));
        batches.push(batch);
      }
    } catch (error) {
      rethrowLimit(error, guard.check);
      batches = [rows];
    }
    yield* batches;
  }

  if (service.name.termType === "NamedNode" && !service.silent) await stepAt(service.name);
  return {
    operator: "service",
    detail: () => termToText(service.name),
    children,
    async *run(rows) {
      const byEndpoint = new Map<string | undefined, Row[]>();
      for (const row of rows) append(byEndpoint, name.valueIn(row)?.value, row);
      for (const some of byEndpoint.values()) {
        const endpoint = name.valueIn(some[0] as Row);
        yield* service.silent ? silently(endpoint, some) : (await stepAt(endpoint)).run(some);
      }
    },
  };
}

function remoteStep(planner: Planner, pattern: Operation, endpoint: string, scope: Scope): Step {
  const { guard, options } = planner;
  const { fetcher } = options;
  const variables = [...variablesInScope(pattern)];
  const inputs = variables.filter((name) => scope.bound.has(name) && certainVariables(pattern).has(name));
  const inputColumns = planner.columnsOf(inputs);
  const inputPlaces = inputs.map((name) => variables.indexOf(name));
  const columns = planner.columnsOf(variables);

  async function* solutions(values: (Term | undefined)[][]): AsyncGenerator<(Term | undefined)[]> {
    const input: Operation =
      inputs.length > 0
        ? { kind: "join", inputs: [{ kind: "values", variables: inputs, rows: values }, pattern] }
        : pattern;
    const projection: Operation = { kind: "project", input, variables };
    const names = variables.map(legalNames(projection));
    // The labels in an answer mean nothing outside it, and must not meet those of our data.
    const local = withFreshNodes();
    if (!fetcher?.query) {
      throw new QuadlogError("fetch-refused", `SERVICE <${endpoint}> is not allowed here`, {
        hint: "The engine reaches other endpoints only through a fetcher that its caller supplies.",
      });
    }
    try {
      const result = await fetcher.query(endpoint, toSparql({ kind: "select", input: projection }), {
        signal: guard.stopped,
      });
      if (result.kind !== "select") throw new Error("its answer is not a table");
      for await (const solution of result) {
        yield names.map((name) => solution[name] && local(solution[name]));
      }
    } catch (cause) {
      guard.check();
      if (isQuadlogError(cause, "fetch-refused")) throw cause;
      throw new QuadlogError("service-failed", `SERVICE <${endpoint}> failed: ${messageOf(cause)}`, {
        cause,
        hint: "With SERVICE SILENT, the query goes on without it.",
      });
    }
  }

  return {
    operator: "endpoint",
    children: [],
    async *run(rows) {
      const byKey = new Map<string, Row[]>();
      for (const row of rows) {
        const isLocal = inputColumns.some((column) => [...blankNodesIn(row[column] as Term)].length > 0);
        if (!isLocal) append(byKey, keyOf(row, inputColumns), row);
      }
      const values = Array.from(byKey.values(), ([row]) => inputColumns.map((column) => row?.[column]));
      const out = new Batcher();
      for (let at = 0; at < values.length; at += ROWS_A_REQUEST) {
        for await (const solution of solutions(values.slice(at, at + ROWS_A_REQUEST))) {
          for (const row of byKey.get(keyOf(solution, inputPlaces)) ?? []) {
            const next = extended(row, columns, solution);
            if (next && out.add(next)) yield out.take();
          }
          if (guard.isDue()) await guard.pause();
        }
      }
      if (!out.isEmpty) yield out.take();
    },
  };
}
