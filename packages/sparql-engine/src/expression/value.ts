import { type Literal, literal, type Term, xsd } from "@quadlog/rdf-core";
import { integerRanges } from "@quadlog/rdf-core/internal";
import { isZeroOrNaN, type Numeric, parseNumeric } from "./numeric.js";
import { parseTemporal, type Temporal } from "./temporal.js";

/** What a literal means. `other` is a datatype that the engine does not know, or a spelling that is not valid. */
export type LiteralValue =
  | Numeric
  | Temporal
  | { readonly type: "boolean"; readonly truth: boolean }
  | { readonly type: "string" }
  | { readonly type: "langString" }
  | { readonly type: "other" };

export const TRUE = literal("true", xsd("boolean"));
export const FALSE = literal("false", xsd("boolean"));
const XSD_STRING = xsd("string").value;

const STRING = { type: "string" } as const;
const LANG_STRING = { type: "langString" } as const;
const OTHER = { type: "other" } as const;

const PARSERS = new Map<string, (text: string) => LiteralValue | undefined>();
PARSERS.set(XSD_STRING, () => STRING);
PARSERS.set(xsd("boolean").value, (text) =>
  /^(?:true|false|1|0)$/.test(text) ? { type: "boolean", truth: text === "true" || text === "1" } : undefined,
);
for (const type of ["integer", "decimal", "float", "double"] as const) {
  PARSERS.set(xsd(type).value, (text) => parseNumeric(type, text));
}
for (const [name, [least, greatest]] of Object.entries(integerRanges)) {
  PARSERS.set(xsd(name).value, (text) => {
    const value = parseNumeric("integer", text);
    return value && "units" in value && value.units >= least && value.units <= greatest ? value : undefined;
  });
}
for (const type of ["dateTime", "date", "time"] as const) {
  PARSERS.set(xsd(type).value, (text) => parseTemporal(type, text));
}
PARSERS.set(xsd("dateTimeStamp").value, (text) => {
  const value = parseTemporal("dateTime", text);
  return value?.zone ? value : undefined;
});

export function literalValue(term: Literal): LiteralValue {
  return term.language ? LANG_STRING : (PARSERS.get(term.datatype.value)?.(term.value) ?? OTHER);
}

export function isNumeric(value: LiteralValue): value is Numeric {
  return "units" in value || "number" in value;
}

export function numericOf(term: Term | undefined): Numeric | undefined {
  const value = term?.termType === "Literal" ? literalValue(term) : OTHER;
  return isNumeric(value) ? value : undefined;
}

export function booleanLiteral(truth: boolean | undefined): Literal | undefined {
  return truth === undefined ? undefined : truth ? TRUE : FALSE;
}

export function isSimpleString(term: Term | undefined): term is Literal {
  return term?.termType === "Literal" && term.datatype.value === XSD_STRING;
}

/** A string, with or without a language. */
export function isString(term: Term | undefined): term is Literal {
  return term?.termType === "Literal" && (term.language !== "" || term.datatype.value === XSD_STRING);
}

// https://www.w3.org/TR/sparql12-query/#ebv
export function effectiveBoolean(term: Term | undefined): boolean | undefined {
  if (term === TRUE || term === FALSE) return term === TRUE;
  if (term?.termType !== "Literal") return undefined;
  const value = literalValue(term);
  if (value.type === "boolean") return value.truth;
  if (value.type === "string") return term.value !== "";
  return isNumeric(value) ? !isZeroOrNaN(value) : undefined;
}
