import { gno, namespace, ql } from "@quadlog/rdf-core";
import type { Adapter } from "./adapter.js";
import { virtuoso } from "./virtuoso.js";

const gnoa = namespace("https://w3id.org/gno/store/adapter/");

/** What is safe to assume of a store of which nothing is known. Another adapter starts from it. */
const genericAdapter: Adapter = {
  name: "sparql",
  types: [gno("Store").value, ql("SparqlStore").value],
  root: "",
  defaultGraph: "isolated",
  writers: "one",
  triplesAtOnce: 800,
  cannotHold: ["triple-terms", "base-directions", "equal-values"],
  merges: "across-types",
};

const vendor = (name: string, ownType: string, traits: Partial<Adapter>, gnoType?: string): Adapter => ({
  ...genericAdapter,
  name,
  types: [ql(ownType).value, ...(gnoType ? [gnoa(gnoType).value] : [])],
  triplesAtOnce: 5000,
  ...traits,
});

const rdf4jProtocol = {
  paths: { query: "", update: "/statements", graphStore: "/rdf-graphs/service" },
  defaultGraph: { union: "http://www.openrdf.org/schema/sesame#nil" },
  // Inferred statements are not data that anyone committed.
  parameters: { infer: "false" },
  cannotHold: ["triple-terms", "base-directions"],
  merges: "none",
} as const;

export const VENDORS: readonly Adapter[] = [
  genericAdapter,
  virtuoso,
  vendor(
    "oxigraph",
    "Oxigraph",
    {
      port: 7878,
      paths: { query: "/query", update: "/update", graphStore: "/store" },
      cannotHold: ["equal-values"],
      merges: "within-types",
      quirks: { stableBlankLabels: true },
    },
    "Oxigraph",
  ),
  vendor(
    "fuseki",
    "Fuseki",
    {
      port: 3030,
      root: "/{dataset}",
      paths: { query: "/query", update: "/update", graphStore: "/data" },
      queryAliases: ["/sparql"],
      creation: (root) => ({
        url: new URL("$/datasets", root),
        form: { dbName: decodeURIComponent(root.pathname.replace(/.*\//, "")), dbType: "tdb2" },
      }),
      writers: "many",
      merges: "within-types",
    },
    "Fuseki",
  ),
  vendor(
    "qlever",
    "QLever",
    {
      port: 7001,
      paths: { query: "/", update: "/", graphStore: "/" },
      defaultGraph: { union: "http://qlever.cs.uni-freiburg.de/builtin-functions/default-graph" },
      writers: "many",
      cannotHold: [...genericAdapter.cannotHold, "ill-typed-literals"],
    },
    "Qlever",
  ),
  vendor("graphdb", "GraphDB", { ...rdf4jProtocol, port: 7200, root: "/repositories/{dataset}" }, "GraphDB"),
  vendor("rdf4j", "RDF4J", { ...rdf4jProtocol, port: 8080, root: "/rdf4j-server/repositories/{dataset}" }),
  vendor("stardog", "Stardog", {
    port: 5820,
    root: "/{dataset}",
    paths: { query: "/query", update: "/update", graphStore: "" },
    // Named outright, the default graph is the same whether or not the database has query.all.graphs set.
    defaultGraph: { union: "tag:stardog:api:context:default" },
    cannotHold: [...genericAdapter.cannotHold, "ill-typed-literals"],
    merges: "within-types",
  }),
  vendor("marklogic", "MarkLogic", {
    port: 8000,
    paths: { query: "/v1/graphs/sparql", update: "/v1/graphs/sparql", graphStore: "/v1/graphs" },
    passwordScheme: "digest",
    defaultGraph: { union: "http://marklogic.com/semantics#default-graph" },
    // It keeps triples in XML documents.
    cannotHold: [...genericAdapter.cannotHold, "control-characters"],
  }),
  vendor("allegrograph", "AllegroGraph", {
    port: 10035,
    root: "/repositories/{dataset}",
    paths: { query: "", update: "" },
    queryAliases: ["/sparql"],
    defaultGraph: "none",
  }),
  vendor("dydra", "Dydra", {
    // The dataset is ACCOUNT/REPOSITORY.
    root: "/{dataset}",
    paths: { query: "/sparql", update: "/sparql", graphStore: "/service" },
    defaultGraph: { union: "urn:dydra:default" },
  }),
];
