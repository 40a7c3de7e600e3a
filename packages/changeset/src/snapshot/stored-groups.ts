import { type BlankNode, blankNodesIn, type Quad, quadToKey } from "@quadlog/rdf-core";
import { groupByBlankNodes } from "@quadlog/rdf-core/internal";
import type { Snapshot } from "./snapshot.js";

/** The whole groups to which the nodes belong in a snapshot. */
export async function storedGroups(snapshot: Snapshot, nodes: Iterable<BlankNode>): Promise<Quad[][]> {
  const seen = new Set<string>();
  const isNew = ({ value }: BlankNode) => seen.size < seen.add(value).size;
  const statements = new Map<string, Quad>();
  for (let frontier = [...nodes].filter(isNew); frontier.length > 0; ) {
    const next: BlankNode[] = [];
    for await (const statement of snapshot.mentioning(frontier)) {
      statements.set(quadToKey(statement), statement);
      next.push(...blankNodesIn(statement).filter(isNew));
    }
    frontier = next;
  }
  return groupByBlankNodes(statements.values()).groups;
}
