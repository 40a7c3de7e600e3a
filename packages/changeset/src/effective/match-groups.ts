import { type MatchingOptions, QuadlogError, quadFromKey, quadToKey } from "@quadlog/rdf-core";
import { ACTIONS, type Action, byAction, INSERTING_ACTIONS } from "../actions.js";
import { listStatements } from "../list-statements.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { Statements } from "../statements/statements.js";
import { candidateGroups } from "./candidate-groups.js";
import { equalGroups, type Group, withFreshLabels } from "./equal-groups.js";
import { stagedGroups } from "./staged-groups.js";

/** What an intent's statements with blank nodes come to in the store's labels. `kept` are the groups left alone. */
export async function matchGroups(
  blank: Record<Action, Statements>,
  snapshot: Snapshot,
  options: MatchingOptions,
): Promise<Record<Action | "kept", Statements>> {
  if (ACTIONS.every((action) => blank[action].size === 0)) return { ...blank, kept: Statements.empty };
  const inserts = blank.add.union(blank.update, blank.replace);
  const candidates = await candidateGroups(snapshot, stagedGroups(inserts), stagedGroups(blank.remove));
  const sides = {
    stored: candidates.map((group) => group.map(quadToKey)),
    toInsert: stagedGroups(inserts),
    toRemove: stagedGroups(blank.remove),
  };

  const results = { ...byAction(ACTIONS, () => snapshot.sorter()), kept: snapshot.sorter() };
  const [smaller, small, usual] = INSERTING_ACTIONS.toSorted((a, b) => blank[a].size - blank[b].size) as [
    Action,
    Action,
    Action,
  ];
  const actionOf = (key: string) => [smaller, small].find((action) => blank[action].hasKey(key)) ?? usual;
  const [left, missing]: [Group[], Group[]] = [[], []];
  for (const { stored, toInsert, toRemove } of equalGroups(sides, snapshot.sorter(), options)) {
    for (const { keys } of toInsert) {
      const twin = stored.pop();
      if (twin) for (const key of twin.keys) results.kept.add(key);
      else for (const [at, key] of withFreshLabels(keys).entries()) results[actionOf(keys[at] as string)].add(key);
    }
    for (const group of toRemove) {
      const twin = stored.pop();
      if (twin) for (const key of twin.keys) results.remove.add(key);
      else missing.push(group);
    }
    for (const group of stored) left.push(group);
  }
  refuseUndecided(missing, left);
  return {
    ...byAction(ACTIONS, (action) => new Statements(results[action].finish())),
    kept: new Statements(results.kept.finish()),
  };
}

/** A group to remove that was not found may still equal a stored one of its size, if either was past the work limit. */
function refuseUndecided(missing: readonly Group[], left: readonly Group[]): void {
  const sizesOf = (groups: readonly Group[]) => new Set(groups.map(({ keys }) => keys.length));
  const [sizes, unsureSizes] = [sizesOf(left), sizesOf(left.filter(({ canonical }) => !canonical))];
  const undecided = missing.find(({ keys, canonical }) => (canonical ? unsureSizes : sizes).has(keys.length));
  if (!undecided) return;
  throw new QuadlogError(
    "matching-limit",
    "a group of blank nodes to remove is too symmetric to find within the work limit",
    {
      details: listStatements(undecided.keys.map(quadFromKey)),
      hint: "Remove it by the store's labels, with an exact changeset or an RDF Patch, or sync the graph without it.",
    },
  );
}
