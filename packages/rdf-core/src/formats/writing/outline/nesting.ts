import { blankNodesIn } from "../../../blank-nodes/occurrences.js";
import { rdf } from "../../../model/namespace.js";
import type { Quad, Term } from "../../../model/terms.js";
import type { WriteOptions } from "../options.js";
import { countOption } from "../refusal.js";
import type { Description, GraphOutline, Outline } from "./outline.js";

export const FIRST = rdf("first");
export const REST = rdf("rest");
const NIL = rdf("nil");

interface Use {
  readonly graph: Term;
  readonly statements: Quad[];
  /** The statement that has the node as its object. */
  holder?: Quad;
  needsLabel: boolean;
  /** Whether this node and all after it have just one `rdf:first` and one `rdf:rest`, and can go without labels. */
  startsList: boolean;
}

/** Which blank nodes can be written in place and without a label, and which of those are lists. */
export class Nesting {
  /** How deep nodes may nest. */
  readonly limit: number;
  readonly #uses = new Map<string, Use>();
  readonly #cut: Description[] = [];

  constructor(outline: Outline, { labels, maxNesting = 8 }: Pick<WriteOptions, "labels" | "maxNesting">) {
    this.limit = countOption("maxNesting", maxNesting, 100);
    if (labels === "keep") return;
    for (const statement of outline.withBlankNodes) this.#note(statement);
    this.#breakCycles();
    this.#findLists();
  }

  /** Whether a node is the object of just one statement, and can be described there. */
  nests(term: Term): boolean {
    const use = this.#useOf(term);
    return use?.holder !== undefined && !use.needsLabel;
  }

  /** Whether a node is only ever a subject, in one graph. */
  standsAlone(term: Term): boolean {
    const use = this.#useOf(term);
    return use !== undefined && !use.holder && !use.needsLabel;
  }

  /** What is said of a node that nests or stands alone. */
  statementsOf(node: Term): readonly Quad[] {
    return this.#useOf(node)?.statements ?? [];
  }

  isList(term: Term): boolean {
    return NIL.equals(term) || this.#useOf(term)?.startsList === true;
  }

  itemsOf(list: Term): Term[] {
    const items: Term[] = [];
    for (let cell = list; !NIL.equals(cell); ) {
      const [first, rest] = this.statementsOf(cell) as [Quad, Quad];
      items.push(first.object);
      cell = rest.object;
    }
    return items;
  }

  /** Notes that a node which nests was written by its label, so `roots` must still give its description. */
  cut(node: Term): void {
    const statements = this.statementsOf(node);
    if (statements.length > 0) this.#cut.push({ subject: node, statements });
  }

  /** The descriptions to write at the top of a graph, each followed by those cut from it while it was written. */
  *roots({ descriptions }: Pick<GraphOutline, "descriptions">): Generator<Description> {
    // A formula is written in the middle of a description, whose own cuts must wait.
    const waiting = this.#cut.length;
    for (const description of descriptions) {
      if (this.nests(description.subject)) continue;
      const queue = [description];
      for (const root of queue) {
        yield root;
        for (const cut of this.#cut.splice(waiting)) queue.push(cut);
      }
    }
  }

  #useOf(term: Term): Use | undefined {
    return term.termType === "BlankNode" ? this.#uses.get(term.value) : undefined;
  }

  #note(statement: Quad): void {
    const { subject, predicate, object, graph } = statement;
    for (const node of blankNodesIn(statement)) {
      const use = this.#useOf(node);
      if (!use) this.#uses.set(node.value, { graph, statements: [], needsLabel: false, startsList: false });
      else if (!use.graph.equals(graph)) use.needsLabel = true;
    }
    this.#useOf(subject)?.statements.push(statement);
    const held = this.#useOf(object);
    if (held?.holder) held.needsLabel = true;
    else if (held) held.holder = statement;
    for (const term of [predicate, graph, ...[subject, object].filter(({ termType }) => termType !== "BlankNode")]) {
      for (const node of blankNodesIn(term)) (this.#useOf(node) as Use).needsLabel = true;
    }
  }

  #parentOf({ holder, needsLabel }: Use): Use | undefined {
    return holder && !needsLabel ? this.#useOf(holder.subject) : undefined;
  }

  #breakCycles(): void {
    const reachedFrom = new Map<Use, Use>();
    for (const start of this.#uses.values()) {
      let use: Use | undefined = start;
      for (; use && !reachedFrom.has(use); use = this.#parentOf(use)) reachedFrom.set(use, start);
      if (use && reachedFrom.get(use) === start) use.needsLabel = true;
    }
  }

  #findLists(): void {
    for (const last of this.#uses.values()) {
      if (!NIL.equals(last.statements[1]?.object)) continue;
      for (let cell: Use | undefined = last; cell && isCell(cell); cell = this.#parentOf(cell)) {
        cell.startsList = true;
        if (!REST.equals(cell.holder?.predicate)) break;
      }
    }
  }
}

function isCell({ statements, holder, needsLabel }: Use): boolean {
  if (!holder || needsLabel || statements.length !== 2) return false;
  return FIRST.equals(statements[0]?.predicate) && REST.equals(statements[1]?.predicate);
}
