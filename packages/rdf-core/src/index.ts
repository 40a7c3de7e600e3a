export { blankNodesIn, hasBlankNode, mapBlankNodes } from "./blank-nodes/occurrences.js";
export { isomorphic, type MatchingOptions } from "./blank-nodes/structure.js";
export { conciseBoundedDescription, type DescriptionOptions } from "./description/concise-bounded-description.js";
export {
  formatError,
  isQuadlogError,
  type Position,
  QuadlogError,
  type QuadlogErrorOptions,
} from "./error.js";
export type { Format, FormatReader, FormatWriter } from "./formats/format.js";
export type { ContextLoader, Diagnostic, ParseOptions, ReadOptions } from "./formats/options.js";
export { parse } from "./formats/parse.js";
export { type DocumentReader, read } from "./formats/read.js";
export type { ReadContext } from "./formats/read-context.js";
export { findFormat, formatOfFile, formats, registerFormat } from "./formats/registry.js";
export { decodeStream, decodeText } from "./formats/text/decode.js";
export type { DecodeOptions } from "./formats/text/encoding.js";
export type { TextSource } from "./formats/text/source.js";
export { defaultPrefixes } from "./formats/writing/default-prefixes.js";
export type {
  DocumentPart,
  JsonLdOptions,
  QuadIterable,
  TurtleLine,
  TurtleOptions,
  WriteOptions,
} from "./formats/writing/options.js";
export { termToTurtle } from "./formats/writing/turtle/term-to-turtle.js";
export { serialize, write } from "./formats/writing/write.js";
export { canonicalLiteral, isIllTyped } from "./formats/xsd-values.js";
export { Dataset, type DatasetOptions, Graph } from "./model/dataset.js";
export { gno, type Namespace, namespace, type Prefixes, prov, ql, rdf, rdfs, xsd } from "./model/namespace.js";
export { quadFromKey, quadToKey, quadToText } from "./model/quad-key.js";
export type { QuadSource, TermPattern } from "./model/quad-source.js";
export type { AskResult, GraphResult, QueryResult, SelectResult, Solution } from "./model/query-result.js";
export { statementFault, termFault } from "./model/term-fault.js";
export { termFromText, termToText } from "./model/term-text.js";
export {
  type BlankNode,
  blankNode,
  type DefaultGraph,
  dataFactory,
  defaultGraph,
  type GraphName,
  inGraph,
  type Literal,
  literal,
  type NamedNode,
  namedNode,
  type Quad,
  quad,
  type Term,
  type Variable,
  variable,
} from "./model/terms.js";
