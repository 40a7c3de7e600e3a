import { blankNode, namedNode, quad, type Term } from "@quadlog/rdf-core";
import { sparql } from "@quadlog/sparql-client";

/** SPARQL cannot name a stored blank node, so each is stored as an IRI that starts with this. */
export const BLANK_PREFIX = "urn:quadlog:blank:";

function skolemized(term: Term): Term {
  if (term.termType === "Quad") return quad(skolemized(term.subject), term.predicate, skolemized(term.object));
  return term.termType === "BlankNode" ? namedNode(BLANK_PREFIX + term.value) : term;
}

export function deskolemized(term: Term): Term {
  if (term.termType === "Quad") return quad(deskolemized(term.subject), term.predicate, deskolemized(term.object));
  const isBlank = term.termType === "NamedNode" && term.value.startsWith(BLANK_PREFIX);
  return isBlank ? blankNode(term.value.slice(BLANK_PREFIX.length)) : term;
}

/** A term as the store has it, in SPARQL. */
export function storedText(term: Term): string {
  return String(sparql`${skolemized(term)}`);
}
