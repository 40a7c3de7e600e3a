import { QuadlogError } from "@quadlog/rdf-core";

/** For callers with no types, who may hand over bytes, a promise or nothing. */
export function requireText(value: unknown, what: string): asserts value is string {
  if (typeof value === "string") return;
  throw new QuadlogError("invalid-option", `${what} must be a string`, {
    hint: 'Read a file with the encoding "utf8", and await it.',
  });
}
