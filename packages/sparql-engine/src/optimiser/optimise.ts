import { quad, type Term, variable } from "@quadlog/rdf-core";
import { isUnit, type Operation, type Path, type Project, type Query, UNIT } from "../algebra/nodes.js";
import { conjunctsOf } from "../algebra/operators.js";
import { mapInputs, mapPatternTerms } from "../algebra/traversal.js";
import { nameMaker, renameVariables, variablesInScope, variablesMentioned } from "../algebra/variables.js";
import { placeFilters } from "./place-filters.js";
import { type Bindings, substitute } from "./substitute.js";

/**
 * What the evaluator needs of any tree: blank nodes of patterns become variables, initial bindings take their
 * places, and a name means one variable throughout, because those that a subquery keeps to itself are renamed.
 */
export function normalise(root: Operation, bindings: Bindings = {}): Operation {
  const fresh = nameMaker(".", variablesMentioned(root));
  const labels = new Map<string, Term>();
  const variableFor = (label: string) => labels.get(label) ?? (labels.set(label, variable(fresh())).get(label) as Term);

  const withoutBlankNodes = (operation: Operation): Operation => {
    let node = operation;
    // These compare whole solutions, which must not show the variables made here.
    if (node.kind === "distinct" && node.input.kind !== "project") node = { ...node, input: projected(node.input) };
    if (node.kind === "group" && node.aggregates.some((it) => it.distinct && !it.expression)) {
      node = { ...node, input: projected(node.input) };
    }
    node = mapInputs(node, withoutBlankNodes);
    return mapPatternTerms(node, (term) => (term.termType === "BlankNode" ? variableFor(term.value) : term));
  };

  const separateScopes = (operation: Operation, isTop: boolean): Operation => {
    const staysTop = isTop && ["slice", "distinct", "reduced"].includes(operation.kind);
    const node = mapInputs(operation, (input) => separateScopes(input, staysTop));
    if (node.kind !== "project" || isTop) return node;
    const own = [...variablesMentioned(node.input)].filter((name) => !node.variables.includes(name));
    const names = new Map(own.map((name) => [name, fresh()]));
    return renameVariables(node, (name) => names.get(name) ?? name);
  };

  return separateScopes(substitute(withoutBlankNodes(root), bindings), true);
}

function projected(input: Operation): Operation {
  return { kind: "project", input, variables: [...variablesInScope(input)] };
}

/** Rewrites a normalised tree into one with the same solutions that is cheaper to run. Join order is left to the plan. */
export function rewrite(root: Operation): Operation {
  const fresh = nameMaker(".", variablesMentioned(root));

  const pathPattern = (subject: Term, path: Path, object: Term): Operation => {
    switch (path.kind) {
      case "link":
        return { kind: "bgp", triples: [quad(subject, path.iri, object)] };
      case "inverse":
        return pathPattern(object, path.path, subject);
      case "alternative":
        return { kind: "union", inputs: path.paths.map((it) => pathPattern(subject, it, object)) };
      case "sequence": {
        const stops = [subject, ...path.paths.slice(1).map(() => variable(fresh())), object];
        return joinOf(path.paths.map((it, at) => pathPattern(stops[at] as Term, it, stops[at + 1] as Term)));
      }
      default:
        return { kind: "path", subject, path, object };
    }
  };

  const simplify = (operation: Operation): Operation => {
    const node = mapInputs(operation, simplify);
    switch (node.kind) {
      case "path":
        return pathPattern(node.subject, node.path, node.object);
      case "join":
        return joinOf(node.inputs);
      case "union":
        return { kind: "union", inputs: node.inputs.flatMap((it) => (it.kind === "union" ? it.inputs : it)) };
      case "filter":
        return placeFilters(node.input, conjunctsOf(node.condition));
      case "reduced":
        return node.input;
      default:
        return node;
    }
  };
  return simplify(root);
}

/** A flat join, with all its triples in one pattern. */
function joinOf(operands: readonly Operation[]): Operation {
  const flat = operands.flatMap((input) => (input.kind === "join" ? input.inputs : input));
  const bgp: Operation = { kind: "bgp", triples: flat.flatMap((input) => (input.kind === "bgp" ? input.triples : [])) };
  const inputs = [bgp, ...flat.filter((input) => input.kind !== "bgp")].filter((input) => !isUnit(input));
  return inputs.length > 1 ? { kind: "join", inputs } : (inputs[0] ?? UNIT);
}

/** An equal query that is cheaper to run. `query` does this by itself. */
export function optimise(query: Query): Query {
  if (query.kind === "select") return { ...query, input: rewrite(normalise(selection(query.input))) };
  // Under a projection of its own, a subquery at the top is not taken for the query's.
  const { input } = rewrite(normalise(projected(query.input))) as Project;
  return { ...query, input };
}

/** The tree of a SELECT with its projection, which a tree made by hand may lack. */
export function selection(root: Operation): Operation {
  let node = root;
  while (node.kind === "slice" || node.kind === "distinct" || node.kind === "reduced") node = node.input;
  return node.kind === "project" ? root : projected(root);
}
