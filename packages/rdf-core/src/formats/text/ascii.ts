// Not an import, as this must also run in a browser.
const node = globalThis.process?.getBuiltinModule?.("node:buffer");

/** Bytes as text, if they are all ASCII and this is Node, which copies such text many times faster than it decodes UTF-8. */
export function asciiText(bytes: Uint8Array): string | undefined {
  if (!node?.isAscii(bytes)) return undefined;
  return node.Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
}
