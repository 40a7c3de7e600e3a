import { type Quad, QuadlogError } from "@quadlog/rdf-core";
import { listStatements } from "./list-statements.js";

/** One broken rule, with the statements that break it. */
export interface ChangesetFault {
  readonly reason: string;
  /** At most the first thousand. */
  readonly statements: readonly Quad[];
  readonly count: number;
}

export class InvalidChangesetError extends QuadlogError {
  override readonly name = "InvalidChangesetError";

  constructor(readonly faults: readonly ChangesetFault[]) {
    super("invalid-changeset", `the changeset is invalid: ${faults.map(({ reason }) => reason).join("; ")}`, {
      details: faults.flatMap(({ statements, count }) => listStatements(statements, { count })),
    });
  }
}
