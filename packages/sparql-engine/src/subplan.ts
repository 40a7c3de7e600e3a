// What a store needs in order to run parts of a query by itself. Nothing here loads the parser.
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
  Operation,
  Order,
  Path,
  PathPattern,
  Project,
  QueryDataset,
  Reduced,
  Service,
  Slice,
  Union,
  Values,
} from "./algebra/nodes.js";
export { attachContext } from "./evaluator/subplan-context.js";
export type {
  DetachedContext,
  Subplan,
  SubplanContext,
  SubplanRequest,
  SubplanRow,
  SubplanSource,
} from "./evaluator/subplan-source.js";
export type { Aggregator } from "./expression/aggregates.js";
