import {
  Dataset,
  isQuadlogError,
  type Quad,
  QuadlogError,
  type QueryResult,
  type SelectResult,
  type Solution,
  type Term,
} from "@quadlog/rdf-core";
import { answerAlreadyRead } from "@quadlog/rdf-core/internal";
import { HttpError, type QueryOptions as RequestOptions } from "@quadlog/sparql-client";
import { query as evaluate, parseQuery, type Query, type QueryOptions } from "@quadlog/sparql-engine";
import { variablesInScope } from "@quadlog/sparql-engine/internal";
import type { Connection } from "../connection.js";
import { readState, type State } from "../history/state.js";
import { isRounded, withDigits } from "../terms/digits.js";
import { deskolemized } from "../terms/skolem.js";
import { nodesIn, placementOf } from "./placement.js";
import { rewritten } from "./rewrite.js";

/** See `SparqlStore.queryHead`. */
export async function queryHead(
  connection: Connection,
  text: string,
  ordinal: number,
  options: QueryOptions,
): Promise<QueryResult | undefined> {
  const parsed = parseQuery(text, options);
  // A store may expand these before it parses, and then see keywords that the rewriting did not.
  if (/\\u/i.test(text)) return undefined;
  const { state } = await readState(connection);
  if (state.ordinal !== ordinal) return undefined;

  const abandon = new AbortController();
  const signal = options.signal ? AbortSignal.any([options.signal, abandon.signal]) : abandon.signal;
  const result = await answer(connection, state, text, parsed, { ...options, signal }).catch((error: unknown) => {
    const isBeyondIt = error instanceof HttpError && [400, 413, 500, 501].includes(error.status);
    if (isBeyondIt || isQuadlogError(error, "result-cut")) return undefined;
    throw error;
  });
  // By now the store has begun to answer, so it saw this revision unless the head has moved.
  if (!result || (await readState(connection)).state.ordinal === ordinal) return result;
  abandon.abort();
  return undefined;
}

async function answer(
  connection: Connection,
  state: State,
  text: string,
  parsed: Query,
  options: QueryOptions,
): Promise<QueryResult | undefined> {
  const placement = placementOf(connection, state, parsed, options);
  if (!placement) return undefined;
  const inScope = [...variablesInScope(parsed.input)];
  const inTemplate = new Set(
    Array.from(nodesIn("template" in parsed && parsed.template), (node) => node.termType === "Variable" && node.value),
  );
  const variables = parsed.kind === "construct" ? inScope.filter((name) => inTemplate.has(name)) : inScope;
  const body = rewritten(text, {
    projection: listed(variables) || "(1 AS ?quadlogRow)",
    namedGraphs: placement.namedGraphs,
  });
  const declared = Object.entries(parsed.prefixes ?? {}).filter(([label]) => body.includes(`${label}:`));
  const prologue =
    (parsed.base ? `BASE <${parsed.base}>\n` : "") +
    declared.map(([label, iri]) => `PREFIX ${label}: <${iri}>\n`).join("");
  // The engine takes no limit for none, where the connection has one for its own requests.
  const request = {
    ...placement.dataset,
    signal: options.signal,
    timeout: options.timeout ?? Number.POSITIVE_INFINITY,
  };

  if (parsed.kind === "ask") return { kind: "ask", value: await connection.client.ask(prologue + body, request) };
  const rows = await select(connection, { prologue, body, variables, request });
  if (parsed.kind !== "construct") return { kind: "select", variables, [Symbol.asyncIterator]: rows };
  return { kind: "graph", [Symbol.asyncIterator]: () => construct(parsed, variables, rows()) };
}

const listed = (variables: readonly string[]) => variables.map((name) => `?${name}`).join(" ");

interface Selection {
  readonly prologue: string;
  readonly body: string;
  readonly variables: readonly string[];
  readonly request: RequestOptions;
}

async function select(connection: Connection, { prologue, body, variables, request }: Selection) {
  const { digitsOf } = connection.quirks;
  const digits = (name: string) => `quadlogDigits${variables.indexOf(name)}`;
  let source: SelectResult | Solution[];
  if (digitsOf) {
    const rows = await connection.select(prologue + body, request);
    const rounded = variables.filter((name) => rows.some((row) => isRounded(row[name])));
    const extra = rounded.map((name) => `(${digitsOf(`?${name}`)} AS ?${digits(name)})`).join(" ");
    source = extra
      ? await connection.select(`${prologue}SELECT ${listed(variables)} ${extra} { { ${body} } }`, request)
      : rows;
  } else source = await connection.client.select(prologue + body, request);

  let isRead = false;
  return async function* (): AsyncGenerator<Solution, void> {
    if (isRead) throw answerAlreadyRead();
    isRead = true;
    let count = 0;
    for await (const stored of source) {
      const row: Record<string, Term> = Object.create(null);
      for (const name of variables) {
        const term = stored[name];
        if (term) row[name] = deskolemized(digitsOf ? withDigits(term, stored[digits(name)]) : term);
      }
      count++;
      yield row;
    }
    // Caps are round numbers, and not every store says when it stops at one.
    if (
      count === 0 ||
      count % 100 !== 0 ||
      new RegExp(`\\bLIMIT\\s+${count}(?:\\s+OFFSET\\s+\\d+)?\\s*$`, "i").test(body)
    )
      return;
    const [all] = await connection.select(`${prologue}SELECT (COUNT(*) AS ?quadlogCount) { { ${body} } }`, request);
    if (Number(all?.quadlogCount?.value) > count) {
      throw new QuadlogError("result-cut", `the store gave ${count} of the answer's ${all?.quadlogCount?.value} rows`, {
        hint: "Raise its cap, or ask for the answer in pages, with ORDER BY, LIMIT and OFFSET.",
      });
    }
  };
}

const ROWS_AT_ONCE = 10_000;

/** The engine fills the template, so that the store need only give rows: Virtuoso cuts a graph short without a word. */
async function* construct(
  query: Query,
  variables: readonly string[],
  solutions: AsyncIterable<Solution>,
): AsyncGenerator<Quad, void> {
  let rows: (Term | undefined)[][] = [];
  async function* filled(): AsyncGenerator<Quad, void> {
    const result = await evaluate(new Dataset(), {
      ...query,
      dataset: undefined,
      input: { kind: "values", variables, rows },
    });
    if (result.kind === "graph") yield* result;
    rows = [];
  }
  for await (const solution of solutions) {
    if (rows.push(variables.map((name) => solution[name])) === ROWS_AT_ONCE) yield* filled();
  }
  yield* filled();
}
