import { tmpdir } from "node:os";
import type { KeySorter, SortedKeys } from "@quadlog/changeset";
import { inMemory, sortDistinct } from "@quadlog/changeset/internal";
import { KeyBuffer } from "./key-buffer.js";
import { type Block, keysOf, Spool } from "./spool.js";

export interface DiskSorterOptions {
  /** Where staged files go. The system's temporary folder by default. */
  readonly folder?: string;
  /** How many bytes of keys are held in memory before they go to disk. */
  readonly memoryLimit?: number;
}

const BLOCK_BYTES = 32_000;
const CACHED_BLOCKS = 8;

/** A sorter that works in memory while the keys are few, and is an external merge sort beyond that. */
export function diskSorter(options: DiskSorterOptions = {}): KeySorter {
  return new DiskSorter({ folder: options.folder ?? tmpdir(), memoryLimit: options.memoryLimit ?? 8_000_000 });
}

class DiskSorter implements KeySorter {
  // Keys are packed as they come. That lets go of the parser's buffers, and leaves the collector nothing to move.
  #packed: KeyBuffer | undefined;
  #loose: string[] = [];
  #looseCharacters = 0;
  #spool: Spool | undefined;
  readonly #runs: Run[] = [];

  constructor(private readonly options: Required<DiskSorterOptions>) {}

  add(key: string): void {
    this.#loose.push(key);
    this.#looseCharacters += key.length + 1;
    if (this.#looseCharacters < Math.min(BLOCK_BYTES, this.options.memoryLimit)) return;
    const packed = this.#pack();
    if (packed.byteLength > this.options.memoryLimit) this.#spill(packed);
  }

  finish(): SortedKeys {
    const { options } = this;
    const sorter = () => diskSorter(options);
    if (!this.#packed) return inMemory(sortDistinct(this.#loose), sorter);
    const packed = this.#pack();
    this.#packed = undefined;
    if (!this.#spool) {
      packed.sort();
      return inMemory(keysOf(packed.lines(0, packed.size)), sorter);
    }
    this.#spill(packed);
    const [only] = this.#runs;
    if (only && this.#runs.length === 1) return onDisk(only, sorter);
    const merged = merge(this.#runs, packed, new Run(new Spool(options.folder)));
    this.#spool.close();
    return onDisk(merged, sorter);
  }

  #pack(): KeyBuffer {
    this.#packed ??= new KeyBuffer();
    if (this.#loose.length > 0) this.#packed.add(this.#loose);
    [this.#loose, this.#looseCharacters] = [[], 0];
    return this.#packed;
  }

  #spill(keys: KeyBuffer): void {
    if (keys.size === 0) return;
    keys.sort();
    this.#spool ??= new Spool(this.options.folder);
    let run = this.#runs.at(-1);
    if (!run || run.lastKey >= keys.key(0)) {
      run = new Run(this.#spool);
      this.#runs.push(run);
    }
    run.take(keys, keys.size);
  }
}

/** Keys in order, on disk. */
class Run {
  readonly blocks: Block[] = [];
  size = 0;
  lastKey = "";

  constructor(readonly spool: Spool) {}

  /** Moves the first keys of a sorted buffer to the end of the run. */
  take(keys: KeyBuffer, count: number): void {
    if (count === 0) return;
    for (let first = 0; first < count; ) {
      const end = Math.min(count, keys.lineAfter(first, BLOCK_BYTES));
      this.blocks.push(this.spool.append(keys.lines(first, end)));
      first = end;
    }
    this.size += count;
    this.lastKey = keys.key(count - 1);
    keys.dropFirst(count);
  }
}

// Blocks are loaded in the order of their first keys, so all that sorts before the next block's first key is final.
function merge(runs: readonly Run[], open: KeyBuffer, target: Run): Run {
  const blocks = runs.flatMap(({ blocks, spool }) => blocks.map((block) => ({ block, spool })));
  blocks.sort((a, b) => (a.block.firstKey < b.block.firstKey ? -1 : 1));
  // Up to a block of each run is left over from one round to the next, so a smaller round would mostly sort those again.
  const atOnce = Math.max(32, runs.length);
  for (let next = 0; next < blocks.length; next += atOnce) {
    for (const { block, spool } of blocks.slice(next, next + atOnce))
      open.addLines(block.length, (bytes, at) => spool.readInto(block, bytes, at));
    open.sort();
    const bound = blocks[next + atOnce]?.block.firstKey;
    target.take(open, bound === undefined ? open.size : open.countBelow(bound));
  }
  return target;
}

function onDisk({ spool, blocks, size }: Run, sorter: () => KeySorter): SortedKeys {
  const cache = new Map<number, string[]>();
  const lines = (index: number) => spool.read(blocks[index] as Block);
  return {
    size,
    firstKeys: blocks.map((block) => block.firstKey),
    mayHoldBlankNodes: blocks.some((block) => block.mayHoldBlankNodes),
    lines,
    block(index) {
      const keys = cache.get(index) ?? keysOf(lines(index));
      cache.set(index, keys);
      if (cache.size > CACHED_BLOCKS) cache.delete(cache.keys().next().value as number);
      return keys;
    },
    sorter,
  };
}
