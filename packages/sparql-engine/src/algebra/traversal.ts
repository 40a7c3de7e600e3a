import { quad, type Term } from "@quadlog/rdf-core";
import type { Expression, Operation } from "./nodes.js";
import { VOLATILE } from "./operators.js";

/** The operations directly below, without those inside EXISTS. */
export function inputsOf(operation: Operation): readonly Operation[] {
  if ("inputs" in operation) return operation.inputs;
  if ("left" in operation) return [operation.left, operation.right];
  return "input" in operation ? [operation.input] : [];
}

/** The expressions that an operation itself holds. */
function expressionsOf(operation: Operation): readonly Expression[] {
  switch (operation.kind) {
    case "filter":
    case "leftJoin":
      return operation.condition ? [operation.condition] : [];
    case "extend":
      return [operation.expression];
    case "order":
      return operation.keys.map((key) => key.expression);
    case "group":
      return operation.aggregates.flatMap((aggregate) => aggregate.expression ?? []);
    default:
      return [];
  }
}

/** Calls `visit` for a node and all that is below it, through expressions and EXISTS. */
export function walk(node: Operation | Expression, visit: (node: Operation | Expression) => void): void {
  visit(node);
  switch (node.kind) {
    case "constant":
    case "variable":
      return;
    case "operator":
    case "function":
      for (const argument of node.args) walk(argument, visit);
      return;
    case "exists":
      walk(node.input, visit);
      return;
    default:
      for (const input of inputsOf(node)) walk(input, visit);
      for (const expression of expressionsOf(node)) walk(expression, visit);
  }
}

export function contains(root: Operation | Expression, test: (node: Operation | Expression) => boolean): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= test(node);
  });
  return found;
}

export function isVolatile(root: Operation | Expression): boolean {
  return contains(root, (node) => node.kind === "operator" && VOLATILE.has(node.name));
}

/** A copy with `change` applied to each operation directly below, those inside EXISTS too. */
export function mapInputs(operation: Operation, change: (input: Operation) => Operation): Operation {
  const node = mapLeaves(operation, (leaf) => (leaf.kind === "exists" ? { ...leaf, input: change(leaf.input) } : leaf));
  if ("inputs" in node) return { ...node, inputs: node.inputs.map((input) => change(input)) };
  if ("left" in node) return { ...node, left: change(node.left), right: change(node.right) };
  return "input" in node ? { ...node, input: change(node.input) } : node;
}

/** A copy with `change` applied to the operation's own expressions, from the innermost outwards. */
export function mapLeaves(operation: Operation, change: (expression: Expression) => Expression): Operation {
  const map = (expression: Expression) => mapExpression(expression, change);
  switch (operation.kind) {
    case "filter":
    case "leftJoin":
      return operation.condition ? { ...operation, condition: map(operation.condition) } : operation;
    case "extend":
      return { ...operation, expression: map(operation.expression) };
    case "order":
      return { ...operation, keys: operation.keys.map((key) => ({ ...key, expression: map(key.expression) })) };
    case "group":
      return {
        ...operation,
        aggregates: operation.aggregates.map((it) => (it.expression ? { ...it, expression: map(it.expression) } : it)),
      };
    default:
      return operation;
  }
}

export function mapExpression(expression: Expression, change: (expression: Expression) => Expression): Expression {
  if (!("args" in expression)) return change(expression);
  return change({ ...expression, args: expression.args.map((argument) => mapExpression(argument, change)) });
}

/** A copy with `change` applied to the terms of the operation's own patterns. */
export function mapPatternTerms(operation: Operation, change: (term: Term) => Term): Operation {
  switch (operation.kind) {
    case "bgp":
      return { ...operation, triples: operation.triples.map((triple) => mapTerm(triple, change)) };
    case "path":
      return { ...operation, subject: mapTerm(operation.subject, change), object: mapTerm(operation.object, change) };
    case "graph":
    case "service":
      return { ...operation, name: change(operation.name) } as Operation;
    default:
      return operation;
  }
}

/** Applies `change` to a term or, for a statement or triple term, to each of its parts. */
export function mapTerm<T extends Term>(term: T, change: (term: Term) => Term): T {
  if (term.termType !== "Quad") return change(term) as T;
  const map = (part: Term) => mapTerm(part, change);
  return quad(map(term.subject), map(term.predicate), map(term.object), map(term.graph)) as T;
}

/** The terms themselves or, for statements and triple terms, their parts. */
export function atomsOf(terms: readonly Term[], into: Term[] = []): Term[] {
  for (const term of terms) {
    if (term.termType === "Quad") atomsOf([term.subject, term.predicate, term.object, term.graph], into);
    else into.push(term);
  }
  return into;
}

/** The terms of the operation's own patterns. */
export function patternTermsOf(operation: Operation): readonly Term[] {
  if (operation.kind === "bgp") return operation.triples;
  if (operation.kind === "path") return [operation.subject, operation.object];
  return operation.kind === "graph" || operation.kind === "service" ? [operation.name] : [];
}
