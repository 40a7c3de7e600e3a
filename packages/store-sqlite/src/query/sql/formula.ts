import { variablesMentioned } from "@quadlog/sparql-engine/internal";
import type { Expression } from "@quadlog/sparql-engine/subplan";
import type { Formula } from "../plan/nodes.js";
import { type Cell, type Scope, typedText, UNBOUND } from "./cell.js";
import { conditionSql } from "./condition.js";
import { dateFieldSql } from "./date-field.js";
import { existsSql } from "./lookup.js";
import type { Select } from "./select.js";
import type { Statement } from "./statement.js";
import { TermRows } from "./term-rows.js";

/** What an expression reads of a row. */
export interface Reading {
  readonly statement: Statement;
  readonly rows: TermRows;
  cell(name: string): Cell;
  /** The outcome of the EXISTS for which a variable stands, if it does. */
  exists(name: string): string | undefined;
}

/** True where all the formulas are. */
export function filterSql(statement: Statement, select: Select, scope: Scope, formulas: readonly Formula[]): string {
  const reading = readingOf(statement, select, scope, formulas);
  const all = formulas.map(({ expression }) => conditionSql(reading, expression, true)).join("\nAND ");
  // As a condition, AND stops at the first part that fails.
  return reading.rows.wrap(`CASE WHEN ${all} THEN true END`);
}

/** The value of a formula. An error is NULL. */
export function valueCell(statement: Statement, select: Select, scope: Scope, formula: Formula): Cell {
  const { expression } = formula;
  if (expression.kind === "constant") return statement.constant(statement.catalogue.encode(expression.term));
  const reading = readingOf(statement, select, scope, [formula]);
  if (expression.kind === "variable") return reading.cell(expression.name);
  const field = dateFieldSql(reading, expression);
  const called = callSql(reading, "value", expression);
  const sql = field ? `CASE WHEN ${field.guard} THEN ${typedText(field.sql, "integer")} ELSE ${called} END` : called;
  return { sql: reading.rows.wrap(sql), form: "text", nullable: true };
}

/** Has the engine evaluate an expression: as a condition, or to a term's text. */
export function callSql(reading: Reading, kind: "test" | "value", expression: Expression): string {
  const variables = [...variablesMentioned(expression)];
  const parts = variables.flatMap((name) => reading.rows.parts(reading.cell(name)));
  return `quadlog_${kind}(${[reading.statement.callback({ kind, expression, variables }), ...parts].join(", ")})`;
}

function readingOf(statement: Statement, select: Select, scope: Scope, formulas: readonly Formula[]): Reading {
  const outcomes = new Map(
    formulas.flatMap(({ exists }) => [...exists]).map(([name, it]) => [name, existsSql(statement, select, scope, it)]),
  );
  return {
    statement,
    rows: new TermRows(statement),
    exists: (name) => outcomes.get(name),
    cell(name) {
      const outcome = outcomes.get(name);
      if (!outcome) return scope.get(name) ?? UNBOUND;
      return { sql: typedText(`iif(${outcome}, 'true', 'false')`, "boolean"), form: "text", nullable: false };
    },
  };
}
