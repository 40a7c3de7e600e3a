import { blankNode, literal, namedNode, type Term, xsd } from "@quadlog/rdf-core";
import { orderKeyOf } from "@quadlog/sparql-engine/internal";
import { KIND } from "../../terms/term-id.js";
import type { NodeOf } from "../plan/nodes.js";
import { PLAIN_TIE } from "../run/sort-key.js";
import type { Cell, Scope } from "./cell.js";
import { valueCell } from "./formula.js";
import { numericTypes, SHORT } from "./numbers.js";
import type { Select } from "./select.js";
import type { Statement } from "./statement.js";
import { TermRows } from "./term-rows.js";

const rankOf = (term: Term | undefined) => orderKeyOf(term).rank;
const RANK = {
  blank: rankOf(blankNode("b")),
  iri: rankOf(namedNode("urn:a")),
  string: rankOf(literal("")),
  number: rankOf(literal("0", xsd("integer"))),
  date: rankOf(literal("2000-01-01", xsd("date"))),
  dateTime: rankOf(literal("2000-01-01T00:00:00", xsd("dateTime"))),
};

/** The ORDER BY clause, if there are keys. */
export function orderSql(statement: Statement, select: Select, scope: Scope, keys: NodeOf<"slice">["order"]): string[] {
  const rows = new TermRows(statement, select);
  const terms = keys.flatMap(({ formula, descending }) => {
    const cell = statement.computed(select, valueCell(statement, select, scope, formula));
    return sortColumns(statement, rows, cell).map((sql) => (descending ? `${sql} DESC` : sql));
  });
  return terms.length > 0 ? [`ORDER BY ${terms.join(",\n")}`] : [];
}

/** The three parts of `sortKeyOf`. SQL works them out for the usual terms, and calls it for the rest. */
function sortColumns(statement: Statement, rows: TermRows, cell: Cell): string[] {
  if (cell.form === "count") return [cell.sql];
  if (cell.form === "id" && cell.resource) return [`-(${cell.sql} & 3)`, `${rows.of(cell)}.value`];
  const parts = rows.parts(cell).join(", ");
  const called = (part: number) => `quadlog_order(${part}, ${parts})`;
  if (cell.form === "text") return [0, 1, 2].map(called);

  const t = rows.of(cell);
  const [date, dateTime] = ["date", "dateTime"].map((name) => statement.catalogue.datatype(name));
  const isPlain = `${t}.datatype IS NULL AND ${t}.id & 3 <> ${KIND.triple}`;
  const isNumber = `${t}.datatype IN (${numericTypes(statement)})`;
  return [
    `CASE WHEN ${isPlain} THEN CASE ${t}.id & 3 WHEN ${KIND.iri} THEN ${RANK.iri} WHEN ${KIND.blank} THEN ${RANK.blank} ELSE ${RANK.string} END
WHEN ${t}.number IS NULL THEN ${called(0)} WHEN ${isNumber} THEN ${RANK.number}
WHEN ${t}.datatype = ${date} THEN ${RANK.date} WHEN ${t}.datatype = ${dateTime} THEN ${RANK.dateTime} ELSE ${called(0)} END`,
    `CASE WHEN ${isPlain} THEN ${t}.value ELSE coalesce(${t}.number, ${called(1)}) END`,
    `CASE WHEN ${isPlain} THEN coalesce(${t}.language, '')
WHEN ${t}.number IS NOT NULL AND CASE WHEN ${isNumber} THEN ${SHORT(t)} ELSE instr(${t}.value, '.') = 0 END THEN '${PLAIN_TIE}'
ELSE ${called(2)} END`,
  ];
}
