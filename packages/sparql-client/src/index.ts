export type { GraphContent, GraphStore } from "./graph-store.js";
export { HttpError } from "./http/http-error.js";
export { type LoadOptions, type LoadProgress, loadStatements } from "./loader.js";
export type {
  ClientOptions,
  Credentials,
  GraphFormat,
  HeaderValues,
  Iri,
  LogEntry,
  OneOrMany,
  OperationOptions,
  QueryOptions,
  ReadOptions,
  RequestDescription,
  RequestOptions,
  TableFormat,
  UpdateOptions,
} from "./options.js";
export type { SparqlInput } from "./request/check.js";
export { type SparqlText, sparql, type TemplateValue } from "./request/template.js";
export type { GraphOperation, GraphReference, LoadOperation, TransferOperation } from "./request/update-text.js";
export { SparqlClient } from "./sparql-client.js";
