import { blankNode, literal, namedNode, QuadlogError, type Term } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import type { Expression } from "../algebra/nodes.js";
import { CASTS } from "./casts.js";
import { compare, equal } from "./comparison.js";
import type { Environment, Strict } from "./environment.js";
import { resolveIri } from "./resolve-iri.js";
import { concat, regexFunction, replaceFunction, STRING_FUNCTIONS } from "./string-functions.js";
import { TERM_FUNCTIONS, wellFormed } from "./term-functions.js";
import { booleanLiteral, effectiveBoolean, FALSE, isSimpleString, literalValue, TRUE } from "./value.js";

type Values = readonly (Term | undefined)[];

/** An error is `undefined`: errors are ordinary in SPARQL, and throwing one a row would be slow. */
export type Evaluate = (row: Values) => Term | undefined;

const ORDERS: Readonly<Record<string, (order: number) => boolean>> = {
  "<": (order) => order < 0,
  ">": (order) => order > 0,
  "<=": (order) => order <= 0,
  ">=": (order) => order >= 0,
};

/** The column that holds what BNODE's labels are made from, so that they last as long as the solution. */
const LABEL_STEM = ".bnode";

/** `columnOf` says where in a row a variable is. EXISTS must have been replaced by a variable. */
export function compileExpression(
  expression: Expression,
  columnOf: (name: string) => number,
  environment: Environment,
): Evaluate {
  switch (expression.kind) {
    case "constant":
      return () => expression.term;
    case "variable": {
      const column = columnOf(expression.name);
      return column < 0 ? () => undefined : (row) => row[column];
    }
    case "exists":
      throw new QuadlogError("invalid-query", "EXISTS cannot be evaluated from a row alone");
  }
  const args = expression.args.map((argument) => compileExpression(argument, columnOf, environment));
  if (expression.kind === "function") return compileCall(expression.iri, args, environment);
  const { name } = expression;
  const [first, second, third] = args as [Evaluate, Evaluate, Evaluate];
  switch (name) {
    case "&&":
    case "||":
      return (row) => booleanLiteral(decide(name === "||", args, (argument) => effectiveBoolean(argument(row))));
    case "!":
      return (row) => not(effectiveBoolean(first(row)));
    case "bound":
      return (row) => (first(row) ? TRUE : FALSE);
    case "if":
      return (row) => {
        const truth = effectiveBoolean(first(row));
        return truth === undefined ? undefined : truth ? second(row) : third(row);
      };
    case "coalesce":
      return (row) => {
        for (const argument of args) {
          const value = argument(row);
          if (value) return value;
        }
        return undefined;
      };
    case "in":
    case "notin": {
      const list = args.slice(1);
      return (row) => {
        const needle = first(row);
        const found = decide(true, list, (argument) => {
          const item = argument(row);
          return needle && item && equal(needle, item);
        });
        return name === "in" ? booleanLiteral(found) : not(found);
      };
    }
    case "concat":
      return (row) =>
        concat(
          args.map((argument) => argument(row)),
          environment,
        );
    case "bnode":
      return args.length === 0 ? () => blankNode() : labelledNode(first, columnOf(LABEL_STEM));
    default:
      return strictly(strictFunction(expression, environment), args);
  }
}

const not = (truth: boolean | undefined) => booleanLiteral(truth === undefined ? undefined : !truth);

/** Three-valued logic: one `decisive` answer wins over any errors. */
function decide<Item>(decisive: boolean, items: readonly Item[], test: (item: Item) => boolean | undefined) {
  let result: boolean | undefined = !decisive;
  for (const item of items) {
    const truth = test(item);
    if (truth === decisive) return decisive;
    if (truth === undefined) result = undefined;
  }
  return result;
}

function labelledNode(label: Evaluate, column: number): Evaluate {
  return (row) => {
    const text = label(row);
    if (!isSimpleString(text)) return undefined;
    const stem = row[column] ?? literal(blankNode().value);
    (row as (Term | undefined)[])[column] = stem;
    const hash = STRING_FUNCTIONS.sha1 as (text: Term) => Term;
    return blankNode(`${stem.value}_${hash(text).value}`);
  };
}

function strictFunction({ name, args }: Extract<Expression, { kind: "operator" }>, environment: Environment): Strict {
  const right = args[1];
  const isOrder = ORDERS[name];
  if (isOrder || name === "=" || name === "!=") {
    const known =
      right?.kind === "constant" && right.term.termType === "Literal" ? literalValue(right.term) : undefined;
    if (!isOrder)
      return name === "=" ? (a, b) => booleanLiteral(equal(a, b, known)) : (a, b) => not(equal(a, b, known));
    return (a, b) => {
      const order = compare(a, b, known);
      return order === undefined ? undefined : booleanLiteral(isOrder(order));
    };
  }
  switch (name) {
    case "regex":
      return regexFunction(environment);
    case "replace":
      return replaceFunction(environment);
    case "now":
      return () => environment.now();
    case "iri":
      return (a) => {
        const iri = isSimpleString(a) && resolveIri(a.value, environment.base);
        return iri ? wellFormed(namedNode(iri)) : a.termType === "NamedNode" ? a : undefined;
      };
    default:
      return (TERM_FUNCTIONS[name] ?? STRING_FUNCTIONS[name]) as Strict;
  }
}

function strictly(strict: Strict, args: readonly Evaluate[]): Evaluate {
  const apply = strict as (...values: Term[]) => Term | undefined;
  const [first, second] = args;
  if (first && args.length === 1) {
    return (row) => {
      const a = first(row);
      return a && apply(a);
    };
  }
  if (first && second && args.length === 2) {
    return (row) => {
      const a = first(row);
      const b = a && second(row);
      return a && b && apply(a, b);
    };
  }
  return (row) => {
    const values = args.map((argument) => argument(row));
    return values.includes(undefined) ? undefined : apply(...(values as Term[]));
  };
}

function compileCall(iri: string, args: readonly Evaluate[], environment: Environment): Evaluate {
  const custom = Object.hasOwn(environment.functions, iri) ? environment.functions[iri] : undefined;
  const cast = CASTS.get(iri);
  if (!custom && cast) return args.length === 1 ? strictly(cast, args) : () => undefined;
  // The specification makes this an error of each row, which a FILTER would turn into a silently empty answer.
  if (!custom) {
    throw new QuadlogError("unknown-function", `the function <${iri}> is not known`, {
      hint: 'Check its IRI, or register it with the "functions" option.',
    });
  }
  return strictly((...values) => {
    try {
      const result = custom(...values);
      if (result === undefined || typeof result?.termType === "string") return result;
      throw new TypeError("it must return an RDF term or undefined, and cannot be asynchronous");
    } catch (cause) {
      throw new QuadlogError("function-failed", `the function <${iri}> failed: ${messageOf(cause)}`, { cause });
    }
  }, args);
}
