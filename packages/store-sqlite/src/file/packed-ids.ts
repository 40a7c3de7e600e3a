/** Ids as unsigned LEB128: seven bits to a byte, lowest first, with the top bit set on all but an id's last. */
export function packIds(ids: readonly number[]): Uint8Array {
  const bytes = Buffer.allocUnsafe(ids.length * 8);
  let end = 0;
  for (let id of ids) {
    // `&` keeps the lowest bits of any integer, but `>>` would lose those above the 32nd.
    for (; id >= 128; id = Math.floor(id / 128)) bytes[end++] = 128 | (id & 127);
    bytes[end++] = id;
  }
  return bytes.subarray(0, end);
}

export function unpackIds(bytes: Uint8Array): number[] {
  const ids: number[] = [];
  let [id, weight] = [0, 1];
  for (const byte of bytes) {
    id += (byte & 127) * weight;
    weight *= 128;
    if (byte >= 128) continue;
    ids.push(id);
    id = 0;
    weight = 1;
  }
  return ids;
}
