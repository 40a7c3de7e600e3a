import {
  conciseBoundedDescription,
  defaultGraph,
  inGraph,
  type Quad,
  QuadlogError,
  type QuadSource,
  type QueryResult,
  quadToKey,
  type Solution,
  type Term,
  termToText,
} from "@quadlog/rdf-core";
import { answerAlreadyRead } from "@quadlog/rdf-core/internal";
import type { Operation, Query } from "./algebra/nodes.js";
import { validate } from "./algebra/validate.js";
import { variablesInScope, variablesInTerms } from "./algebra/variables.js";
import type { Source } from "./data/source.js";
import { Guard } from "./evaluator/guard.js";
import { type Solved, solve } from "./evaluator/solve.js";
import { compileTemplate } from "./evaluator/template.js";
import { selection } from "./optimiser/optimise.js";
import type { QueryOptions } from "./options.js";
import { parseQueryOnce } from "./syntax/recent-queries.js";

/**
 * Runs a query, given as text or as algebra. Rows and statements are computed as they are read; leave the loop to stop.
 *
 * ```ts
 * const result = await query(dataset, "SELECT ?name { ?who foaf:name ?name }", { bindings: { who: ada } });
 * if (result.kind === "select") for await (const { name } of result) console.log(name?.value);
 * ```
 */
export async function query(source: Source, request: string | Query, options: QueryOptions = {}): Promise<QueryResult> {
  return (await start(source, request, options, false)).answer();
}

const patterns = new WeakMap<Query, Operation>();

/** Plans a query. `answer` runs it. */
export async function start(source: Source, request: string | Query, options: QueryOptions, counting: boolean) {
  const guard = new Guard(options);
  if (typeof request !== "string") validate(request);
  const parsed = typeof request === "string" ? parseQueryOnce(request, options) : request;
  const input = patterns.get(parsed) ?? solutionsOf(parsed);
  patterns.set(parsed, input);
  const problem = { input, dataset: parsed.dataset, base: parsed.base };
  const solved = await guard.race(solve(source, problem, options, guard, counting));

  async function answer(): Promise<QueryResult> {
    switch (parsed.kind) {
      case "select": {
        const variables = [...variablesInScope(problem.input)];
        return { kind: "select", variables, ...readOnce(select(solved, variables), guard) };
      }
      case "ask":
        for await (const _ of readOnce(solved.batches(), guard)) return { kind: "ask", value: true };
        return { kind: "ask", value: false };
      case "construct":
        return { kind: "graph", ...readOnce(construct(solved, parsed.template, guard), guard) };
      case "describe":
        return { kind: "graph", ...readOnce(describe(solved, parsed.terms, options, guard), guard) };
    }
  }
  return { solved, answer };
}

/** The pattern, projected on what the form of the query reads. */
function solutionsOf(request: Query): Operation {
  const projected = (terms: readonly Term[]): Operation => ({
    kind: "project",
    input: request.input,
    variables: [...new Set(variablesInTerms(terms))],
  });
  switch (request.kind) {
    case "select":
      return selection(request.input);
    case "ask":
      return { kind: "slice", input: projected([]), offset: 0, limit: 1 };
    case "construct":
      return projected(request.template);
    case "describe":
      return { kind: "distinct", input: projected(request.terms) };
    default:
      throw new QuadlogError("wrong-form", "this is an update, not a query", { hint: "Run it as an update." });
  }
}

async function* select({ batches, columnOf }: Solved, variables: readonly string[]): AsyncGenerator<Solution[]> {
  const columns = variables.map(columnOf);
  for await (const batch of batches()) {
    yield batch.map((row) => {
      const solution: Record<string, Term> = Object.create(null);
      for (let at = 0; at < columns.length; at++) {
        const term = row[columns[at] as number];
        if (term) solution[variables[at] as string] = term;
      }
      return solution;
    });
  }
}

async function* construct({ batches, columnOf }: Solved, template: readonly Quad[], guard: Guard) {
  const fill = compileTemplate(template, columnOf);
  // A statement that comes twice does no harm, so a very big answer forgets what it has sent and does not fail.
  const mostRemembered = Math.min(guard.memoryLimit / 1000, 10_000_000);
  const seen = new Set<string>();
  for await (const batch of batches()) {
    if (seen.size > mostRemembered) seen.clear();
    yield batch.flatMap(fill).filter((statement) => seen.size < seen.add(quadToKey(statement)).size);
  }
}

const DESCRIBED_AT_ONCE = 64;

async function* describe(solved: Solved, terms: readonly Term[], options: QueryOptions, guard: Guard) {
  const columns = variablesInTerms(terms).map(solved.columnOf);
  using memory = guard.account("DESCRIBE");
  async function* resources(): AsyncGenerator<Term> {
    const seen = new Set<string>();
    yield* terms.filter((term) => term.termType !== "Variable");
    for await (const batch of solved.batches()) {
      for (const term of batch.flatMap((row) => columns.map((column) => row[column]))) {
        if (term && memory.isNew(seen, termToText(term))) yield term;
      }
    }
  }
  const graph: QuadSource = {
    async *match(subject, predicate, object) {
      await guard.breathe();
      for await (const statement of solved.data.match(subject, predicate, object, defaultGraph())) {
        yield inGraph(statement, defaultGraph());
        if (guard.isDue()) await guard.pause();
      }
    },
  };
  let batch: Quad[] = [];
  let subject: Term | undefined;
  for await (const statement of conciseBoundedDescription(graph, resources(), options.describe)) {
    // What has been described is remembered, and with incoming statements each of those too.
    if (options.describe?.nonSubjects === "incoming") memory.hold(80 + quadToKey(statement).length);
    else if (!statement.subject.equals(subject)) memory.hold(80 + statement.subject.value.length);
    subject = statement.subject;
    if (batch.push(statement) < DESCRIBED_AT_ONCE) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

/** The items of the batches, one by one, within the limits. */
function readOnce<Item>(batches: AsyncIterable<readonly Item[]>, guard: Guard): AsyncIterable<Item> {
  let isRead = false;
  return {
    async *[Symbol.asyncIterator]() {
      if (isRead) throw answerAlreadyRead();
      isRead = true;
      const iterator = batches[Symbol.asyncIterator]();
      let isWaiting = false;
      try {
        for (;;) {
          await guard.breathe();
          isWaiting = true;
          const { done, value } = await guard.race(iterator.next());
          isWaiting = false;
          if (done) return;
          for (const item of value) {
            if (guard.signal?.aborted) guard.check();
            yield item;
          }
        }
      } finally {
        guard.stop();
        // Closing waits behind a read that is under way, and that one may never end.
        const closed = iterator.return?.();
        if (isWaiting) closed?.catch(() => {});
        else await closed;
      }
    },
  };
}
