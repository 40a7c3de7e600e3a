import { type GraphName, type Quad, QuadlogError, type Term, termToText } from "@quadlog/rdf-core";
import type { GraphReference } from "../opening/graph-names.js";

/** What somebody may not do. It is plain data, so it can be posted to a worker thread. */
export interface Restriction {
  /** Graphs that are absent, and cannot be written. */
  readonly hidden?: readonly GraphReference[];
  /** Graphs that cannot be written. `true` is all of them, and the tags too. */
  readonly readOnly?: readonly GraphReference[] | true;
}

/** A set of graphs, under every name that they go by. */
export class GraphSet {
  readonly #names: ReadonlySet<string>;

  constructor(graphs: readonly GraphName[]) {
    this.#names = new Set(graphs.map((graph) => termToText(graph)));
  }

  get isEmpty(): boolean {
    return this.#names.size === 0;
  }

  has(graph: Term): boolean {
    return this.#names.has(termToText(graph));
  }

  /** Whether a statement, given as its key, is in one of the graphs. */
  holdsKey(key: string): boolean {
    return this.#names.has(key.slice(0, key.indexOf("\t")));
  }

  /** Triples that describe graphs, less those that name one of these, and less the blank nodes that those lead to. */
  unmentionedIn(triples: Iterable<Quad>): Quad[] {
    const withheld = new Set(this.#names);
    const mentions = (term: Term): boolean =>
      term.termType === "Quad"
        ? [term.subject, term.predicate, term.object].some(mentions)
        : withheld.has(termToText(term)) || (term.termType === "Literal" && withheld.has(`<${term.value}>`));
    const all = [...triples];
    for (let known = -1; known < withheld.size; ) {
      known = withheld.size;
      for (const { subject, object } of all)
        if (object.termType === "BlankNode" && mentions(subject)) withheld.add(termToText(object));
    }
    return all.filter((triple) => !mentions(triple));
  }
}

export function accessDenied(what: string): QuadlogError {
  return new QuadlogError("forbidden", `there is no permission to ${what}`, {
    hint: "Ask an administrator of the repository.",
  });
}
