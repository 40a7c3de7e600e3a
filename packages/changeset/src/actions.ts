import { type GraphName, type Prefixes, parse, type Quad, QuadlogError } from "@quadlog/rdf-core";
import { Statements } from "./statements/statements.js";

export const INSERTING_ACTIONS = ["add", "update", "replace"] as const;
export const ACTIONS = [...INSERTING_ACTIONS, "remove"] as const;
export const EFFECTIVE_ACTIONS = [...ACTIONS, "overwrite"] as const;

export type InsertingAction = (typeof INSERTING_ACTIONS)[number];
export type Action = (typeof ACTIONS)[number];
export type EffectiveAction = (typeof EFFECTIVE_ACTIONS)[number];

/** Turtle or TriG text, one statement, or any number of them. */
export type StatementsInput = string | Quad | Iterable<Quad>;

export interface StatementsOptions {
  /** Where triples go. Quads keep their own graph. */
  readonly graph?: GraphName;
  /** Prefixes that text may use without declaring them. */
  readonly prefixes?: Prefixes;
  readonly base?: string;
}

export function statementsOf(
  input: StatementsInput | undefined,
  options: StatementsOptions,
  labels: "local" | "keep",
): Statements {
  if (input === undefined || input === null) return Statements.empty;
  const { graph, prefixes, base } = options;
  if (typeof input === "string")
    return Statements.from(parse(input, { format: "trig", prefixes, base, labels }), graph);
  if (typeof input === "object" && Symbol.iterator in input) return Statements.from(input, graph);
  if (input.termType === "Quad") return Statements.from([input], graph);
  throw new QuadlogError("invalid-changeset", "statements must be Turtle text, a quad, or an iterable of quads");
}

export function byAction<Name extends EffectiveAction, Value>(
  actions: readonly Name[],
  valueFor: (action: Name) => Value,
): Record<Name, Value> {
  return Object.fromEntries(actions.map((action) => [action, valueFor(action)])) as Record<Name, Value>;
}

/** A misspelt action would otherwise be dropped without a word. */
export function refuseUnknownActions(changes: object, actions: readonly string[]): void {
  const unknown = Object.keys(changes).find((name) => !actions.includes(name));
  if (unknown === undefined) return;
  throw new QuadlogError("invalid-changeset", `${JSON.stringify(unknown)} is not an action`, {
    hint: `The actions are ${actions.join(", ")}.`,
  });
}

/** Splits an object into its actions and the rest. */
export function splitActions<Input extends object, Name extends EffectiveAction>(
  input: Input,
  actions: readonly Name[],
): [Partial<Record<Name, StatementsInput>>, Omit<Input, Name>] {
  const entries = Object.entries(input);
  const isAction = ([name]: [string, unknown]) => (actions as readonly string[]).includes(name);
  return [
    Object.fromEntries(entries.filter(isAction)) as Partial<Record<Name, StatementsInput>>,
    Object.fromEntries(entries.filter((entry) => !isAction(entry))) as Omit<Input, Name>,
  ];
}
