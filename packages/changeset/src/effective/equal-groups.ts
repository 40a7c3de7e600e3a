import {
  type BlankNode,
  blankNode,
  type MatchingOptions,
  mapBlankNodes,
  quadFromKey,
  quadToKey,
} from "@quadlog/rdf-core";
import { structureOf } from "@quadlog/rdf-core/internal";
import { type KeySorter, keysFrom } from "../statements/sorted-keys.js";
import { runs } from "./staged-groups.js";

export interface Group {
  readonly keys: readonly string[];
  /** False if the work limit was reached, so that an equal group may have gone unseen. */
  readonly canonical: boolean;
}

// Keys have their control characters escaped, which leaves these free.
const [FIELD, ITEM] = ["\u0001", "\u0002"];

/** Sorts groups from several sides by structure, and gives each set of equal ones by side. That is how twins are counted. */
export function* equalGroups<Side extends string>(
  sides: Record<Side, Iterable<readonly string[]>>,
  sorter: KeySorter,
  options: MatchingOptions,
): Generator<Record<Side, Group[]>, void> {
  const names = Object.keys(sides) as Side[];
  for (const side of names) {
    for (const keys of sides[side]) {
      const { key, canonical } = structureOf(keys.map(quadFromKey), options);
      sorter.add([key.replaceAll("\n", ITEM), side, canonical, keys.join(ITEM)].join(FIELD));
    }
  }
  for (const entries of runs(keysFrom(sorter.finish(), ""), FIELD)) {
    const equal = Object.fromEntries(names.map((side) => [side, [] as Group[]])) as Record<Side, Group[]>;
    for (const entry of entries) {
      const [side, canonical, keys] = entry.split(FIELD) as [Side, string, string];
      equal[side].push({ keys: keys.split(ITEM), canonical: canonical === "true" });
    }
    yield equal;
  }
}

/** The keys of a group, in the same order, with labels that no store has seen. */
export function withFreshLabels(keys: readonly string[]): string[] {
  const fresh = new Map<string, BlankNode>();
  function relabel({ value }: BlankNode): BlankNode {
    const node = fresh.get(value) ?? blankNode();
    fresh.set(value, node);
    return node;
  }
  return keys.map((key) => quadToKey(mapBlankNodes(quadFromKey(key), relabel)));
}
