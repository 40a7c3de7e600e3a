import { type Quad, QuadlogError, type Term } from "@quadlog/rdf-core";
import { TEXT_MATCH, TEXT_SCORE } from "@quadlog/sparql-engine/internal";
import { matchExpression } from "./match-expression.js";

export interface Search {
  readonly literal: Term;
  /** An FTS5 expression. */
  readonly match: string;
  /** The variable that takes the score. */
  readonly score: string | undefined;
}

/** Takes `?literal ql:textMatch "words" ; ql:textScore ?score` out of a group of triple patterns. */
export function splitSearches(all: readonly Quad[]): { triples: readonly Quad[]; searches: Search[] } {
  const matches = all.filter(({ predicate }) => predicate.equals(TEXT_MATCH));
  const scores = all.filter(({ predicate }) => predicate.equals(TEXT_SCORE));
  for (const score of scores) {
    const alike = (triples: Quad[]) => triples.filter(({ subject }) => subject.equals(score.subject)).length;
    if (score.object.termType !== "Variable" || alike(matches) !== 1 || alike(scores) !== 1) {
      throw invalid("ql:textScore takes a variable, and goes with exactly one ql:textMatch of the same subject");
    }
  }
  const searches = matches.map(({ subject, object }) => {
    if (object.termType !== "Literal")
      throw invalid("ql:textMatch takes the words as a literal, or as an initial binding");
    const score = scores.find((it) => it.subject.equals(subject))?.object.value;
    return { literal: subject, match: matchExpression(object.value), score };
  });
  return { triples: all.filter((it) => !matches.includes(it) && !scores.includes(it)), searches };
}

function invalid(problem: string): QuadlogError {
  return new QuadlogError("invalid-text-search", problem, {
    hint: 'Write ?s ?p ?text . ?text ql:textMatch "some words" ; ql:textScore ?score .',
  });
}
