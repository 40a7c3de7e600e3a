import { isQuadlogError, type Quad, QuadlogError, type QuadlogErrorOptions } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import type { Commit } from "../record/commit.js";

export interface RefusalOptions extends QuadlogErrorOptions {
  /** The reasons as RDF, such as a SHACL validation report. */
  readonly report?: readonly Quad[];
}

/** A middleware said no. Middlewares may throw it themselves to give details or a report; anything else is wrapped in it. */
export class CommitRefusedError extends QuadlogError {
  override readonly name = "CommitRefusedError";
  readonly report: readonly Quad[] | undefined;

  constructor(message: string, options: RefusalOptions = {}) {
    super("commit-refused", message, options);
    this.report = options.report;
  }
}

/** The commit failed, and so did undoing it. `cause` is the first failure. */
export class RollbackError extends QuadlogError {
  override readonly name = "RollbackError";

  constructor(
    cause: unknown,
    readonly rollbackErrors: readonly unknown[],
  ) {
    const reason = cause === undefined ? "no commit was made" : `the commit failed (${messageOf(cause)})`;
    super("rollback-failed", `${reason}, and the rollback failed`, {
      cause,
      details: rollbackErrors.map(messageOf),
      hint: "Check what the middlewares have done outside the store.",
    });
  }
}

/** Something failed after the commit became durable. The commit stands. */
export class PostCommitError extends QuadlogError {
  override readonly name = "PostCommitError";

  constructor(
    readonly commit: Commit,
    readonly errors: readonly unknown[],
  ) {
    super("post-commit-failed", `commit ${commit.id} stands, but work after it failed`, {
      cause: errors[0],
      details: errors.map(messageOf),
      hint: "Do not commit the change again.",
    });
  }
}

/** What a middleware threw or added, with the name by which the user knows that middleware. */
export interface Objection {
  readonly middleware: string;
  readonly error: unknown;
}

export function refusalFor(objections: readonly [Objection, ...Objection[]]): QuadlogError {
  const { error } = objections[0];
  if (isQuadlogError(error, "middleware-timeout")) return error;
  const own = objections.map((objection) => objection.error).filter((cause) => isQuadlogError(cause));
  const reports = own.flatMap((cause) => (cause as CommitRefusedError).report ?? []);
  return new CommitRefusedError(
    objections
      .map((objection) => `${objection.middleware} refused the commit: ${messageOf(objection.error)}`)
      .join("; "),
    {
      cause: error,
      details: own.flatMap((cause) => cause.details),
      hint: own[0]?.hint,
      report: reports.length > 0 ? reports : undefined,
    },
  );
}
