import { type Literal, xsd } from "@quadlog/rdf-core";
import { integerRanges } from "@quadlog/rdf-core/internal";

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)$/;
const DOUBLE = /^[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|INF)$/;
const MOMENT =
  /^(\d{4})-(\d\d)-(\d\d)(?:T([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d+))?)?(?:Z|([+-])(0\d|1[0-3]):([0-5]\d))?$/;

type Reader = (lexical: string) => number | null;

function integerIn(least: number, most: number): Reader {
  return (lexical) =>
    INTEGER.test(lexical) && Number(lexical) >= least && Number(lexical) <= most ? Number(lexical) : null;
}

function floating(round: (value: number) => number): Reader {
  return (lexical) => (DOUBLE.test(lexical) ? round(Number(lexical.replace("INF", "Infinity"))) : null);
}

function moment(withTime: boolean): Reader {
  return (lexical) => {
    const parts = MOMENT.exec(lexical);
    if (!parts || (parts[4] !== undefined) !== withTime) return null;
    const part = (index: number) => Number(parts[index] ?? 0);
    const day = new Date(0);
    day.setUTCFullYear(part(1), part(2) - 1, part(3));
    const seconds = part(4) * 3600 + part(5) * 60 + part(6);
    if (day.getUTCMonth() !== part(2) - 1) return null;
    const offset = (parts[8] === "-" ? -1 : 1) * (part(9) * 3600 + part(10) * 60);
    return day.getTime() + (seconds - offset) * 1000 + Number((parts[7] ?? "").slice(0, 3).padEnd(3, "0"));
  };
}

/** A double cannot tell the values on either side of a 64-bit bound apart, so those near it get no number. */
function safe(bound: bigint | number): number {
  if (typeof bound === "number") return bound;
  return Math.max(-Number.MAX_SAFE_INTEGER, Math.min(Number(bound), Number.MAX_SAFE_INTEGER));
}

const READERS = new Map(
  Object.entries<Reader>({
    integer: integerIn(-Infinity, Infinity),
    ...Object.fromEntries(
      Object.entries(integerRanges).map(([name, [least, most]]) => [name, integerIn(safe(least), safe(most))]),
    ),
    decimal: (lexical) => (DECIMAL.test(lexical) ? Number(lexical) : null),
    double: floating((value) => value),
    float: floating(Math.fround),
    boolean: (lexical) =>
      lexical === "true" || lexical === "1" ? 1 : lexical === "false" || lexical === "0" ? 0 : null,
    dateTime: moment(true),
    date: moment(false),
  }).map(([name, reader]) => [xsd(name).value, reader]),
);

/** The IRIs of the datatypes whose literals may have a number. */
export const NUMBERED_DATATYPES: readonly string[] = [...READERS.keys()];

/**
 * The nearest double to a literal's value: a number, 0 or 1 for a boolean, or whole milliseconds since 1970 for a date or
 * time (in UTC if it has no zone). Null promises nothing: the literal may be ill-typed, NaN, or just unusual.
 */
export function numberOf({ value, datatype }: Literal): number | null {
  return READERS.get(datatype.value)?.(value) ?? null;
}
