import { createInterface } from "node:readline";
import { buffer } from "node:stream/consumers";
import { decodeText, QuadlogError } from "@quadlog/rdf-core";
import { printable } from "@quadlog/rdf-core/internal";

/** Asks twice at a terminal, which shows nothing of it. Never an argument, which other users of the machine can see. */
export async function readPassword(prompt: string): Promise<string> {
  const { stdin, stderr } = process;
  if (!stdin.isTTY) return decodeText(await buffer(stdin)).replace(/[\r\n].*/s, "");
  // With no output, readline edits the line and echoes none of it.
  const terminal = createInterface({ input: stdin, terminal: true, historySize: 0 });
  const lines = terminal[Symbol.asyncIterator]();
  async function ask(text: string): Promise<string> {
    stderr.write(`${printable(text)}: `);
    const { done, value } = await lines.next();
    stderr.write("\n");
    if (done) throw new QuadlogError("invalid-password", "no password was given");
    return value;
  }
  try {
    const password = await ask(prompt);
    if (password === (await ask("Once more"))) return password;
    throw new QuadlogError("invalid-password", "the two passwords differ");
  } finally {
    terminal.close();
  }
}
