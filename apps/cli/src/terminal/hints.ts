import { isQuadlogError } from "@quadlog/rdf-core";

const HINTS = new Map([
  ["backup-exists", "Name another folder, or replace this one with --force."],
  ["cannot-listen", "Choose another with --port, or a free one with --port 0."],
  ["empty-sync", "If that is meant, say so with --allow-empty."],
  [
    "graph-in-use",
    "If it is this repository's, declare it in the manifest and run quadlog setup. If not, use another graph.",
  ],
  ["incomplete-sync", "A sync would delete what they say. Mend them first: quadlog check lists them."],
  ["no-effective-change", "The manifest makes that an error, with gno:commitNoEffectiveChangesetHandling."],
  ["not-a-repository", "Make one with quadlog init, or name one with -C DIR."],
  ["tag-exists", "Move it with --force."],
  ["unknown-function", "Check its IRI."],
]);

/** The libraries' hints speak of their own functions and options. This puts a command or a flag in their place. */
export function withCommandLineHint(error: unknown): unknown {
  if (!isQuadlogError(error)) return error;
  return Object.assign(error, { hint: HINTS.get(error.code) ?? error.hint });
}
