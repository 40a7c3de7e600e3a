import {
  type GraphName,
  namedNode,
  QuadlogError,
  type Solution,
  type Term,
  termFault,
  termFromText,
} from "@quadlog/rdf-core";
import { type QueryOptions, SparqlClient } from "@quadlog/sparql-client";
import type { Adapter, Quirks } from "./adapters/adapter.js";
import { clientOptionsFor } from "./adapters/address.js";
import { adapterNamed } from "./adapters/registry.js";
import { Layout } from "./history/layout.js";
import type { SparqlStoreOptions } from "./options.js";
import { storedText } from "./terms/skolem.js";

/** One repository's way to its store: the client, the vendor's habits, and the names of graphs there. */
export class Connection {
  readonly adapter: Adapter;
  readonly quirks: Quirks;
  readonly client: SparqlClient;
  readonly layout: Layout;
  /** Milliseconds for one request. */
  readonly timeout: number;
  /** The IRI of the named graph that holds the default graph's data, if one does. */
  readonly standIn: string | undefined;
  /** The IRI by which to read the default graph. Nothing if a plain pattern reads just that. */
  readonly defaultGraphIri: string | undefined;

  constructor(options: SparqlStoreOptions) {
    this.adapter = typeof options.adapter === "string" ? adapterNamed(options.adapter) : options.adapter;
    this.quirks = this.adapter.quirks ?? {};
    const { timeout = 300_000, logger, headers, retries, retryDelay } = options;
    this.timeout = timeout;
    // A form POST is never answered from an HTTP cache, which could give an old head.
    const own = { raw: true, queryMethod: "form", timeout, logger, headers, retries, retryDelay } as const;
    this.client = new SparqlClient({ ...clientOptionsFor(this.adapter, options), ...own });
    // Not the name of the history graph that queries see, which is read-only where the store is itself a Quadlog server.
    this.layout = new Layout(checkedIri(options.historyGraph ?? "urn:quadlog:store:history"));

    const { defaultGraph } = this.adapter;
    const { defaultGraphSemantics: semantics } = options;
    const isUnnameable = defaultGraph === "none" || (defaultGraph === "isolated" && semantics === "union");
    this.standIn = isUnnameable ? checkedIri(options.defaultGraphStandIn ?? "urn:quadlog:default-graph") : undefined;
    const union = typeof defaultGraph === "object" && semantics !== "isolated" ? defaultGraph.union : undefined;
    this.defaultGraphIri = this.standIn ?? union;
  }

  async select(query: string, options?: QueryOptions): Promise<Solution[]> {
    const rows: Solution[] = [];
    for await (const row of await this.client.select(query, options)) rows.push(row);
    return rows;
  }

  /** Sends operations in one request. Not every store makes them one transaction. */
  update(...operations: string[]): Promise<void> {
    return this.client.update(`${this.quirks.updatePrologue ?? ""}\n${operations.join(" ;\n")}`.trimStart());
  }

  /** Where to insert into or delete from a data graph, in SPARQL. Empty for the store's own default graph. */
  target(graph: Term | string, action: "insert" | "delete"): string {
    const name = typeof graph === "string" ? termFromText(graph) : graph;
    if (name.termType !== "DefaultGraph") return storedText(name);
    // Where the default graph is a union, a delete that names no graph would reach into everyone's.
    const iri = action === "insert" ? this.standIn : this.defaultGraphIri;
    return iri ? `<${iri}>` : "";
  }

  /** A query's dataset and WHERE clause, as a union with a branch for each data graph. `within` puts triples into it. */
  clauses(
    graphs: readonly GraphName[],
    branchOf: (within: (triples: string) => string, index: number) => string,
  ): string {
    const names = graphs.map((graph) => this.target(graph, "insert"));
    const branches = names.map(
      (name, index) => `{ ${branchOf((triples) => (name ? `GRAPH ${name} { ${triples} }` : triples), index)} }`,
    );
    const named = [...new Set(names)].filter(Boolean).map((name) => `FROM NAMED ${name} `);
    const dataset =
      this.defaultGraphIri && names.includes("") ? `FROM <${this.defaultGraphIri}> ${named.join("")}` : "";
    return `${dataset}WHERE { ${branches.join(" UNION ")} }`;
  }
}

function checkedIri(iri: string): string {
  const fault = termFault(namedNode(iri));
  if (fault) throw new QuadlogError("invalid-option", `a graph cannot be named so: ${fault}`);
  return iri;
}
