import { defaultGraph, type NamedNode, type Quad, quad, type Term, variable } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import type { Path } from "../algebra/nodes.js";
import { syntaxError } from "../syntax/grammar.js";
import { parseTerm } from "../syntax/parse-term.js";
import type { Item } from "./s-expression.js";
import { PATH_TAGS } from "./tags.js";

export const tagOf = (item: Item | undefined) => item?.items?.[0]?.atom?.toLowerCase();

/** Reads the small parts of SSE: lists of a given shape, terms, statements and paths. */
export class ItemReader {
  base: string | undefined;
  readonly prefixes: Record<string, string> = {};

  constructor(private readonly text: string) {}

  refuse(item: Item, expected: string): never {
    throw syntaxError(this.text, item.offset, `expected ${expected}`, "toSse shows the form for any query.");
  }

  list(item: Item): readonly Item[] {
    return item.items ?? this.refuse(item, "a list");
  }

  /** What follows a list's tag. */
  rest(item: Item): readonly Item[] {
    return this.list(item).slice(1);
  }

  /** The same, checked for its length. Without a tag, pass `skip` 0. */
  parts(item: Item, count: number, skip = 1): [Item, Item, Item, Item] {
    const parts = this.list(item).slice(skip);
    return parts.length === count
      ? (parts as [Item, Item, Item, Item])
      : this.refuse(item, `a list of ${count + skip} items`);
  }

  name = (item: Item): string =>
    item.atom?.match(/^\?./) ? item.atom.slice(1).replace(/^\?/, ".b") : this.refuse(item, "a variable");

  term = (item: Item): Term => {
    const { atom } = item;
    if (atom === undefined) {
      if (tagOf(item) !== "tripleterm") this.refuse(item, "a term");
      return quad(...(this.parts(item, 3).map(this.term) as [Term, Term, Term]));
    }
    if (atom.startsWith("?")) return variable(this.name(item));
    try {
      return parseTerm(atom, this);
    } catch (error) {
      return this.refuse(item, `a term, but ${messageOf(error)}`);
    }
  };

  iri = (item: Item): NamedNode => {
    const term = this.term(item);
    return term.termType === "NamedNode" ? term : this.refuse(item, "an IRI");
  };

  graph = (item: Item): Term => (item.atom === "default" ? defaultGraph() : this.iri(item));

  statement = (item: Item): Quad => {
    if (tagOf(item) !== "quad") {
      return quad(...(this.parts(item, 3, tagOf(item) === "triple" ? 1 : 0).map(this.term) as [Term, Term, Term]));
    }
    const [graph, subject, predicate, object] = this.parts(item, 4).map(this.term) as [Term, Term, Term, Term];
    return quad(subject, predicate, object, graph);
  };

  path = (item: Item): Path => {
    if (item.atom !== undefined) return { kind: "link", iri: this.iri(item) };
    const tag = tagOf(item) === "rev" ? "reverse" : tagOf(item);
    if (tag === "notoneof") return { kind: "negated", iris: this.rest(item).map(this.iri) };
    const kinds = Object.keys(PATH_TAGS) as (keyof typeof PATH_TAGS)[];
    const kind = kinds.find((it) => PATH_TAGS[it] === tag) ?? this.refuse(item, "a property path");
    if (kind !== "sequence" && kind !== "alternative") return { kind, path: this.path(this.parts(item, 1)[0]) };
    return this.rest(item).length > 0
      ? { kind, paths: this.rest(item).map(this.path) }
      : this.refuse(item, "a step in this path");
  };
}
