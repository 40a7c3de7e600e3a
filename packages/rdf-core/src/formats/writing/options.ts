import type { Prefixes } from "../../model/namespace.js";
import type { GraphName, NamedNode, Quad, Term } from "../../model/terms.js";
import type { ContextLoader } from "../options.js";

export type QuadIterable = Iterable<Quad> | AsyncIterable<Quad>;

/** What one line of Turtle, TriG or N3 holds. A triple's line includes its graph. */
export type TurtleLine =
  | { readonly kind: "triple"; readonly quad: Quad }
  | { readonly kind: "description"; readonly subject: Term; readonly graph: GraphName }
  | { readonly kind: "graph"; readonly graph: GraphName }
  | { readonly kind: "closing"; readonly closes: "graph" | "blank-node"; readonly graph: GraphName };

/** `directives` is `base` and then `prefixes`. A `text` is written as it is, and a `comment` behind `#`. */
export type DocumentPart =
  "base" | "prefixes" | "directives" | "triples" | { readonly text: string } | { readonly comment: string };

/** Options of Turtle, TriG and N3. */
export interface TurtleOptions {
  /** The parts of the document, in order: `["directives", "triples"]` by default. */
  readonly content?: readonly DocumentPart[];
  /** `@prefix` (`turtle`, the default) or `PREFIX` (`sparql`). */
  readonly directiveStyle?: "turtle" | "sparql";
  /** Predicates and objects to state about `<>`, the document itself. It needs no base. */
  readonly baseDescription?: readonly (readonly [predicate: NamedNode, object: Term])[];
  /** Text to put before each line that holds data. It implies `singleTripleLines`. */
  readonly linePrefix?: (line: TurtleLine) => string;
  /** At most one triple on a line: no object lists, no `( )`, and no strings of several lines. */
  readonly singleTripleLines?: boolean;
  /** Spaces before every line, 0 by default. */
  readonly indent?: number;
  /** Spaces for each level, 4 by default. */
  readonly indentWidth?: number;
  /** How deep blank nodes nest before one gets a label, 8 by default and at most 100. */
  readonly maxNesting?: number;
  /** With `false`, reifiers are written as plain `rdf:reifies` statements, not as `{| |}`. */
  readonly annotations?: boolean;
  /** With `none`, the caller vouches that whatever follows a namespace is a legal local name. */
  readonly localNameValidation?: "strict" | "none";
}

export interface JsonLdOptions {
  /** By default `framed` with a frame, `expanded` when streaming, and otherwise `compacted`. */
  readonly form?: "expanded" | "compacted" | "flattened" | "framed";
  /** A context, a document that holds one, or its URL. By default one is made from the prefixes. */
  readonly context?: string | object;
  /** Chooses the nodes to write, and their shape. */
  readonly frame?: object;
  /** Without a loader, a remote context is an error. */
  readonly loadContext?: ContextLoader;
}

export interface WriteOptions extends TurtleOptions, JsonLdOptions {
  /** A format's name, media type or extension. `trig` by default, which is Turtle when there is no named graph. */
  readonly format?: string;
  /** By default a `Dataset`'s own, or else `defaultPrefixes`. `{}` writes full IRIs. */
  readonly prefixes?: Prefixes;
  /** IRIs are written relative to it. By default a `Dataset`'s own; `null` is none. */
  readonly base?: string | null;
  /** Writes IRIs relative to the base without declaring it, so that they follow the document's address. */
  readonly implicitBase?: boolean;
  /** Writes in constant memory, in the order given and with the labels given. */
  readonly streaming?: boolean;
  /** By default blank nodes are nested, or labelled by their structure. With `keep`, each is written by its label. */
  readonly labels?: "structural" | "keep";
  /** Writes N-Quads or N-Triples in the canonical form of RDFC-1.0, for hashing and signing. */
  readonly canonical?: boolean;
}

/** The options as a writer gets them, with the defaults for prefixes and base filled in. */
export interface WriterOptions extends WriteOptions {
  readonly prefixes: Prefixes;
  readonly base?: string;
}

/** Writes one format, in pieces of any size. */
export type Writer = (statements: QuadIterable, options: WriterOptions) => AsyncIterable<string>;
