import type { DescriptionOptions, Quad, QueryResult, Term } from "@quadlog/rdf-core";
import type { QueryDataset } from "./algebra/nodes.js";
import type { Source } from "./data/source.js";
import type { CustomFunction } from "./expression/environment.js";
import type { Bindings } from "./optimiser/substitute.js";
import type { ParseOptions } from "./syntax/term-reader.js";

/** The engine's only way to the network. What a fetcher lacks, or refuses by throwing, fails the request. */
export interface Fetcher {
  /** For SERVICE: the answer of an endpoint to a SELECT. */
  query?(endpoint: string, text: string, options: { readonly signal: AbortSignal }): Promise<QueryResult>;
  /** For LOAD: the statements of a document. */
  load?(
    iri: string,
    options: { readonly signal: AbortSignal },
  ): Iterable<Quad> | AsyncIterable<Quad> | Promise<Iterable<Quad> | AsyncIterable<Quad>>;
}

export interface Limits {
  /** Stops the request, which then fails with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Stops the request once its first element is not 0. Over a `SharedArrayBuffer`, another thread can do that. */
  readonly stopFlag?: Int32Array;
  /** Milliseconds from the call until the last row is read. No limit by default. */
  readonly timeout?: number;
  /** Bytes, as estimated, that sorting, grouping, joining and an update's changes may hold. See docs/limits.md. */
  readonly memoryLimit?: number;
}

export interface UpdateOptions extends ParseOptions, Limits {
  /** Values for variables, everywhere in the request. They are never spliced into text. */
  readonly bindings?: Bindings;
  /** Takes the place of FROM, USING and their NAMED forms, as the protocol's parameters do. */
  readonly dataset?: QueryDataset;
  /** The graphs that the request may read. To it, the others are not there. */
  readonly mayRead?: (graph: Term) => boolean;
  /** Custom functions, by IRI. */
  readonly functions?: Readonly<Record<string, CustomFunction>>;
  readonly fetcher?: Fetcher;
  /** The source that answers a SERVICE in this process, or nothing to ask the fetcher. */
  readonly localService?: (iri: string) => Source | undefined | Promise<Source | undefined>;
  /** Read-only graphs, by IRI, that are seen only where they are named. Each is its source's default graph. */
  readonly virtualGraphs?: Readonly<Record<string, Source>>;
}

export interface QueryOptions extends UpdateOptions {
  readonly describe?: Omit<DescriptionOptions, "graph">;
}
