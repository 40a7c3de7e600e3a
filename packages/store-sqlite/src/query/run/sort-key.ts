import type { Term } from "@quadlog/rdf-core";
import { type LiteralValue, orderKeyOf } from "@quadlog/sparql-engine/internal";

/** Sorted by SQLite, part by part, these come in the order of ORDER BY, and tie where it does. */
export type SortKey = readonly [rank: number, main: number | string, tie: string];

/** The last part for a value of which the main part tells all. */
export const PLAIN_TIE = "m";

type Exact = Extract<LiteralValue, { units: bigint }>;

export function sortKeyOf(term: Term | undefined): SortKey {
  const { rank, value } = orderKeyOf(term);
  if (!term) return [rank, 0, ""];
  if (term.termType === "Quad") return [rank, [term.subject, term.predicate, term.object].map(asOneText).join(""), ""];
  if (term.termType !== "Literal" || !value) return [rank, term.value, ""];
  if ("number" in value) return [rank, value.number || 0, PLAIN_TIE];
  if ("units" in value) return [rank, ...exactParts(value)];
  if ("truth" in value) return [rank, Number(value.truth), PLAIN_TIE];
  if ("instant" in value) {
    const milliseconds = value.instant * 1000 + Number(value.fraction.slice(0, 3).padEnd(3, "0"));
    if (Math.abs(value.instant) > 1e12) return [rank, value.instant * 1000, PLAIN_TIE + value.fraction];
    return [rank, milliseconds, PLAIN_TIE + value.fraction.slice(3)];
  }
  if (value.type === "other") return [rank, term.value, term.datatype.value];
  return [rank, term.value, term.language + (term.direction ? `--${term.direction}` : "")];
}

/** The nearest double, and the value's place among all that have this double, of which the shortest is the plain one. */
function exactParts({ units, scale }: Exact): [number, string] {
  const nearest = Number(`${units}e-${scale}`);
  if (Math.abs(nearest) < 1e15 && units < 1e15 && units > -1e15 && scale < 100) return [nearest, PLAIN_TIE];
  const digits = String(units < 0n ? -units : units);
  const own = decimalText(units < 0n, digits, digits.length - scale - 1);
  const plain = doubleText(nearest);
  return [nearest || 0, own === plain ? PLAIN_TIE : `${own < plain ? "l" : "n"}${own}`];
}

/** Text that sorts as the number does whose first digit stands for ten to the power of `exponent`. */
function decimalText(isNegative: boolean, digits: string, exponent: number): string {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  if (end === 0) return "c";
  const text = `${2e9 + exponent}${digits.slice(0, end)}`;
  return isNegative ? `b${text.replace(/\d/g, (digit) => String(9 - Number(digit)))}~` : `d${text}`;
}

function doubleText(number: number): string {
  if (!Number.isFinite(number)) return number < 0 ? "a" : "e";
  const [mantissa = "", exponent] = Math.abs(number).toExponential().split("e");
  return decimalText(number < 0, mantissa.replace(".", ""), Number(exponent));
}

function asOneText(term: Term): string {
  const hex = (text: string) => Buffer.from(text).toString("hex");
  const [rank, main, tie] = sortKeyOf(term);
  const text = typeof main === "number" ? doubleText(main) : term.termType === "Quad" ? main : hex(main);
  return `${rank.toString(36)}${text} ${hex(tie)} `;
}
