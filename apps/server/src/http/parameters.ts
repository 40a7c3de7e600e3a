import { QuadlogError } from "@quadlog/rdf-core";
import ms from "ms";
import { z } from "zod";

/** A parameter that was given several times is an array. */
export type Parameters = Record<string, string | string[]>;

/** Adds a query string's or a form's parameters. Bytes that are not UTF-8 are refused, where URLSearchParams loses them. */
export function parseParameters(text: string, into: Parameters = Object.create(null)): Parameters {
  for (const pair of text.split("&")) {
    if (pair === "") continue;
    const equals = pair.indexOf("=");
    const name = decode(equals < 0 ? pair : pair.slice(0, equals));
    const value = equals < 0 ? "" : decode(pair.slice(equals + 1));
    const earlier = into[name];
    if (Array.isArray(earlier)) earlier.push(value);
    else into[name] = earlier === undefined ? value : [earlier, value];
  }
  return into;
}

export function parametersIn(url: string): Parameters {
  const mark = url.indexOf("?");
  return parseParameters(mark < 0 ? "" : url.slice(mark + 1));
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text.replaceAll("+", " ").replace(/%(?![0-9a-f]{2})/gi, "%25"));
  } catch {
    throw new QuadlogError("invalid-encoding", "a parameter is not percent-encoded UTF-8");
  }
}

export function checkParameters<Schema extends z.ZodType>(schema: Schema, given: unknown): z.output<Schema> {
  const result = schema.safeParse(given);
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }) => [...path.slice(0, 1), message].join(" "));
  throw new QuadlogError("invalid-parameter", `the parameter ${faults.join(", and ")}`);
}

/** A misspelt `graph` or `dry-run` would otherwise change what the caller meant to leave alone. */
export function refuseUnknown(names: readonly string[], { shape }: z.ZodObject): void {
  const unknown = names.find((name) => !Object.hasOwn(shape, name));
  if (unknown !== undefined) throw noParameter(unknown, `It has ${Object.keys(shape).join(", ") || "none"}.`);
}

/** What the command line and the library call `revision-id`. */
const REVISION_NAMES = ["at", "rev", "revision"];

/**
 * For routes that pass over what they do not know, as clients add parameters of their own. `dryRun` would still
 * commit, and `at` would answer from the head.
 */
export function refuseLookalikes(names: readonly string[], { shape }: z.ZodObject): void {
  const letters = (name: string) => name.toLowerCase().replace(/[-_]/g, "");
  for (const name of names) {
    if (Object.hasOwn(shape, name)) continue;
    const wanted = REVISION_NAMES.includes(name) ? "revisionid" : letters(name);
    const meant = Object.keys(shape).find((known) => letters(known) === wanted);
    if (meant !== undefined) throw noParameter(name, `It is called ${meant}.`);
  }
}

function noParameter(name: string, hint: string): QuadlogError {
  return new QuadlogError("invalid-parameter", `this route has no parameter ${JSON.stringify(name)}`, { hint });
}

/** A parameter that is given once. */
export const text = z.string({ error: ({ input }) => (input === undefined ? "is missing" : "must be given once") });

/** A parameter that may be given several times. */
export const several = z.union([z.string().transform((value) => [value]), z.array(z.string())]);

/** True when it is given with no value, or as `true`. */
export const flag = z
  .enum(["", "true", "false", "1", "0"], "must be true or false")
  .transform((value) => value !== "false" && value !== "0");

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER) {
  const error = `must be a whole number from ${least}${most < Number.MAX_SAFE_INTEGER ? ` to ${most}` : ""}`;
  return text.regex(/^\d+$/, error).transform(Number).pipe(z.number(error).min(least, error).max(most, error));
}

const NO_TIME = "must be a time above 0: seconds, or with a unit as in 500ms or 2min";

/** A time as the command line takes it, in milliseconds. */
const time = text
  .transform((value) => Math.ceil(ms((/[a-z]$/i.test(value) ? value : `${value}s`) as ms.StringValue)))
  .pipe(z.number(NO_TIME).min(1, NO_TIME));

export const timeoutParameter = {
  timeout: time.optional().describe("Seconds, or a time with a unit as in 500ms, up to the server's own limit"),
};
export const revisionParameter = {
  "revision-id": text.optional().describe("The revision to read; the head by default"),
};
export const transactionParameter = { txid: text.optional().describe("The transaction to join") };
export const acceptParameter = { accept: text.optional().describe("Takes the place of the Accept header") };
export const commitParameters = {
  message: text.optional().describe("The commit's message"),
  "dry-run": flag.optional().describe("Answer with the effective change, and write nothing"),
};
