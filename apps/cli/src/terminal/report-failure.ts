import { inspect } from "node:util";
import { formatError, isQuadlogError } from "@quadlog/rdf-core";
import { CommanderError } from "commander";
import { paint } from "./colour.js";
import { withCommandLineHint } from "./hints.js";
import { clearProgress } from "./progress.js";

/** A failure of a command that was to commit, and did not. */
export class NothingCommitted extends Error {}

export class Interrupted extends Error {
  constructor() {
    super("interrupted");
  }
}

/** Tells the user in one message, and gives the exit code. QUADLOG_DEBUG adds the stack. */
export function reportFailure(failure: unknown): number {
  clearProgress();
  const error = withCommandLineHint(failure instanceof NothingCommitted ? failure.cause : failure);
  // Commander has written its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const afterHint = isQuadlogError(error) && error.hint?.endsWith(".");
  const outcome = failure instanceof NothingCommitted ? `${afterHint ? " " : "\n"}Nothing was committed.` : "";
  process.stderr.write(`${paint("red", "error:", process.stderr)} ${formatError(error)}${outcome}\n`);
  if (process.env.QUADLOG_DEBUG) process.stderr.write(`${inspect(error, { depth: 4 })}\n`);
  return error instanceof Interrupted ? 130 : 1;
}
