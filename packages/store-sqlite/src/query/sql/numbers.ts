import { literalValue } from "@quadlog/sparql-engine/internal";
import type { Expression } from "@quadlog/sparql-engine/subplan";
import { numberOf } from "../../terms/number-of.js";
import { dateFieldSql } from "./date-field.js";
import type { Reading } from "./formula.js";
import type { Statement } from "./statement.js";

/** Decimals of up to this many digits have a double each, so equal doubles mean equal values. */
const SAFE_DIGITS = 15;

export const SHORT = (t: string) => `octet_length(${t}.value) <= ${SAFE_DIGITS}`;

function typesBut({ catalogue }: Statement, names: readonly string[]): number[] {
  const others = ["boolean", "date", "dateTime", "float", ...names].map((name) => catalogue.datatype(name));
  return [...catalogue.datatypes.values()].filter((id) => !others.includes(id));
}

/** Without `xsd:float`, beside which other numbers are rounded further than `terms.number` is. */
export const numericTypes = (statement: Statement) => typesBut(statement, []);
export const exactTypes = (statement: Statement) => typesBut(statement, ["double"]);

/** A value as a double. */
interface Approximate {
  readonly sql: string;
  /** What must hold for it to be of the kind asked for. */
  readonly guards: readonly string[];
  /** For a term, which is merely rounded: when an equal double means an equal value. */
  readonly isExact?: string;
  /** Bounds the sizes of all that went into it, and so its error. */
  readonly magnitude: string;
}

/** `WHEN … THEN …` for each kind of value whose comparison `terms.number` can settle. */
export function comparisonsByNumber(reading: Reading, operator: string, args: readonly Expression[]): string[] {
  return (["number", "date", "dateTime"] as const).flatMap((kind) => {
    const operands = args.map((argument) => approximate(reading, argument, kind));
    const [a, b] = operands;
    if (!a || !b) return [];
    // Rounding never turns an order round. After arithmetic, only a clear difference counts.
    const isClear =
      a.isExact && b.isExact
        ? `(${a.sql} <> ${b.sql} OR ${a.sql} = ${b.sql} AND ${a.isExact} AND ${b.isExact})`
        : `abs(${a.sql} - ${b.sql}) > (${a.magnitude} + ${b.magnitude}) * 1e-9`;
    return [`WHEN ${[...a.guards, ...b.guards, isClear].join(" AND ")} THEN ${a.sql} ${operator} ${b.sql}`];
  });
}

function approximate(
  reading: Reading,
  expression: Expression,
  kind: "number" | "date" | "dateTime",
): Approximate | undefined {
  const { statement } = reading;
  // The small addend covers what is lost where a value is too tiny for a double.
  const leaf = (sql: string, guards: string[], isExact: string) => ({
    sql,
    guards,
    isExact,
    magnitude: `(abs(${sql}) + 1e-30)`,
  });
  if (expression.kind === "constant") {
    const { term } = expression;
    if (term.termType !== "Literal") return undefined;
    const { type } = literalValue(term);
    const number = numberOf(term);
    if (number === null || (["integer", "decimal", "double"].includes(type) ? "number" : type) !== kind)
      return undefined;
    const isExact = kind === "number" ? term.value.length <= SAFE_DIGITS : !term.value.includes(".");
    return leaf(statement.parameter(number), [], String(isExact));
  }
  if (expression.kind === "variable") {
    const cell = reading.cell(expression.name);
    if (cell.form === "count") return kind === "number" ? leaf(`(${cell.sql} + 0.0)`, [], "true") : undefined;
    if (cell.form === "text") return undefined;
    const t = reading.rows.of(cell);
    const types = kind === "number" ? numericTypes(statement) : [statement.catalogue.datatype(kind)];
    const isExact = kind === "number" ? SHORT(t) : `instr(${t}.value, '.') = 0`;
    return leaf(`${t}.number`, [`${t}.datatype IN (${types})`], isExact);
  }
  const field = kind === "number" ? dateFieldSql(reading, expression) : undefined;
  if (field) return leaf(`(${field.sql} + 0.0)`, [field.guard], "true");
  if (kind !== "number" || expression.kind !== "operator" || !["+", "-", "*"].includes(expression.name))
    return undefined;
  const [a, b] = expression.args.map((argument) => approximate(reading, argument, kind));
  if (!a || !b) return undefined;
  return {
    sql: `(${a.sql} ${expression.name} ${b.sql})`,
    guards: [...a.guards, ...b.guards],
    magnitude: `(${a.magnitude} ${expression.name === "*" ? "*" : "+"} ${b.magnitude} + 1e-30)`,
  };
}
