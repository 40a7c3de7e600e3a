import {
  certainVariables,
  conjunctsOf,
  inputsOf,
  mapExpression,
  variablesInScope,
  variablesMentioned,
} from "@quadlog/sparql-engine/internal";
import type { Expression, GraphPattern, Operation, SubplanRequest } from "@quadlog/sparql-engine/subplan";
import type { Catalogue } from "./catalogue.js";
import { Declined, type Encoded, type Formula, type Graphs, join, type Lookup, type Node, node } from "./nodes.js";
import { Patterns } from "./patterns.js";
import { choiceOf } from "./pinned.js";

/** The request's operation as nodes, with its inputs joined in. */
export function lower({ operation, dataset, inputs, variables }: SubplanRequest, catalogue: Catalogue): Node {
  const named = dataset.namedGraphs && catalogue.encodeAll(dataset.namedGraphs);
  const lowering = new Lowering(catalogue, named);
  const graphs = { ids: catalogue.idsOf(dataset.defaultGraphs) };
  if (inputs.length > 0) return join([node({ kind: "inputs", variables: inputs }), lowering.any(operation, graphs)]);
  return lowering.sequence(operation, graphs, true, variables);
}

class Lowering {
  readonly #patterns: Patterns;

  constructor(
    private readonly catalogue: Catalogue,
    /** The named graphs that the dataset lists. They are in it even if they are empty. */
    private readonly named: readonly Encoded[] | undefined,
  ) {
    this.#patterns = new Patterns(catalogue);
  }

  any(operation: Operation, graphs: Graphs): Node {
    const below = (input: Operation) => this.any(input, graphs);
    switch (operation.kind) {
      case "bgp":
        return this.#patterns.bgp(operation.triples, graphs);
      case "path":
        return this.#patterns.path(operation, graphs);
      case "join":
        return join(operation.inputs.map(below));
      case "union":
        return node({ kind: "union", inputs: operation.inputs.map(below) });
      case "filter": {
        const input = below(operation.input);
        const conditions = this.#conditions(operation.condition, input.scope, graphs);
        return join([input, ...conditions.flatMap((it) => this.#listed(it, input))], conditions);
      }
      case "leftJoin": {
        const [left, right] = [below(operation.left), below(operation.right)];
        const conditions = this.#conditions(operation.condition, new Set([...left.scope, ...right.scope]), graphs);
        return node({ kind: "leftJoin", left, right: { node: right, conditions } });
      }
      case "minus": {
        const { left, right } = operation;
        const shared = [...variablesInScope(left)].filter((name) => variablesInScope(right).has(name));
        return shared.length > 0
          ? node({ kind: "minus", left: below(left), right: below(right), shared })
          : below(left);
      }
      case "extend": {
        const input = below(operation.input);
        const formula = this.#formula(operation.expression, input.scope, graphs);
        return node({ kind: "extend", input, variable: operation.variable, formula });
      }
      case "values": {
        const cells = this.catalogue.encodeAll(operation.rows.flat().filter((term) => term !== undefined)).values();
        const rows = operation.rows.map((row) => row.map((term) => (term && cells.next().value) ?? null));
        return this.#patterns.inEachGraph(node({ kind: "values", variables: operation.variables, rows }), graphs);
      }
      case "graph":
        return this.#patterns.inEachGraph(this.#graph(operation), graphs);
      case "group": {
        if (graphs.variable && operation.keys.length === 0) throw new Declined("one group for each graph");
        // A count of distinct solutions must not see the variables that are made here.
        const variables = withGraph(variablesInScope(operation.input), graphs);
        const input = node({ kind: "project", input: below(operation.input), variables });
        const aggregates = operation.aggregates.map((aggregate) => ({
          aggregate,
          formula: aggregate.expression && this.#formula(aggregate.expression, input.scope, graphs),
        }));
        return node({ kind: "group", input, keys: withGraph(operation.keys, graphs), aggregates });
      }
      case "slice":
      case "distinct":
      case "project":
      case "order":
        return this.sequence(operation, graphs, false);
      default:
        throw new Declined(operation.kind);
    }
  }

  /** The solution modifiers, in their usual nesting. `wanted` are the columns to keep, if not all. */
  sequence(top: Operation, graphs: Graphs, isRoot: boolean, wanted?: readonly string[]): Node {
    let rest = top;
    const take = <Kind extends "slice" | "distinct" | "project" | "order">(kind: Kind) => {
      if (rest.kind !== kind) return undefined;
      const taken = rest as Extract<Operation, { kind: Kind }>;
      rest = inputsOf(rest)[0] as Operation;
      return taken;
    };
    const [slice, distinct, , order] = [take("slice"), take("distinct"), take("project"), take("order")];
    if (slice && graphs.variable) throw new Declined("one slice for each graph");
    // SQL would forget this order, on which GROUP_CONCAT or a LIMIT further up may count.
    if (order && !slice && !isRoot) throw new Declined("an ordered subquery");

    const variables = withGraph(variablesInScope(top), graphs);
    let input = this.any(rest, graphs);
    const { scope } = input;
    const keys = (order?.keys ?? []).map(({ expression, descending }) => ({
      formula: this.#formula(expression, scope, graphs),
      descending,
    }));
    if (distinct) {
      const isDropped = (name: string) => scope.has(name) && !variables.includes(name);
      if (keys.some(({ formula }) => [...formula.reads].some(isDropped)))
        throw new Declined("an order before DISTINCT");
      input = node({ kind: "distinct", input, variables });
    }
    if (!slice && !order) return distinct ? input : node({ kind: "project", input, variables });
    const { offset = 0, limit } = slice ?? {};
    return node({ kind: "slice", input, variables: wanted ?? variables, order: keys, offset, limit });
  }

  #graph({ name, input }: GraphPattern): Node {
    if (name.termType !== "Variable") {
      const graph = this.catalogue.encode(name);
      const ids = typeof graph === "number" ? [graph] : [];
      if (this.named?.includes(graph) ?? ids.some((id) => this.catalogue.holdsStatements(id)))
        return this.any(input, { ids });
      return node({ kind: "values", variables: [...variablesInScope(input)], rows: [] });
    }
    const ids = this.named?.filter((graph) => typeof graph === "number");
    const names = () => this.named ?? this.catalogue.namedGraphs();
    if (!variablesMentioned(input).has(name.value)) return this.any(input, { ids, names, variable: name.value });
    // The pattern is evaluated without the graph's name, which is joined in afterwards.
    const graphs = { ids, names, variable: this.#patterns.fresh() };
    const inner = this.any(input, graphs);
    const rows = names().map((graph) => [graph, graph]);
    return join([inner, node({ kind: "values", variables: [graphs.variable, name.value], rows })]);
  }

  /** The several terms that a condition allows a variable, as rows from which a join can start. */
  #listed({ expression }: Formula, input: Node): Node[] {
    const choice = choiceOf(expression);
    if (!choice || choice.terms.length < 2 || !input.certain.has(choice.name)) return [];
    const rows = [...new Set(this.catalogue.encodeAll(choice.terms))].map((cell) => [cell]);
    return [node({ kind: "values", variables: [choice.name], rows })];
  }

  #conditions(condition: Expression | undefined, scope: ReadonlySet<string>, graphs: Graphs): Formula[] {
    return condition ? conjunctsOf(condition).map((it) => this.#formula(it, scope, graphs)) : [];
  }

  #formula(original: Expression, scope: ReadonlySet<string>, graphs: Graphs): Formula {
    const exists = new Map<string, Lookup>();
    const expression = mapExpression(original, (part) => {
      if (part.kind !== "exists") return part;
      const name = this.#patterns.fresh();
      exists.set(name, this.#exists(part.input, scope, graphs));
      return { kind: "variable", name };
    });
    const reads = variablesMentioned(original);
    return { expression, exists, reads: exists.size > 0 ? new Set(withGraph(reads, graphs)) : reads };
  }

  #exists(pattern: Operation, outer: ReadonlySet<string>, graphs: Graphs): Lookup {
    const [input, condition] = pattern.kind === "filter" ? [pattern.input, pattern.condition] : [pattern];
    if (!joinsLikeSubstitution(input, outer)) throw new Declined("EXISTS that is no semi-join");
    const found = this.any(input, graphs);
    return { node: found, conditions: this.#conditions(condition, new Set([...outer, ...found.scope]), graphs) };
  }
}

function withGraph(names: Iterable<string>, { variable }: Graphs): string[] {
  return variable ? [...names, variable] : [...names];
}

/** EXISTS puts a row's values in the place of its variables. Does joining with the row come to the same? */
function joinsLikeSubstitution(operation: Operation, outer: ReadonlySet<string>): boolean {
  const shared = [...variablesMentioned(operation)].filter((name) => outer.has(name));
  if (shared.length === 0) return true;
  switch (operation.kind) {
    case "bgp":
    case "path":
    case "values":
      return true;
    case "filter":
    case "leftJoin":
    case "extend":
      if (!shared.every((name) => certainVariables(operation).has(name))) return false;
      break;
    case "join":
    case "union":
    case "graph":
      break;
    default:
      return false;
  }
  return inputsOf(operation).every((input) => joinsLikeSubstitution(input, outer));
}
