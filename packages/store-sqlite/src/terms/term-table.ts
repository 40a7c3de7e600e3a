/** An entry is an id, the length of its text, and that text. */
const [LENGTH, TEXT] = [8, 12];

/**
 * Keeps an id for each distinct text. It reads a text as UTF-8 where it stands among others, so millions of look-ups
 * make no garbage. Their cost is in cache misses, so all that belongs to one text lies together.
 */
export class TermTable {
  /** Where the next entry goes. */
  byteLength = 0;
  #size = 0;
  #entries = new DataView(new ArrayBuffer(4096));
  /** Open addressing, in pairs: a text's hash, and its entry's place plus one. */
  #slots = new Int32Array(256);

  /** The entry for a part of `bytes`. A new one is at `byteLength`, and its id is then the caller's to set. */
  entryOf(bytes: DataView, start: number, end: number): number {
    const hash = hashOfBytes(bytes, start, end);
    const slots = this.#slots;
    const mask = slots.length - 2;
    let slot = hash & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      const entry = (slots[slot + 1] as number) - 1;
      if (slots[slot] === hash && this.#holds(entry, bytes, start, end)) return entry;
    }
    const entry = this.#append(bytes, start, end);
    slots[slot] = hash;
    slots[slot + 1] = entry + 1;
    if (++this.#size * 4 > slots.length) this.#grow();
    return entry;
  }

  idOf(entry: number): number {
    return this.#entries.getFloat64(entry, true);
  }

  setId(entry: number, id: number): void {
    this.#entries.setFloat64(entry, id, true);
  }

  #holds(entry: number, bytes: DataView, start: number, end: number): boolean {
    const entries = this.#entries;
    if (entries.getInt32(entry + LENGTH, true) !== end - start) return false;
    const shift = entry + TEXT - start;
    let at = start;
    for (; at + 4 <= end; at += 4) if (bytes.getInt32(at, true) !== entries.getInt32(at + shift, true)) return false;
    for (; at < end; at++) if (bytes.getUint8(at) !== entries.getUint8(at + shift)) return false;
    return true;
  }

  #append(bytes: DataView, start: number, end: number): number {
    const entry = this.byteLength;
    const shift = entry + TEXT - start;
    this.byteLength = end + shift;
    if (this.byteLength > this.#entries.byteLength) {
      const wider = new Uint8Array(this.byteLength * 2);
      wider.set(new Uint8Array(this.#entries.buffer, 0, entry));
      this.#entries = new DataView(wider.buffer);
    }
    const entries = this.#entries;
    entries.setInt32(entry + LENGTH, end - start, true);
    let at = start;
    for (; at + 4 <= end; at += 4) entries.setInt32(at + shift, bytes.getInt32(at, true), true);
    for (; at < end; at++) entries.setUint8(at + shift, bytes.getUint8(at));
    return entry;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = new Int32Array(old.length * 2);
    const mask = slots.length - 2;
    for (let at = 0; at < old.length; at += 2) {
      if (old[at + 1] === 0) continue;
      let slot = (old[at] as number) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[at] as number;
      slots[slot + 1] = old[at + 1] as number;
    }
    this.#slots = slots;
  }
}

function hashOfBytes(bytes: DataView, start: number, end: number): number {
  let hash = end - start;
  let at = start;
  for (; at + 4 <= end; at += 4) hash = mixed(hash ^ bytes.getInt32(at, true));
  for (; at < end; at++) hash = mixed(hash ^ bytes.getUint8(at));
  return mixed(hash);
}

function mixed(value: number): number {
  const product = Math.imul(value, 0x9e3779b1);
  return product ^ (product >>> 15);
}
