import { QuadlogError } from "../error.js";
import type { Quad, Term } from "./terms.js";

/** One row of an answer, by variable name without the `?`. Unbound variables are absent, and nothing is inherited. */
export type Solution = Readonly<Record<string, Term | undefined>>;

export interface SelectResult extends AsyncIterable<Solution> {
  readonly kind: "select";
  readonly variables: readonly string[];
}

export interface AskResult {
  readonly kind: "ask";
  readonly value: boolean;
}

/** The answer to CONSTRUCT or DESCRIBE. */
export interface GraphResult extends AsyncIterable<Quad> {
  readonly kind: "graph";
}

/** The answer to a SPARQL query, from the engine or from an endpoint. Rows and statements stream, and can be read once. */
export type QueryResult = SelectResult | AskResult | GraphResult;

/** A second reading of a stream would look like an empty answer, so it fails. */
export function answerAlreadyRead(): QuadlogError {
  return new QuadlogError("already-read", "the answer has been read already", {
    hint: "An answer streams once. Keep its rows in an array, or run the query again.",
  });
}
