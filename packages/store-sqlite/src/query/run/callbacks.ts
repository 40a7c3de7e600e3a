import { literal, namedNode, type Term, termFromText, termToText } from "@quadlog/rdf-core";
import type { Aggregator, Expression, SubplanContext } from "@quadlog/sparql-engine/subplan";
import { termOfRow } from "../../terms/term-decoder.js";
import { KIND, KINDS } from "../../terms/term-id.js";
import { integerLiteral, sumLiteral } from "./exact-sum.js";
import type { Callback, Program } from "./program.js";
import { type SortKey, sortKeyOf } from "./sort-key.js";

/** A term comes from SQL as two arguments: see `shapeOf`. */
export type Argument = string | number | null;

export type Semantics = Pick<SubplanContext, "expression" | "condition" | "aggregator">;

type Evaluate = (args: readonly Argument[]) => Argument;

/** Outcomes are kept for this many values of a lone variable, since many rows often share a few. */
const VALUES_KEPT = 2048;

const variable = (name: string): Expression => ({ kind: "variable", name });
const SUM: Expression = { kind: "operator", name: "+", args: [variable("short"), variable("rest")] };
const MEAN: Expression = { kind: "operator", name: "/", args: [SUM, variable("count")] };
const ZERO = integerLiteral(0);

const textOf = (term: Term | undefined) => (term ? termToText(term) : null);

/** The engine's side of one run of a program. */
export class Callbacks {
  readonly #datatypes: ReadonlyMap<number, ReturnType<typeof namedNode>>;
  readonly #evaluators: Evaluate[];
  #sorted: { shape: Argument; value: Argument; key: SortKey } | undefined;

  constructor(
    private readonly program: Program,
    private readonly semantics: Semantics,
  ) {
    this.#datatypes = new Map([...program.datatypes].map(([iri, id]) => [id, namedNode(iri)]));
    this.#evaluators = program.callbacks.map((callback) => this.#evaluator(callback));
  }

  termOf(shape: Argument | undefined, value: Argument | undefined): Term | undefined {
    if (typeof value !== "string") return undefined;
    if (typeof shape === "string") {
      return shape[0] === "@"
        ? termOfRow([KIND.literal, value, null, shape.slice(1)])
        : literal(value, namedNode(shape));
    }
    const number = shape as number;
    return number < KINDS ? termOfRow([number, value, null, null]) : literal(value, this.#datatypes.get(number));
  }

  /** A term as one text: its shape, a space and its value. */
  unpack(packed: string | null): Term | undefined {
    if (!packed) return undefined;
    const space = packed.indexOf(" ");
    const shape = packed.slice(0, space);
    return this.termOf(packed.charCodeAt(0) <= 57 ? Number(shape) : shape, packed.slice(space + 1));
  }

  evaluate(callback: number, args: readonly Argument[]): Argument {
    return (this.#evaluators[callback] as Evaluate)(args);
  }

  aggregator(callback: number): Aggregator {
    return this.semantics.aggregator((this.program.callbacks[callback] as Callback & { kind: "aggregate" }).aggregate);
  }

  sortKey(shape: Argument, value: Argument): SortKey {
    // SQL asks for the parts of a key one after another.
    if (this.#sorted?.value !== value || this.#sorted.shape !== shape) {
      this.#sorted = { shape, value, key: sortKeyOf(this.termOf(shape, value)) };
    }
    return this.#sorted.key;
  }

  #evaluator(callback: Callback): Evaluate {
    if (callback.kind === "aggregate") {
      // The result is 0 if the engine got no rows. For MIN and MAX, SQL may have found a rival among the other rows.
      return ([result = null, rival = null]) => {
        if (rival === null ? result !== 0 : result === 0) return rival ?? result;
        const aggregator = this.semantics.aggregator(callback.aggregate);
        for (const text of [result, rival]) if (typeof text === "string") aggregator.add(termFromText(text));
        return textOf(aggregator.result());
      };
    }
    if (callback.kind === "total") {
      const total = this.semantics.expression(callback.mean ? MEAN : SUM, ["short", "rest", "count"]);
      return ([high, low, isDecimal, rest, count]) => {
        if (count === 0 || rest === null) return count === 0 ? textOf(ZERO) : null;
        const short = sumLiteral(high as string | null, low as string | null, isDecimal === 1);
        return textOf(
          total([short, rest === 0 ? ZERO : termFromText(rest as string), integerLiteral(count as number)]),
        );
      };
    }
    const { kind, expression, variables } = callback;
    const compiled = this.semantics[kind === "test" ? "condition" : "expression"](expression, variables);
    const evaluate: Evaluate = (args) => {
      const outcome = compiled(variables.map((_, at) => this.termOf(args[2 * at], args[2 * at + 1])));
      return typeof outcome === "boolean" ? Number(outcome) : textOf(outcome);
    };
    return variables.length === 1 ? remembering(evaluate) : evaluate;
  }
}

function remembering(evaluate: Evaluate): Evaluate {
  const known = new Map<Argument | undefined, [shape: Argument | undefined, outcome: Argument]>();
  let worth = VALUES_KEPT;
  return (args) => {
    if (worth < 0) return evaluate(args);
    const [shape, value] = args;
    const found = known.get(value);
    if (found && found[0] === shape) {
      worth += 4;
      return found[1];
    }
    const outcome = evaluate(args);
    worth--;
    if (known.size < VALUES_KEPT && String(value).length + String(outcome).length < 1000)
      known.set(value, [shape, outcome]);
    return outcome;
  };
}
