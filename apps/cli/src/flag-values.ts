import { findFormat, formats } from "@quadlog/rdf-core";
import { InvalidArgumentError } from "commander";
import ms from "ms";

/** Parses an option that may be given several times. */
export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(value: string): number {
  if (!/^\d{1,15}$/.test(value)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(value);
}

/** A timer that is set for longer fires at once. */
const LONGEST_TIME = 2 ** 31 - 1;

/** Parses seconds, or a time with a unit, into the milliseconds that the packages take. */
export function timeOrZero(value: string): number {
  const milliseconds = ms((/[a-z]$/i.test(value) ? value : `${value}s`) as ms.StringValue);
  if (milliseconds >= 0) return Math.min(Math.ceil(milliseconds), LONGEST_TIME);
  throw new InvalidArgumentError("It must be a time: seconds, or with a unit as in 500ms, 30s, 2min or 1h.");
}

export function time(value: string): number {
  const milliseconds = timeOrZero(value);
  if (milliseconds === 0) throw new InvalidArgumentError("It must be above 0.");
  return milliseconds;
}

/** Parses bytes, or a size with a unit. */
export function size(value: string): number {
  const [, amount, prefix = ""] = /^(\d+(?:\.\d+)?)(?:([kmgt]?)b)?$/.exec(value.toLowerCase()) ?? [];
  if (amount) return Math.ceil(Number(amount) * 1024 ** ["", "k", "m", "g", "t"].indexOf(prefix));
  throw new InvalidArgumentError("It must be a size: bytes, or with a unit as in 512KB, 64MB or 2GB.");
}

export function formatNames(): string {
  return formats()
    .map(({ name }) => name)
    .join(", ");
}

/** Parses the name, extension or media type of an RDF format into its name. */
export function rdfFormat(value: string): string {
  const format = findFormat(value);
  if (!format) throw new InvalidArgumentError(`It must be one of ${formatNames()}.`);
  return format.name;
}

/** An empty value is most often a shell variable that was not set. */
export function notEmpty(value: string): string {
  if (value.trim() === "") throw new InvalidArgumentError("It must not be empty.");
  return value;
}
