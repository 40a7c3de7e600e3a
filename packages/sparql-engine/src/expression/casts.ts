import { type Literal, literal, type Term, xsd } from "@quadlog/rdf-core";
import { integerRanges } from "@quadlog/rdf-core/internal";
import {
  floating,
  integer,
  isZeroOrNaN,
  type Numeric,
  numericLiteral,
  plainText,
  toDecimal,
  toNumber,
  truncate,
} from "./numeric.js";
import { temporalText } from "./temporal.js";
import { booleanLiteral, isNumeric, type LiteralValue, literalValue } from "./value.js";

type Cast = (term: Term) => Term | undefined;

/** A cast on values. A string is first read as a literal of the target type. */
function cast(name: string, convert: (value: LiteralValue) => Literal | undefined): [string, Cast] {
  const datatype = xsd(name);
  return [
    datatype.value,
    (term) => {
      if (term.termType !== "Literal") return undefined;
      const value = literalValue(term);
      return convert(value.type === "string" ? literalValue(literal(term.value.trim(), datatype)) : value);
    },
  ];
}

function toNumeric(type: Numeric["type"], value: LiteralValue): Literal | undefined {
  const number = value.type === "boolean" ? integer(Number(value.truth)) : value;
  if (!isNumeric(number)) return undefined;
  if (type === "float" || type === "double") return numericLiteral(floating(type, toNumber(number)));
  const decimal = toDecimal(number);
  return decimal && numericLiteral(type === "integer" ? truncate(decimal) : decimal);
}

// https://www.w3.org/TR/xpath-functions-31/#casting-to-string
function toText(term: Term): Term | undefined {
  if (term.termType === "NamedNode") return literal(term.value);
  if (term.termType !== "Literal") return undefined;
  const value = literalValue(term);
  if (value.type === "boolean") return literal(String(value.truth));
  if (!isNumeric(value)) return literal(term.value);
  const size = Math.abs(toNumber(value));
  const decimal = "units" in value || size === 0 || (size >= 1e-6 && size < 1e6) ? toDecimal(value) : undefined;
  return literal(decimal ? plainText(decimal) : numericLiteral(value).value);
}

/** The XSD constructor functions, by IRI. */
export const CASTS: ReadonlyMap<string, Cast> = new Map([
  [xsd("string").value, toText],
  cast("boolean", (value) =>
    booleanLiteral(value.type === "boolean" ? value.truth : isNumeric(value) ? !isZeroOrNaN(value) : undefined),
  ),
  ...(["integer", "decimal", "float", "double"] as const).map((type) => cast(type, (value) => toNumeric(type, value))),
  ...Object.keys(integerRanges).map((name) =>
    cast(name, (value) => {
      const whole = toNumeric("integer", value);
      const typed = whole && literal(whole.value, xsd(name));
      return typed && isNumeric(literalValue(typed)) ? typed : undefined;
    }),
  ),
  ...(["dateTime", "date", "time"] as const).map((type) =>
    cast(type, (value) => {
      const fits = value.type === type || value.type === "dateTime" || (value.type === "date" && type === "dateTime");
      return fits && "instant" in value ? literal(temporalText(value, type), xsd(type)) : undefined;
    }),
  ),
]);
