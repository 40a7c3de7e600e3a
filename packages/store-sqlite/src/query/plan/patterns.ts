import type { Quad, Term } from "@quadlog/rdf-core";
import { variablesInTerms } from "@quadlog/sparql-engine/internal";
import type { Path, PathPattern } from "@quadlog/sparql-engine/subplan";
import { splitSearches } from "../../text/search-patterns.js";
import { requireTextIndex } from "../../text/text-index.js";
import type { Catalogue } from "./catalogue.js";
import { type Graphs, isVariable, join, type Node, type NodeOf, node, type Slot, type Triple } from "./nodes.js";
import type { Constants } from "./statistics.js";

/** The ids that a pattern fixes, or nothing if it can have no match. */
export function constantsOf({ triple, graphs }: Pick<NodeOf<"quad">, "triple" | "graphs">): Constants | undefined {
  const values = triple.map((slot) => (isVariable(slot) ? undefined : slot.value));
  if (graphs.ids?.length === 0 || values.some((value) => typeof value === "string")) return undefined;
  const [s, p, o] = values as (number | undefined)[];
  return { g: graphs.ids?.length === 1 ? graphs.ids[0] : undefined, s, p, o };
}

/** Turns triple patterns and paths into nodes. */
export class Patterns {
  #made = 0;

  constructor(private readonly catalogue: Catalogue) {}

  /** A name that neither a query nor the engine uses. */
  fresh(): string {
    return `#${this.#made++}`;
  }

  bgp(all: readonly Quad[], graphs: Graphs): Node {
    const { triples, searches } = splitSearches(all);
    const parts: Node[] = [];
    for (const statement of triples) parts.push(this.#quad(this.#triple(statement, parts), graphs));
    for (const { literal: term, match, score } of searches) {
      requireTextIndex(this.catalogue.revision.connection);
      const literal = this.#slot(term, parts);
      parts.push(node({ kind: "search", literal, match, score }));
      if (triples.some(({ object }) => object.equals(term))) continue;
      // The index covers the whole dictionary, so a statement must show that this revision and graph have the literal.
      const input = this.#quad([this.fresh(), this.fresh(), literal], graphs);
      const variables = [literal, graphs.variable].filter(isVariable);
      parts.push(node({ kind: "distinct", input, variables }));
    }
    return parts.length > 0 ? join(parts) : this.inEachGraph(join([]), graphs);
  }

  path({ subject, path, object }: PathPattern, graphs: Graphs): Node {
    const parts: Node[] = [];
    const [from, to] = [this.#slot(subject, parts), this.#slot(object, parts)];
    return join([this.#path(from, path, to, graphs), ...parts]);
  }

  /** Inside `GRAPH ?g`, what reads no graph still has its solutions once for each. */
  inEachGraph(input: Node, graphs: Graphs): Node {
    return graphs.variable ? join([this.#names(graphs.variable, graphs), input]) : input;
  }

  #names(variable: string, { names }: Graphs): Node {
    return node({ kind: "values", variables: [variable], rows: names?.().map((name) => [name]) ?? [] });
  }

  #quad(triple: Triple, graphs: Graphs, except?: readonly number[]): Node {
    const { revision, statistics } = this.catalogue;
    const constants = revision.isPast ? constantsOf({ triple, graphs }) : undefined;
    const table =
      constants && (revision.forAnyHead || statistics.mayHavePast(constants, revision.ordinal)) ? "both" : "quads";
    return node({ kind: "quad", triple, graphs, table, except });
  }

  #triple({ subject, predicate, object }: Quad, parts: Node[]): Triple {
    return [this.#slot(subject, parts), this.#slot(predicate, parts), this.#slot(object, parts)];
  }

  /** A triple term with variables becomes a variable, and adds a pattern of its own to `parts`. */
  #slot(term: Term, parts: Node[]): Slot {
    if (term.termType === "Variable") return term.value;
    if (term.termType !== "Quad" || variablesInTerms([term]).length === 0)
      return { value: this.catalogue.encode(term) };
    const variable = this.fresh();
    parts.push(node({ kind: "tripleTerm", variable, triple: this.#triple(term as Quad, parts) }));
    return variable;
  }

  #path(from: Slot, path: Path, to: Slot, graphs: Graphs): Node {
    switch (path.kind) {
      case "link":
        return this.#quad([from, { value: this.catalogue.encode(path.iri) }, to], graphs);
      case "negated":
        return this.#quad([from, this.fresh(), to], graphs, this.catalogue.idsOf(path.iris));
      case "inverse":
        return this.#path(to, path.path, from, graphs);
      case "alternative":
        return node({ kind: "union", inputs: path.paths.map((it) => this.#path(from, it, to, graphs)) });
      case "sequence": {
        const stops = [from, ...path.paths.slice(1).map(() => this.fresh()), to];
        return join(path.paths.map((it, at) => this.#path(stops[at] as Slot, it, stops[at + 1] as Slot, graphs)));
      }
      default: {
        const [start, end] = [this.fresh(), this.fresh()];
        const { variable } = graphs;
        return node({
          kind: "closure",
          ends: [from, to],
          step: this.#path(start, path.path, end, graphs),
          stepEnds: [start, end],
          repeats: path.kind !== "zeroOrOne",
          nodes: mayBeEmpty(path) ? this.#nodes(start, graphs) : undefined,
          graph: variable ? { variable, names: this.#names(variable, graphs) } : undefined,
        });
      }
    }
  }

  #nodes(name: string, graphs: Graphs): Node {
    const [predicate, other] = [this.fresh(), this.fresh()];
    const inputs = [this.#quad([name, predicate, other], graphs), this.#quad([other, predicate, name], graphs)];
    return node({ kind: "union", inputs });
  }
}

function mayBeEmpty(path: Path): boolean {
  if (path.kind === "zeroOrMore" || path.kind === "zeroOrOne") return true;
  if ("paths" in path) return path.kind === "sequence" ? path.paths.every(mayBeEmpty) : path.paths.some(mayBeEmpty);
  return "path" in path && mayBeEmpty(path.path);
}
