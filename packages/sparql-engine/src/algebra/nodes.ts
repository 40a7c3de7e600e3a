import type { NamedNode, Prefixes, Quad, Term, Variable } from "@quadlog/rdf-core";

/** A graph pattern or solution modifier. Variables are named without the `?`. */
export type Operation =
  | Bgp
  | PathPattern
  | Join
  | LeftJoin
  | Minus
  | Union
  | Filter
  | GraphPattern
  | Extend
  | Values
  | Service
  | Group
  | Order
  | Project
  | Distinct
  | Reduced
  | Slice;

/** Triples over the active graph. Variables may stand anywhere, inside triple terms too. With none: one empty solution. */
export interface Bgp {
  readonly kind: "bgp";
  readonly triples: readonly Quad[];
}

export interface PathPattern {
  readonly kind: "path";
  readonly subject: Term;
  readonly path: Path;
  readonly object: Term;
}

export interface Join {
  readonly kind: "join";
  readonly inputs: readonly Operation[];
}

export interface LeftJoin {
  readonly kind: "leftJoin";
  readonly left: Operation;
  readonly right: Operation;
  readonly condition?: Expression;
}

export interface Minus {
  readonly kind: "minus";
  readonly left: Operation;
  readonly right: Operation;
}

export interface Union {
  readonly kind: "union";
  readonly inputs: readonly Operation[];
}

export interface Filter {
  readonly kind: "filter";
  readonly input: Operation;
  readonly condition: Expression;
}

export interface GraphPattern {
  readonly kind: "graph";
  readonly name: Term;
  readonly input: Operation;
}

export interface Extend {
  readonly kind: "extend";
  readonly input: Operation;
  readonly variable: string;
  readonly expression: Expression;
}

export interface Values {
  readonly kind: "values";
  readonly variables: readonly string[];
  readonly rows: readonly (readonly (Term | undefined)[])[];
}

export interface Service {
  readonly kind: "service";
  readonly name: NamedNode | Variable;
  readonly silent: boolean;
  readonly input: Operation;
}

/** Keys are variables: an expression in GROUP BY is an `extend` below. With no keys there is always exactly one group. */
export interface Group {
  readonly kind: "group";
  readonly input: Operation;
  readonly keys: readonly string[];
  readonly aggregates: readonly Aggregate[];
}

export const AGGREGATE_NAMES = ["count", "sum", "avg", "min", "max", "sample", "group_concat"] as const;

export interface Aggregate {
  /** The variable that takes the result. */
  readonly variable: string;
  readonly name: (typeof AGGREGATE_NAMES)[number];
  readonly distinct: boolean;
  /** Absent in `COUNT(*)`. */
  readonly expression?: Expression;
  readonly separator?: string;
}

export interface Order {
  readonly kind: "order";
  readonly input: Operation;
  readonly keys: readonly { readonly expression: Expression; readonly descending: boolean }[];
}

export interface Project {
  readonly kind: "project";
  readonly input: Operation;
  readonly variables: readonly string[];
}

export interface Distinct {
  readonly kind: "distinct";
  readonly input: Operation;
}

export interface Reduced {
  readonly kind: "reduced";
  readonly input: Operation;
}

export interface Slice {
  readonly kind: "slice";
  readonly input: Operation;
  readonly offset: number;
  readonly limit?: number;
}

export type Path =
  | { readonly kind: "link"; readonly iri: NamedNode }
  | { readonly kind: "inverse" | "zeroOrMore" | "oneOrMore" | "zeroOrOne"; readonly path: Path }
  | { readonly kind: "sequence" | "alternative"; readonly paths: readonly Path[] }
  /** One step forward along any predicate but these. */
  | { readonly kind: "negated"; readonly iris: readonly NamedNode[] };

export type Expression =
  | { readonly kind: "constant"; readonly term: Term }
  | { readonly kind: "variable"; readonly name: string }
  /** An operator or built-in function, in lower case as `ARITIES` lists them. `&&` and `||` take any number of arguments. */
  | { readonly kind: "operator"; readonly name: string; readonly args: readonly Expression[] }
  /** A cast or a custom function. */
  | { readonly kind: "function"; readonly iri: string; readonly args: readonly Expression[] }
  /** NOT EXISTS is `!` around this. */
  | { readonly kind: "exists"; readonly input: Operation };

/** The graphs that a query sees. The default graph is the merge of `defaultGraphs`, each triple once. */
export interface QueryDataset {
  readonly defaultGraphs: readonly Term[];
  /** Absent: every named graph of the source. */
  readonly namedGraphs?: readonly Term[];
}

export interface Prologue {
  /** What `IRI()` resolves against. */
  readonly base?: string;
  readonly prefixes?: Prefixes;
}

export interface QueryBody extends Prologue {
  readonly input: Operation;
  /** FROM and FROM NAMED. */
  readonly dataset?: QueryDataset;
}

export type Query =
  | (QueryBody & { readonly kind: "select" | "ask" })
  | (QueryBody & { readonly kind: "construct"; readonly template: readonly Quad[] })
  | (QueryBody & { readonly kind: "describe"; readonly terms: readonly Term[] });

export interface Update extends Prologue {
  readonly kind: "update";
  readonly operations: readonly UpdateOperation[];
}

export type UpdateOperation =
  | { readonly kind: "insertData" | "deleteData"; readonly quads: readonly Quad[] }
  | Modify
  | { readonly kind: "load"; readonly silent: boolean; readonly source: NamedNode; readonly target: Term }
  | { readonly kind: "clear" | "drop" | "create"; readonly silent: boolean; readonly target: Term | "named" | "all" }
  | { readonly kind: "add" | "copy" | "move"; readonly silent: boolean; readonly source: Term; readonly target: Term };

/** DELETE … INSERT … WHERE, and DELETE WHERE. */
export interface Modify {
  readonly kind: "modify";
  readonly delete: readonly Quad[];
  readonly insert: readonly Quad[];
  readonly input: Operation;
  /** WITH: stands for the default graph in the templates and, when there is no `dataset`, in the pattern. */
  readonly graph?: NamedNode;
  /** USING and USING NAMED. */
  readonly dataset?: QueryDataset;
}

/** The pattern with one solution that binds nothing. */
export const UNIT: Bgp = Object.freeze({ kind: "bgp", triples: Object.freeze([]) });

export function isUnit(operation: Operation): boolean {
  return operation.kind === "bgp" && operation.triples.length === 0;
}
