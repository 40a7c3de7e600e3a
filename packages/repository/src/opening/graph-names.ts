import type { Statements } from "@quadlog/changeset";
import type { Manifest } from "@quadlog/dcat-manifest";
import { defaultGraph, type GraphName, namedNode, QuadlogError, termFault } from "@quadlog/rdf-core";

/** A graph as a term, or as text: an IRI, a local name, or a selector such as `default`. */
export type GraphReference = string | GraphName;

/** What Dydra's and MarkLogic's clients call the default graph. */
export const DEFAULT_GRAPH_ALIASES = ["urn:dydra:default", "http://marklogic.com/semantics#default-graph"];

/** Translates between the names that a graph goes by. */
export class GraphNames {
  /** The stored names of the graphs that hold no user data. */
  readonly system: readonly GraphName[];
  /** Those of them that no commit writes, as they are made when read: the history and the manifest graphs. */
  readonly generated: readonly GraphName[];
  /** Where a document's triples go unless the caller says: the primary graph, if the default graph takes no data. */
  readonly target: GraphName | undefined;

  constructor(private readonly manifest: Manifest) {
    this.system = manifest
      .graphs()
      .flatMap(({ kind, storedName }) => (kind === "system" || kind === "manifest" ? storedName : []));
    this.generated = [...manifest.graphs("manifest"), manifest.graph("history") ?? []]
      .flat()
      .map(({ storedName }) => storedName);
    const hasDefault = manifest.defaultGraph !== undefined && !this.isSystem(defaultGraph());
    this.target = hasDefault ? undefined : manifest.repository.primaryGraph?.storedName;
  }

  /** The name under which a graph is stored and queried. */
  storedName(reference: GraphReference): GraphName {
    const declared = this.manifest.graph(reference);
    if (declared) return declared.storedName;
    if (DEFAULT_GRAPH_ALIASES.includes(typeof reference === "string" ? reference : reference.value))
      return defaultGraph();
    if (typeof reference !== "string") return reference;
    if (reference === "default") return defaultGraph();
    const graph = namedNode(reference);
    if (!termFault(graph)) return graph;
    throw new QuadlogError("unknown-graph", `there is no graph ${JSON.stringify(reference)}`, {
      hint: `Give an absolute IRI, a name from the manifest, or one of ${this.manifest.selectors.join(", ")}.`,
    });
  }

  /**
   * Where the manifest has graphs but no default one, nothing may be put there. Sending it to the primary graph would
   * not do for SPARQL, in which an update must change the default graph that a query reads.
   */
  refuseMissingDefault(inserts: Statements): void {
    if (!this.target || this.manifest.defaultGraph) return;
    if (!inserts.graphs().some(({ termType }) => termType === "DefaultGraph")) return;
    throw new QuadlogError("graph-not-writable", "the default graph cannot be changed: the manifest has none", {
      hint: `Name a graph, such as the primary one, <${this.target.value}>.`,
    });
  }

  /** The name that a commit's id covers. */
  ownName(stored: GraphName): GraphName {
    const declared = this.manifest.graph(stored);
    return declared ? namedNode(declared.iri) : stored;
  }

  /** Whether a graph belongs to the dataset, as system and working graphs do not. */
  isData(stored: GraphName): boolean {
    return (this.manifest.graph(stored)?.kind ?? "data") === "data";
  }

  isGenerated(stored: GraphName): boolean {
    return this.generated.some((graph) => graph.equals(stored));
  }

  isSystem(stored: GraphName): boolean {
    return this.system.some((graph) => graph.equals(stored));
  }
}
