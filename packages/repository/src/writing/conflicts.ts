import { type EffectiveChangeset, type Snapshot, Statements, scanStatements } from "@quadlog/changeset";
import { listStatements, storedGroups } from "@quadlog/changeset/internal";
import { blankNodesIn, type GraphName, type Quad } from "@quadlog/rdf-core";

/** What differs between two states among the things that a change touches, as lines of a message. */
export async function conflictsWith(
  change: EffectiveChangeset,
  then: Snapshot,
  now: Snapshot,
  counts: (graph: GraphName) => boolean,
): Promise<string[]> {
  const [before, after] = [await touchedBy(change, then, counts), await touchedBy(change, now, counts)];
  return [
    ...listStatements(before.minus(after), { label: "-", limit: 10 }),
    ...listStatements(after.minus(before), { label: "+", limit: 10 }),
  ];
}

/** All values of the properties that a change touched, and the whole of the blank-node groups that it touched. */
async function touchedBy(
  { inserts, deletes }: EffectiveChangeset,
  snapshot: Snapshot,
  counts: (graph: GraphName) => boolean,
): Promise<Statements> {
  function* properties(): Generator<string, void> {
    for (const statements of [inserts, deletes])
      for (const key of statements.keys()) yield key.slice(0, key.lastIndexOf("\t"));
  }
  const nodes = [...inserts.withBlankNodes(), ...deletes.withBlankNodes()].flatMap(blankNodesIn);
  const groups: Quad[] = (await storedGroups(snapshot, nodes)).flat();
  return (await scanStatements(snapshot, properties())).union(
    Statements.from(groups.filter(({ graph }) => counts(graph))),
  );
}
