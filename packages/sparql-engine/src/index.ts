export type {
  Aggregate,
  Bgp,
  Distinct,
  Expression,
  Extend,
  Filter,
  GraphPattern,
  Group,
  Join,
  LeftJoin,
  Minus,
  Modify,
  Operation,
  Order,
  Path,
  PathPattern,
  Project,
  Prologue,
  Query,
  QueryBody,
  QueryDataset,
  Reduced,
  Service,
  Slice,
  Union,
  Update,
  UpdateOperation,
  Values,
} from "./algebra/nodes.js";
export { validate } from "./algebra/validate.js";
export type { Source } from "./data/source.js";
export { type ExplainOptions, type Explanation, explain, type PlanNode } from "./explain.js";
export type { CustomFunction } from "./expression/environment.js";
export { optimise } from "./optimiser/optimise.js";
export type { Bindings } from "./optimiser/substitute.js";
export type { Fetcher, Limits, QueryOptions, UpdateOptions } from "./options.js";
export { toSparql } from "./printing/to-sparql.js";
export { query } from "./query.js";
export { fromSse } from "./sse/from-sse.js";
export { toSse } from "./sse/to-sse.js";
export { parseQuery, parseSparql, parseUpdate } from "./syntax/parse.js";
export { parseTerm } from "./syntax/parse-term.js";
export type { ParseOptions } from "./syntax/term-reader.js";
export { update } from "./update/update.js";
