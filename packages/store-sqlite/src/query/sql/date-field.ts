import type { Expression } from "@quadlog/sparql-engine/subplan";
import type { Reading } from "./formula.js";

/** Where each field stands in a date or time that has a `terms.number`: such a one is valid, and spelt in the usual way. */
const FIELDS: Readonly<Record<string, string>> = { year: "1, 4", month: "6, 2", day: "9, 2" };

/** YEAR, MONTH or DAY of a variable as an SQL integer, and what must hold for that to be right. */
export function dateFieldSql(reading: Reading, expression: Expression): { sql: string; guard: string } | undefined {
  if (expression.kind !== "operator" || !Object.hasOwn(FIELDS, expression.name)) return undefined;
  const [argument] = expression.args;
  const cell = argument?.kind === "variable" ? reading.cell(argument.name) : undefined;
  if (cell?.form !== "id") return undefined;
  const t = reading.rows.of(cell);
  const types = ["date", "dateTime"].map((name) => reading.statement.catalogue.datatype(name));
  return {
    sql: `CAST(substr(${t}.value, ${FIELDS[expression.name]}) AS INTEGER)`,
    guard: `${t}.number IS NOT NULL AND ${t}.datatype IN (${types})`,
  };
}
