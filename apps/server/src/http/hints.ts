const HINTS = new Map([
  ["no-effective-change", "This repository takes no write that changes nothing."],
  ["tag-exists", "Move it with force=true."],
  ["unknown-function", "Check its IRI."],
]);

/** What a client can do about an error, where the library's hint speaks of its own functions and options. */
export function clientHint(code: string): string | undefined {
  return HINTS.get(code);
}
