import { xsd } from "@quadlog/rdf-core";
import type { Aggregate } from "@quadlog/sparql-engine/subplan";
import type { NodeOf } from "../plan/nodes.js";
import { SUM } from "../run/exact-sum.js";
import { attachCounted } from "./attach.js";
import { type Cell, type Scope, UNBOUND } from "./cell.js";
import { valueCell } from "./formula.js";
import { exactTypes, SHORT } from "./numbers.js";
import { Select } from "./select.js";
import type { Statement } from "./statement.js";
import { project, type Query } from "./subquery.js";
import { TermRows } from "./term-rows.js";

/** Two SELECTs: the inner works out what each row adds, so that only this is sorted into groups. */
export function groupQuery(statement: Statement, group: NodeOf<"group">, seeds: Scope, runs: number): Query {
  const inner = new Select(runs);
  const scope = attachCounted(statement, inner, group.input, seeds);
  const alias = statement.alias("g");
  const passed = new Map<string, Cell>();
  const pass = (sql: string) => {
    if (!passed.has(sql)) passed.set(sql, { ...UNBOUND, sql });
    return `${alias}.c${[...passed.keys()].indexOf(sql)}`;
  };

  const results = new Map<string, Cell>();
  for (const name of group.keys) {
    const cell = scope.get(name) ?? UNBOUND;
    results.set(name, { ...cell, sql: pass(cell.sql) });
  }
  const clauses = results.size > 0 ? [`GROUP BY ${[...results.values()].map(({ sql }) => sql).join(", ")}`] : [];
  for (const { aggregate, formula } of group.aggregates) {
    const solution = () => `json_array(${[...scope.values()].map(({ sql }) => sql).join(", ")})`;
    const cell = formula
      ? aggregateCell(statement, aggregate, valueCell(statement, inner, scope, formula), pass)
      : count(aggregate.distinct ? `DISTINCT ${pass(solution())}` : "*");
    results.set(aggregate.variable, cell);
  }

  const outer = new Select();
  const computes = [...passed.keys()].some((sql) => sql.includes("("));
  outer.from(`(${project(inner, passed, "", ...(computes ? ["LIMIT -1 OFFSET 0"] : [])).sql}) ${alias}`);
  // With no aggregate in its columns, SQL would not make the one group.
  if (results.size === 0) return { sql: "SELECT 1 AS c0", columns: results };
  return project(outer, results, "", ...clauses);
}

const count = (what: string): Cell => ({ sql: `count(${what})`, form: "count", nullable: false });

function aggregateCell(statement: Statement, aggregate: Aggregate, cell: Cell, pass: (sql: string) => string): Cell {
  const { name, distinct } = aggregate;
  if (name === "count") return count(distinct ? `DISTINCT ${pass(cell.sql)}` : cell.nullable ? pass(cell.sql) : "*");
  if (name === "sample" || (cell.form === "count" && (name === "min" || name === "max"))) {
    return { ...cell, nullable: true, sql: `${name === "max" ? "max" : "min"}(${pass(cell.sql)})` };
  }

  const rows = new TermRows(statement);
  const packed = rows.parts(cell).join(" || ' ' || ");
  const result = (sql: string): Cell => ({ sql, form: "text", nullable: true });
  if ((name === "min" || name === "max") && cell.form === "id") {
    // SQL finds the extreme of those that have a key. The engine finds that of the others, and picks one of the two.
    const v = pass(rows.wrap(`coalesce(${keyedText(statement, rows.of(cell))}, '~' || ${packed})`));
    const callback = statement.callback({ kind: "aggregate", aggregate });
    return result(`quadlog_result(${callback}, quadlog_aggregate(${callback}, substr(${v}, 2)) FILTER (WHERE ${v} >= '~'),
substr(${name}(${v}) FILTER (WHERE ${v} < '~'), ${KEY_DIGITS + 1}))`);
  }
  if ((name !== "sum" && name !== "avg") || distinct || cell.form !== "id") {
    const callback = statement.callback({ kind: "aggregate", aggregate });
    return result(`quadlog_result(${callback}, quadlog_aggregate(${callback}, ${pass(rows.wrap(packed))}))`);
  }

  // Short integers and decimals are added in SQL, as whole millionths. The engine adds whatever else there is.
  const t = rows.of(cell);
  const { nearest, isShort } = millionths(statement, t);
  const isDecimal = `(${t}.datatype = ${statement.catalogue.datatype("decimal")})`;
  const v = pass(rows.wrap(`CASE WHEN ${isShort} THEN ${nearest} * 2 + ${isDecimal} ELSE coalesce(${packed}, '') END`));
  const short = (sql: string) => `${sql} FILTER (WHERE ${v} < '')`;
  const rest = statement.callback({ kind: "aggregate", aggregate: { ...aggregate, name: "sum" } });
  return result(`quadlog_total(${statement.callback({ kind: "total", mean: name === "avg" })},
${short(`sum(${v} >> ${SUM.lowBits + 1})`)} || '', ${short(`sum(${v} >> 1 & ${2 ** SUM.lowBits - 1})`)} || '',
${short(`max(${v} & 1)`)}, quadlog_aggregate(${rest}, ${v}) FILTER (WHERE ${v} >= ''), count(*))`);
}

/** The number of the row `t` in whole millionths, and when that is its exact value. */
function millionths(statement: Statement, t: string): { nearest: string; isShort: string } {
  const nearest = `CAST(${t}.number * ${SUM.unit} + sign(${t}.number) * 0.5 AS INTEGER)`;
  const isShort = `${t}.datatype IN (${exactTypes(statement)}) AND ${SHORT(t)} AND abs(${t}.number) < ${SUM.below}
AND ${nearest} / ${SUM.unit}.0 = ${t}.number`;
  return { nearest, isShort };
}

const KEY_DIGITS = 18;

/**
 * For short integers and decimals, and for times in whole seconds and dates, in that order as in ORDER BY: digits that
 * sort as the value does, and then the term's text, which decides between spellings. NULL for all else.
 */
function keyedText(statement: Statement, t: string): string {
  const { nearest, isShort } = millionths(statement, t);
  const types = (["integer", "decimal", "dateTime", "date"] as const).map(
    (name) => `WHEN ${statement.catalogue.datatype(name)} THEN '"^^<${xsd(name).value}>'`,
  );
  const offset = (rank: number) => `${rank}${"0".repeat(KEY_DIGITS - 1)}`;
  const moment = (name: string, rank: number) =>
    `WHEN ${t}.datatype = ${statement.catalogue.datatype(name)} AND instr(${t}.value, '.') = 0 THEN ${offset(rank)} + CAST(${t}.number AS INTEGER)`;
  return `CASE WHEN ${isShort} THEN ${offset(2)} + ${nearest}
${moment("dateTime", 4)}
${moment("date", 6)} END
|| '"' || ${t}.value || CASE ${t}.datatype ${types.join(" ")} END`;
}
