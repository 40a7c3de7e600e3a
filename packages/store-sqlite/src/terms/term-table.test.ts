import { expect, it } from "vitest";
import { TermTable } from "./term-table.js";

// So many that some share their 32-bit hash.
it("gives each of 300,000 texts an entry of its own, wherever the text stands", () => {
  const table = new TermTable();
  const texts = Array.from({ length: 300_000 }, (_, n) => `<urn:${(n * 7919).toString(36)}é${n}>`);
  const bytes = Buffer.alloc(100);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const entryOf = (text, start) => table.entryOf(view, start, start + bytes.write(text, start));
  for (const [n, text] of texts.entries()) table.setId(entryOf(text, 0), 2 ** 40 + n);
  expect(texts.filter((text, n) => table.idOf(entryOf(text, n % 7)) !== 2 ** 40 + n)).toEqual([]);
});
