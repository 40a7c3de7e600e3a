import { printable } from "@quadlog/rdf-core/internal";
import type { Query } from "./algebra/nodes.js";
import type { Source } from "./data/source.js";
import type { Step } from "./evaluator/step.js";
import type { QueryOptions } from "./options.js";
import { start } from "./query.js";
import { parseQueryOnce } from "./syntax/recent-queries.js";

export interface PlanNode {
  /** Such as `join`, `filter` or `match`. A subplan that the source runs is `store`. Not stable between releases. */
  readonly operator: string;
  /** The pattern or expression; for `store`, the source's own account, such as SQL. */
  readonly detail?: string;
  readonly inStore: boolean;
  /** The rows expected for each row that goes in. */
  readonly estimate?: number;
  /** The rows that came out, if the query was run. */
  readonly rows?: number;
  readonly children: readonly PlanNode[];
}

export interface Explanation {
  readonly plan: PlanNode;
  /** The plan as an indented tree. */
  readonly text: string;
  /** How long planning and running took. */
  readonly milliseconds: number;
}

export interface ExplainOptions extends QueryOptions {
  /** With `false` the query is only planned. By default it also runs, its answer is dropped, and rows are counted. */
  readonly run?: boolean;
}

/** How a query runs: its steps, their estimates and actual rows, and what runs inside the store. */
export async function explain(
  source: Source,
  request: string | Query,
  options: ExplainOptions = {},
): Promise<Explanation> {
  const { run = true } = options;
  const parsed = typeof request === "string" ? parseQueryOnce(request, options) : request;
  const began = performance.now();
  const { solved, answer } = await start(source, parsed, options, run);
  const result = run ? await answer() : undefined;
  if (result && result.kind !== "ask") for await (const _ of result);
  const milliseconds = performance.now() - began;
  const plan = nodeOf(solved.step);
  return { plan, text: printable(`${linesOf(plan).join("\n")}\n`), milliseconds };
}

function nodeOf({ operator, detail, inStore = false, estimate, rows, children }: Step): PlanNode {
  return { operator, detail: detail?.(), inStore, estimate, rows, children: children.map(nodeOf) };
}

function linesOf({ operator, detail = "", inStore, estimate, rows, children }: PlanNode): string[] {
  const figures = [
    ...(estimate === undefined
      ? []
      : [`estimated ${estimate < 10 ? Number(estimate.toFixed(1)) : Math.round(estimate)}`]),
    ...(rows === undefined ? [] : [`${rows} ${rows === 1 ? "row" : "rows"}`]),
  ];
  const head = [operator, !inStore && detail, figures.length > 0 && `[${figures.join(", ")}]`]
    .filter(Boolean)
    .join(" ");
  const below = inStore ? detail.split("\n").map((line) => `| ${line}`) : children.flatMap(linesOf);
  return [head, ...below.map((line) => `  ${line}`)];
}
