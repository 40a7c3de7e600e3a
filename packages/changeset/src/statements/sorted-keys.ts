/** Distinct strings in ascending order, held in blocks, so that they need not all be in memory. */
export interface SortedKeys {
  readonly size: number;
  /** The first key of each block. */
  readonly firstKeys: readonly string[];
  /** False if it is known that no key holds `_:`. That spares a pass over data with no blank nodes. */
  readonly mayHoldBlankNodes?: boolean;
  block(index: number): readonly string[];
  /** A block as UTF-8, with a line break after each key, where that is at hand. It need only last until the next call. */
  lines?(index: number): Uint8Array;
  /** A sorter that keeps its keys in the same kind of place. */
  sorter(): KeySorter;
}

/** Takes keys in any order, with repeats. */
export interface KeySorter {
  add(key: string): void;
  finish(): SortedKeys;
}

export function memorySorter(): KeySorter {
  const keys: string[] = [];
  return {
    add: (key) => void keys.push(key),
    finish: () => inMemory(sortDistinct(keys), memorySorter),
  };
}

export function sortDistinct(keys: string[]): string[] {
  return keys.sort().filter((key, at) => key !== keys[at - 1]);
}

/** Keys that are sorted and distinct already, as one block. */
export function inMemory(keys: readonly string[], sorter: () => KeySorter): SortedKeys {
  return { size: keys.length, firstKeys: keys.slice(0, 1), block: () => keys, sorter };
}

/** The keys from `start` on. */
export function* keysFrom(keys: SortedKeys, start: string): Generator<string, void> {
  for (let index = Math.max(0, countBelow(keys.firstKeys, start) - 1); index < keys.firstKeys.length; index++) {
    const block = keys.block(index);
    const first = (block[0] as string) < start ? countBelow(block, start) : 0;
    for (let at = first; at < block.length; at++) yield block[at] as string;
  }
}

export function* keysWithPrefix(keys: SortedKeys, prefix: string): Generator<string, void> {
  for (const key of keysFrom(keys, prefix)) {
    if (!key.startsWith(prefix)) return;
    yield key;
  }
}

const LINES_AT_ONCE = 256;
const encoder = new TextEncoder();

/** As `keysWithPrefix`, in lines of UTF-8. Each piece lasts until the next is asked for. */
export function* linesWithPrefix(keys: SortedKeys, prefix: string): Generator<Uint8Array, void> {
  const { firstKeys } = keys;
  for (let index = Math.max(0, countBelow(firstKeys, prefix) - 1); index < firstKeys.length; index++) {
    const first = firstKeys[index] as string;
    if (first > prefix && !first.startsWith(prefix)) return;
    if (keys.lines && first.startsWith(prefix) && firstKeys[index + 1]?.startsWith(prefix)) {
      yield keys.lines(index);
      continue;
    }
    const block = keys.block(index);
    for (let at = countBelow(block, prefix); block[at]?.startsWith(prefix); at += LINES_AT_ONCE) {
      const some = block.slice(at, at + LINES_AT_ONCE).filter((key) => key.startsWith(prefix));
      yield encoder.encode(`${some.join("\n")}\n`);
    }
  }
}

export function hasKey(keys: SortedKeys, key: string): boolean {
  const after = countBelow(keys.firstKeys, key);
  if (keys.firstKeys[after] === key) return true;
  if (after === 0) return false;
  const block = keys.block(after - 1);
  return block[countBelow(block, key)] === key;
}

function countBelow(sorted: readonly string[], key: string): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as string) < key) low = middle + 1;
    else high = middle;
  }
  return low;
}
