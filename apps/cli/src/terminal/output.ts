import { once } from "node:events";
import { printable } from "@quadlog/rdf-core/internal";
import { clearProgress } from "./progress.js";

const CHARACTERS_AT_ONCE = 1 << 16;

/** A reader such as `head` that has had enough is no failure. */
export function exitQuietlyOnClosedPipe(): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit();
    process.stderr.write(`error: the output cannot be written: ${error.message}\n`);
    process.exit(1);
  });
  // Nobody is left to tell.
  process.stderr.on("error", () => {});
}

/** Writes to stdout, no faster than its reader takes it. */
export async function print(text: string | Iterable<string> | AsyncIterable<string>): Promise<void> {
  let pending = "";
  async function flush(): Promise<void> {
    clearProgress();
    if (pending && !process.stdout.write(pending)) await once(process.stdout, "drain");
    pending = "";
  }
  for await (const piece of typeof text === "string" ? [text] : text) {
    pending += piece;
    if (pending.length >= CHARACTERS_AT_ONCE) await flush();
  }
  await flush();
}

export function printJson(value: unknown): Promise<void> {
  return print(`${JSON.stringify(value, null, 2)}\n`);
}

/** Data for stdout: exact for a file or a pipe, and with no control characters for a terminal. */
export async function* safeOnTerminal(text: AsyncIterable<string>): AsyncGenerator<string, void> {
  for await (const piece of text) yield process.stdout.isTTY ? printable(piece) : piece;
}

/** A line for the user on stderr, which is no part of the result. */
export function note(text: string): void {
  clearProgress();
  process.stderr.write(`${printable(text)}\n`);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
