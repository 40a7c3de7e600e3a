import type { Quad } from "@quadlog/rdf-core";
import { groupByBlankNodes, structureOf } from "@quadlog/rdf-core/internal";
import { type Action, EFFECTIVE_ACTIONS, type EffectiveAction, INSERTING_ACTIONS } from "./actions.js";
import type { ChangesetFault } from "./invalid-changeset-error.js";
import { keyPrefix } from "./statements/key-prefix.js";
import { Statements } from "./statements/statements.js";

const KEPT = 1000;

export function intentFaults(changes: Record<Action, Statements>): ChangesetFault[] {
  const { add, update, replace } = changes;
  return [
    ...fault("a statement is both inserted and removed", insertedAndRemoved(changes)),
    ...overlaps(changes, INSERTING_ACTIONS),
    ...fault("a subject of replace is also in add", sharingPrefix(add, replace, 2)),
    ...fault("a subject of replace is also in update", sharingPrefix(update, replace, 2)),
    ...fault("a subject and predicate of update are also in add", sharingPrefix(add, update, 3)),
  ];
}

export function exactFaults(changes: Record<EffectiveAction, Statements>): ChangesetFault[] {
  return overlaps(changes, EFFECTIVE_ACTIONS);
}

function overlaps<Name extends EffectiveAction>(
  changes: Record<Name, Statements>,
  actions: readonly Name[],
): ChangesetFault[] {
  return actions.flatMap((one, at) =>
    actions
      .slice(at + 1)
      .flatMap((other) =>
        fault(`a statement is in both ${one} and ${other}`, changes[one].intersection(changes[other])),
      ),
  );
}

// Blank nodes to remove stand for stored ones by structure, so it is whole groups that clash, and not labels.
function insertedAndRemoved({ add, update, replace, remove }: Record<Action, Statements>): Statements {
  if (remove.size === 0) return remove;
  const blank = remove.withBlankNodes();
  const ground = remove.minus(blank);
  const clashing = Statements.empty.union(...[add, update, replace].map((inserts) => inserts.intersection(ground)));
  if (blank.size === 0) return clashing;
  const removed = new Set(groupByBlankNodes(blank).groups.map((group) => structureOf(group).key));
  const inserted = groupByBlankNodes([add, update, replace].flatMap((inserts) => [...inserts.withBlankNodes()])).groups;
  return clashing.union(Statements.from(inserted.filter((group) => removed.has(structureOf(group).key)).flat()));
}

function sharingPrefix(statements: Statements, owner: Statements, fields: 2 | 3): Statements {
  if (owner.size === 0) return owner;
  return statements.filterKeys((key) => !owner.keys(`${keyPrefix(key, fields)}\t`).next().done && !owner.hasKey(key));
}

function fault(reason: string, atFault: Statements): ChangesetFault[] {
  const statements: Quad[] = [];
  for (const statement of atFault) if (statements.push(statement) === KEPT) break;
  return atFault.size > 0 ? [{ reason, statements, count: atFault.size }] : [];
}
