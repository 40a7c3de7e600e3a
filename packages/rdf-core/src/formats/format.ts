import type { Prefixes } from "../model/namespace.js";
import type { Quad } from "../model/terms.js";
import type { ReadContext } from "./read-context.js";

/** Turns a document's text into statements, in batches, as the text arrives. */
export type FormatReader = (text: AsyncIterable<string>, context: ReadContext) => AsyncIterable<Quad[]>;

/** Turns statements into a document's text, in pieces. */
export type FormatWriter = (
  statements: Iterable<Quad> | AsyncIterable<Quad>,
  options: { readonly prefixes: Prefixes; readonly base?: string },
) => Iterable<string> | AsyncIterable<string>;

/** An RDF syntax. Its reader and writer are loaded when they are first needed. */
export interface Format {
  /** What the option `format` takes, in lower case. */
  readonly name: string;
  /** The preferred one first. */
  readonly mediaTypes: readonly string[];
  /** Without the dot, the preferred one first. */
  readonly extensions: readonly string[];
  /** Whether it can hold named graphs. */
  readonly quads: boolean;
  readonly loadReader: () => Promise<FormatReader>;
  readonly loadWriter?: () => Promise<FormatWriter>;
}
