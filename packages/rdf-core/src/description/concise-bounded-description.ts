import { blankNodesIn } from "../blank-nodes/occurrences.js";
import { rdf } from "../model/namespace.js";
import { quadToKey } from "../model/quad-key.js";
import type { QuadSource } from "../model/quad-source.js";
import { termToText } from "../model/term-text.js";
import { type GraphName, type Quad, quad, type Term } from "../model/terms.js";

export interface DescriptionOptions {
  /** The one graph to look in. By default, all. */
  readonly graph?: GraphName;
  /** With `false`, what reifies a statement of the description is left out. */
  readonly reifications?: boolean;
  /** A term that is never a subject has an empty description, or with `incoming` the statements that use it. */
  readonly nonSubjects?: "empty" | "incoming";
}

/**
 * The statements about some resources, about the blank nodes that they lead to, and about whatever reifies one of
 * those statements, by `rdf:reifies` or by `rdf:subject`, `rdf:predicate` and `rdf:object`. Each comes once.
 * https://www.w3.org/submissions/CBD/
 */
export async function* conciseBoundedDescription(
  source: QuadSource,
  resources: Iterable<Term> | AsyncIterable<Term>,
  { graph, reifications = true, nonSubjects = "empty" }: DescriptionOptions = {},
): AsyncGenerator<Quad, void> {
  const described = new Map<string, boolean>();
  const given = new Set<string>();
  const all = async (subject: Term | null, predicate: Term | null, object: Term | null, within = graph) => {
    const found: Quad[] = [];
    for await (const statement of source.match(subject, predicate, object, within)) found.push(statement);
    return found;
  };

  async function reifiersOf({ subject, predicate, object, graph: within }: Quad, candidates: readonly Quad[]) {
    const reifiers = (await all(null, rdf("reifies"), quad(subject, predicate, object), within)).map(
      (it) => it.subject,
    );
    if (candidates.length === 0) return reifiers;
    for (const { subject: node } of await all(null, rdf("object"), object, within)) {
      if (!candidates.some((it) => it.subject.equals(node) && it.graph.equals(within))) continue;
      if ((await all(node, rdf("predicate"), predicate, within)).length > 0) reifiers.push(node);
    }
    return reifiers;
  }

  // Most data has no reifiers, and then one look saves one for each statement.
  const uses = async (name: string) => {
    for await (const _ of source.match(null, rdf(name), null, graph)) return true;
    return false;
  };
  const hasReifiers = reifications && ((await uses("reifies")) || (await uses("subject")));

  function* unseen(statements: readonly Quad[]): Generator<Quad, void> {
    for (const statement of statements) if (given.size < given.add(quadToKey(statement)).size) yield statement;
  }

  for await (const resource of resources) {
    const pending = [resource];
    for (const node of pending) {
      if (described.has(termToText(node))) continue;
      const statements = node.termType === "Literal" ? [] : await all(node, null, null);
      described.set(termToText(node), statements.length > 0);
      const candidates = hasReifiers && statements.length > 0 ? await all(null, rdf("subject"), node) : [];
      for (const statement of statements) {
        pending.push(...blankNodesIn(statement.object));
        if (hasReifiers) for (const reifier of await reifiersOf(statement, candidates)) pending.push(reifier);
      }
      // Each subject is described once, so only an incoming statement can be a repeat.
      for (const statement of nonSubjects === "incoming" ? unseen(statements) : statements) yield statement;
    }
    if (nonSubjects === "incoming" && !described.get(termToText(resource))) {
      yield* unseen(await all(null, null, resource));
      if (resource.termType === "NamedNode") yield* unseen(await all(null, resource, null));
    }
  }
}
