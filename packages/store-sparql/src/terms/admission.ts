import { type Snapshot, type Statements, scanStatements } from "@quadlog/changeset";
import { keyPrefix, listStatements } from "@quadlog/changeset/internal";
import type { StoreLimit } from "@quadlog/commit-processor";
import { type Literal, type Quad, QuadlogError, quadFromKey, type Term, termToText } from "@quadlog/rdf-core";
import type { Adapter } from "../adapters/adapter.js";
import { BLANK_PREFIX } from "./skolem.js";
import { familyOf, identityOf, isNumber } from "./values.js";

function refusal(adapter: Adapter, why: string, statements: readonly Quad[] | Statements, hint: string) {
  return new QuadlogError("unsupported-term", `the store (${adapter.name}) cannot hold this change: ${why}`, {
    details: listStatements(statements),
    hint,
  });
}

/** Refuses statements with a term that the store cannot hold. */
export function admitTerms(adapter: Adapter, inserts: Statements): void {
  for (const statement of inserts) {
    const why = faultOf(adapter, statement);
    if (!why) continue;
    const alike = inserts.filter((other) => faultOf(adapter, other) === why);
    throw refusal(adapter, why, alike, "Write the value in another way, or use another store.");
  }
}

function faultOf(adapter: Adapter, { subject, predicate, object, graph }: Quad): string | undefined {
  const lacks = (limit: StoreLimit) => adapter.cannotHold.includes(limit);
  const isReserved = ({ termType, value }: Term) => termType === "NamedNode" && value.startsWith(BLANK_PREFIX);
  if ([subject, predicate, object, graph].some(isReserved)) return `IRIs from ${BLANK_PREFIX} stand for blank nodes`;
  if (graph.termType === "BlankNode" && lacks("blank-graph-names")) return "a blank node cannot name a graph";
  if (object.termType === "Quad") return lacks("triple-terms") ? "it has no triple terms" : faultOf(adapter, object);
  if (object.termType !== "Literal") return undefined;
  if (object.direction && lacks("base-directions")) return "it has no base directions";
  if (lacks("control-characters") && /[^\P{Cc}\t\n\r]/u.test(object.value)) return "it takes no control characters";
  if (lacks("ill-typed-literals") && familyOf(object) === "ill-typed") return "a literal is not of its datatype";
  return adapter.refuses?.(object);
}

/**
 * Refuses a change that would leave two values of one property that the store takes for one.
 * Gives the graphs, as in a key, in which it puts one spelling of a value in the place of another.
 */
export async function admitValues(
  adapter: Adapter,
  all: Statements,
  deletes: Statements,
  before: Snapshot,
): Promise<Set<string>> {
  const respelled = new Set<string>();
  if (adapter.merges === "none") return respelled;
  const isTyped = (key: string) => key.includes('"^^<');
  const inserts = all.filterKeys(isTyped);
  const filled = new Set((await before.graphs()).map(({ name }) => termToText(name)));
  function* properties(): Generator<string, void> {
    for (const key of inserts.keys()) if (filled.has(keyPrefix(key, 1))) yield keyPrefix(key, 3);
  }
  const neighbours = (await scanStatements(before, properties())).filterKeys(isTyped);

  for (const keys of twins(inserts.union(neighbours), adapter)) {
    const [added] = keys.filter((key) => inserts.hasKey(key));
    if (!added) continue;
    const statements = keys.map(quadFromKey);
    if (keys.filter((key) => !deletes.hasKey(key)).length > 1) {
      throw refusal(adapter, "it takes these values for one", statements, "Keep one of them.");
    }
    const kinds = new Set(statements.map(({ object }) => isNumber(object) || (object as Literal).datatype?.value));
    if (adapter.quirks?.keepsReplacedValue && kinds.size > 1) {
      const hint = "Remove the old value in one commit, and add the new one in the next.";
      throw refusal(adapter, "in one step it would keep the old value for the new", statements, hint);
    }
    respelled.add(keyPrefix(added, 1));
  }
  return respelled;
}

/** Groups of keys with one graph, subject and predicate, whose objects the store takes for one. */
function* twins(statements: Statements, { merges }: Adapter): Generator<string[], void> {
  let property = "";
  let values = new Map<string, string[]>();
  const found = () => [...values.values()].filter((keys) => keys.length > 1);
  for (const key of statements.keys()) {
    if (keyPrefix(key, 3) !== property) {
      yield* found();
      [property, values] = [keyPrefix(key, 3), new Map()];
    }
    const identity = identityOf(quadFromKey(key).object, merges);
    values.set(identity, [...(values.get(identity) ?? []), key]);
  }
  yield* found();
}
