import { namedNode, quad, type Term } from "@quadlog/rdf-core";
import type { Query } from "../algebra/nodes.js";

const SLOT = "urn:quadlog:slot:";
// Plain absolute IRIs, which mean what they spell, where they start or end a triple pattern.
const IRI = String.raw`<(?![^>]*/\.)([a-z][a-z0-9]*:[\w/:.#?=&%~+-]*)>`;
const EXCHANGEABLE = new RegExp(String.raw`(?<=[{.]\s{0,80})${IRI}|${IRI}(?=\s{0,80}[.;,}])`, "g");

/** A query's text with numbered slots for the IRIs that programs vary, and those IRIs. */
export function shapeOf(text: string): { shape: string; iris: string[] } {
  const iris: string[] = [];
  if (text.includes(SLOT) || text.includes("\\")) return { shape: text, iris };
  const shape = text.replace(
    EXCHANGEABLE,
    (_, first?: string, last?: string) => `<${SLOT}${iris.push(first ?? last ?? "") - 1}>`,
  );
  return { shape, iris };
}

/** The parsed shape with its IRIs back, or nothing if a slot turned out to be no plain term, as in a string. */
export function filled(shape: Query, iris: readonly string[]): Query | undefined {
  let misplaced = false;
  function fill(value: unknown): unknown {
    if (typeof value !== "object" || value === null) {
      misplaced ||= typeof value === "string" && value.includes(SLOT);
      return value;
    }
    if (Array.isArray(value)) return value.map(fill);
    if ("termType" in value) return fillTerm(value as Term);
    return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, fill(part)]));
  }
  function fillTerm(term: Term): Term {
    if (term.termType === "Quad")
      return quad(fillTerm(term.subject), fillTerm(term.predicate), fillTerm(term.object), fillTerm(term.graph));
    if (term.termType === "NamedNode" && term.value.startsWith(SLOT))
      return namedNode(iris[Number(term.value.slice(SLOT.length))] as string);
    misplaced ||= term.value.includes(SLOT) || (term.termType === "Literal" && term.datatype.value.includes(SLOT));
    return term;
  }
  const query = fill(shape) as Query;
  return misplaced ? undefined : query;
}
