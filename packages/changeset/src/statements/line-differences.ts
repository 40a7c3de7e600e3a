const NEWLINE = 10;
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** A place in sorted lines of UTF-8 that come in pieces. */
class Cursor {
  bytes: Uint8Array = new Uint8Array();
  view: DataView = new DataView(this.bytes.buffer);
  at = 0;
  #key: string | undefined;

  constructor(private readonly pieces: Iterator<Uint8Array, void>) {}

  /** Whether there is a line left. */
  load(): boolean {
    while (this.at === this.bytes.length) {
      const { done, value } = this.pieces.next();
      if (done) return false;
      [this.bytes, this.view, this.at] = [value, new DataView(value.buffer, value.byteOffset, value.length), 0];
    }
    return true;
  }

  get key(): string {
    this.#key ??= decoder.decode(this.bytes.subarray(this.at, this.bytes.indexOf(NEWLINE, this.at)));
    return this.#key;
  }

  skip(length: number): void {
    this.at += length;
    this.#key = undefined;
  }

  take(): string {
    const { key } = this;
    this.skip(this.bytes.indexOf(NEWLINE, this.at) + 1 - this.at);
    return key;
  }
}

/** Each key that only one of two sorted sets of lines has. What they share is compared as bytes, and never decoded. */
export function forEachDifference(
  lines: readonly [Iterator<Uint8Array, void>, Iterator<Uint8Array, void>],
  onlyLeft: (key: string) => void,
  onlyRight: (key: string) => void,
): void {
  const [left, right] = [new Cursor(lines[0]), new Cursor(lines[1])];
  while (left.load() && right.load()) {
    const shared = sharedLines(left, right);
    if (shared > 0) for (const cursor of [left, right]) cursor.skip(shared);
    else if (left.key < right.key) onlyLeft(left.take());
    else onlyRight(right.take());
  }
  while (left.load()) onlyLeft(left.take());
  while (right.load()) onlyRight(right.take());
}

/** How many bytes of whole lines are the same from both places on. */
function sharedLines({ view: a, at: i }: Cursor, { view: b, at: j }: Cursor): number {
  const most = Math.min(a.byteLength - i, b.byteLength - j);
  let length = 0;
  while (length + 4 <= most && a.getInt32(i + length, true) === b.getInt32(j + length, true)) length += 4;
  while (length < most && a.getUint8(i + length) === b.getUint8(j + length)) length++;
  while (length > 0 && a.getUint8(i + length - 1) !== NEWLINE) length--;
  return length;
}
