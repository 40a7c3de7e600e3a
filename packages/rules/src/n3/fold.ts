import { Dataset, defaultGraph, type Position, type Quad, QuadlogError, rdf, type Term } from "@quadlog/rdf-core";
import type { Node, Triple } from "./node.js";

const MAX_DEPTH = 100;
const [FIRST, REST, NIL] = [rdf("first"), rdf("rest"), rdf("nil")];

/** The statements of an N3 document as triples whose lists and formulae are values. */
export function fold(statements: Iterable<Quad>, position?: Position): Triple[] {
  const document = new Dataset(statements);
  const cells = listCells(document);

  function triplesIn(graph: Term, depth: number): Triple[] {
    const own = [...document.quads(null, null, null, graph)].filter((arc) => !cellOf(arc.subject)?.includes(arc));
    return outerFirst(own).map((statement) => tripleOf(statement, depth));
  }

  const cellOf = (term: Term) => (term.termType === "BlankNode" ? cells.get(term.value) : undefined);

  function tripleOf({ subject, predicate, object }: Quad, depth: number): Triple {
    return [nodeOf(subject, depth), nodeOf(predicate, depth), nodeOf(object, depth)];
  }

  function nodeOf(term: Term, depth: number): Node {
    if (depth > MAX_DEPTH) {
      throw new QuadlogError("nesting-limit", `lists and formulae nest more than ${MAX_DEPTH} deep`, {
        position,
        hint: "Split the rule into several.",
      });
    }
    if (term.termType === "Quad") return { termType: "Triple", triple: tripleOf(term as Quad, depth + 1) };
    if (term.equals(NIL) || cellOf(term)) {
      const members: Node[] = [];
      for (let cell = cellOf(term); cell; cell = cellOf(cell[1].object))
        members.push(nodeOf(cell[0].object, depth + 1));
      return { termType: "List", members };
    }
    const isFormula = term.termType === "BlankNode" && !document.quads(null, null, null, term).next().done;
    return isFormula ? { termType: "Formula", triples: triplesIn(term, depth + 1) } : (term as Node);
  }

  return triplesIn(defaultGraph(), 0);
}

/** In `?s :p [ rdf:first ?x ]` the inner triple is read first, but a list cannot be taken apart before it is found. */
function outerFirst(statements: readonly Quad[]): Quad[] {
  const waiting = new Map<string, Quad[]>();
  for (const { object } of statements) if (object.termType === "BlankNode") waiting.set(object.value, []);
  const ordered: Quad[] = [];
  for (const statement of statements) {
    const { subject, predicate } = statement;
    const isArc = subject.termType === "BlankNode" && (predicate.equals(FIRST) || predicate.equals(REST));
    const queue = isArc ? waiting.get(subject.value) : undefined;
    queue?.push(statement);
    const ready = queue ? [] : [statement];
    for (const next of ready) {
      ordered.push(next);
      if (next.object.termType !== "BlankNode") continue;
      ready.push(...(waiting.get(next.object.value) ?? []));
      waiting.delete(next.object.value);
    }
  }
  return ordered.concat([...waiting.values()].flat());
}

type Cell = readonly [first: Quad, rest: Quad];

/**
 * The blank nodes that start a list, found from the ends so that no cycle is entered. A cell's own arcs are the earliest
 * ones: a later one says something about the list, as in `(1 2) rdf:first ?x`.
 */
function listCells(document: Dataset): Map<string, Cell> {
  const cells = new Map<string, Cell>();
  const pending: Term[] = [NIL];
  for (const tail of pending) {
    for (const link of document.quads(null, REST, tail)) {
      const [[first], [rest]] = [document.quads(link.subject, FIRST), document.quads(link.subject, REST)];
      if (link.subject.termType !== "BlankNode" || !first || rest !== link) continue;
      cells.set(link.subject.value, [first, rest]);
      pending.push(link.subject);
    }
  }
  return cells;
}
