import type { DefaultGraph, Graph, NamedNode, Term } from "@quadlog/rdf-core";
import type { Environment } from "../settings.js";
import type { Component } from "./component.js";

export type GraphKind = "data" | "manifest" | "system" | "working";

export interface ManifestGraph {
  readonly kind: GraphKind;
  /** The graph's own IRI, which is the same in every service. */
  readonly iri: string;
  /** Its `dcatr:localGraphName`. */
  readonly localName: string | undefined;
  /** Where its statements are stored and queried: the default graph if it is that, else its local name, else its IRI. */
  readonly storedName: NamedNode | DefaultGraph;
  readonly title: string | undefined;
}

/** A `dcatr:Directory`. The dataset is the outermost one. */
export interface ManifestDirectory {
  /** Nothing for a blank node. */
  readonly iri: string | undefined;
  readonly title: string | undefined;
  /** Its direct members. */
  readonly graphs: readonly ManifestGraph[];
  readonly directories: readonly ManifestDirectory[];
}

/** What the service and the repository share. `graphs` are those outside the dataset and other directories. */
export interface ManifestCatalog<Properties> extends ManifestDirectory {
  readonly manifestGraph: ManifestGraph;
  /** The triples of that graph, without any secret. */
  readonly statements: Graph;
  /** What the manifest type's schemas made of its properties. */
  readonly properties: Properties;
}

export interface ManifestRepository<Properties = object> extends ManifestCatalog<Properties> {
  /** Also among `directories`. Nothing in a repository of one graph. */
  readonly dataset: ManifestDirectory | undefined;
  readonly primaryGraph: ManifestGraph | undefined;
}

export interface ManifestService<Properties = object> extends ManifestCatalog<Properties> {
  /** A `ql:EmbeddedStore` where the manifest names none. */
  readonly store: Component;
  readonly commitOperation: ManifestCommitOperation;
}

export interface ManifestCommitOperation {
  /** What to do with a commit that changes nothing, where the manifest says. Each caller has its own default. */
  readonly onNoChange: "error" | "skip" | "proceed" | undefined;
  readonly middlewares: readonly Component[];
}

export interface Manifest<ServiceProperties = object, RepositoryProperties = object> {
  readonly service: ManifestService<ServiceProperties>;
  readonly repository: ManifestRepository<RepositoryProperties>;
  readonly defaultGraph: ManifestGraph | undefined;
  /** Every graph, or those of one kind. */
  graphs(kind?: GraphKind): ManifestGraph[];
  /** Finds a graph by selector, local name or IRI, which may be relative to the base. A term is never a selector. */
  graph(name: string | Term): ManifestGraph | undefined;
  /** The selectors that `graph` knows. */
  readonly selectors: readonly string[];
  readonly env: Environment;
  readonly base: string;
  /** The files that were read, in the order in which they applied. */
  readonly files: readonly string[];
  /** Sentences about what works but is probably not meant, such as a secret written out. */
  readonly warnings: readonly string[];
}
