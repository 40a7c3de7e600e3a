const NEWLINE = 10;

/**
 * Keys as lines of UTF-8 in one buffer, where they are sorted without a string being made of any.
 * A million strings that outlive a collection cost more to move than to sort.
 */
export class KeyBuffer {
  #bytes = Buffer.allocUnsafe(0);
  /** Line `n` lies from `#starts[n]` up to `#starts[n + 1]`. */
  #starts: number[] = [0];

  get size(): number {
    return this.#starts.length - 1;
  }

  get byteLength(): number {
    return this.#starts[this.size] as number;
  }

  add(keys: readonly string[]): void {
    const text = `${keys.join("\n")}\n`;
    this.addLines(text.length * 3, (bytes, at) => bytes.write(text, at));
  }

  /** `fill` writes whole lines of at most `room` bytes in all, and says how many bytes that took. */
  addLines(room: number, fill: (bytes: Buffer, at: number) => number): void {
    let at = this.byteLength;
    const bytes = this.#withRoom(room);
    for (const end = at + fill(bytes, at); at < end; this.#starts.push(at)) at = bytes.indexOf(NEWLINE, at) + 1;
  }

  key(index: number): string {
    return this.#bytes.toString("utf8", this.#starts[index], (this.#starts[index + 1] as number) - 1);
  }

  /** The lines from `first` up to `end`, until the next change. */
  lines(first: number, end: number): Buffer {
    return this.#bytes.subarray(this.#starts[first], this.#starts[end]);
  }

  /** The first line from `first` on that starts at least so many bytes after it, or the size. */
  lineAfter(first: number, bytes: number): number {
    const from = (this.#starts[first] as number) + bytes;
    return this.#firstWhere((index) => (this.#starts[index] as number) >= from);
  }

  /** How many keys come before one, once they are sorted. */
  countBelow(key: string): number {
    return this.#firstWhere((index) => this.key(index) >= key);
  }

  dropFirst(count: number): void {
    const dropped = this.#starts[count] as number;
    this.#bytes.copyWithin(0, dropped, this.byteLength);
    this.#starts = this.#starts.slice(count).map((start) => start - dropped);
  }

  /** Puts the keys in the order of JavaScript's `<`, and drops repeats. */
  sort(): void {
    const { size, byteLength } = this;
    const starts = this.#starts;
    const compare = comparing(this.#bytes, starts);
    let ascending = 1;
    while (ascending < size && compare(ascending - 1, ascending) < 0) ascending++;
    if (ascending >= size) return;

    const order = starts.map((_, index) => index);
    order.pop();
    order.sort(compare);
    const bytes = this.#withRoom(byteLength);
    const lengthOf = (index: number) => (starts[index + 1] as number) - (starts[index] as number);
    const sorted = [0];
    // Lines go to the room behind all lines. Those that were neighbours, from `from` up to `to`, move together.
    let [length, from, to, previous] = [0, 0, 0, -1];
    for (const index of order) {
      if (previous >= 0 && lengthOf(previous) === lengthOf(index) && compare(previous, index) === 0) continue;
      if (starts[index] !== to) {
        bytes.copyWithin(byteLength + length - (to - from), from, to);
        from = starts[index] as number;
      }
      to = starts[index + 1] as number;
      length += lengthOf(index);
      sorted.push(length);
      previous = index;
    }
    bytes.copyWithin(byteLength + length - (to - from), from, to);
    bytes.copyWithin(0, byteLength, byteLength + length);
    this.#starts = sorted;
  }

  #firstWhere(holds: (index: number) => boolean): number {
    let [low, high] = [0, this.size];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (holds(middle)) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  #withRoom(room: number): Buffer {
    const { byteLength } = this;
    if (byteLength + room > this.#bytes.length) {
      const wider = Buffer.allocUnsafe((byteLength + room) * 2);
      this.#bytes.copy(wider, 0, 0, byteLength);
      this.#bytes = wider;
    }
    return this.#bytes;
  }
}

function comparing(bytes: Buffer, starts: readonly number[]): (a: number, b: number) => number {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return (a, b) => {
    const left = starts[a] as number;
    const right = starts[b] as number;
    const leftLength = (starts[a + 1] as number) - left - 1;
    const rightLength = (starts[b + 1] as number) - right - 1;
    const length = Math.min(leftLength, rightLength);
    let at = 0;
    while (at + 4 <= length && words.getInt32(left + at, true) === words.getInt32(right + at, true)) at += 4;
    while (at < length && words.getUint8(left + at) === words.getUint8(right + at)) at++;
    return at === length
      ? leftLength - rightLength
      : rank(words.getUint8(left + at)) - rank(words.getUint8(right + at));
  };
}

/** In UTF-16, U+E000 to U+FFFF, which start with these two bytes, come after the characters that take four bytes. */
function rank(byte: number): number {
  return byte === 0xee || byte === 0xef ? byte + 0x10 : byte;
}
