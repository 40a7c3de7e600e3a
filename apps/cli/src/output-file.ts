import { createWriteStream } from "node:fs";
import { open, realpath, rename, rm, stat } from "node:fs/promises";
import { basename, dirname } from "node:path";
import { formatOfFile, QuadlogError } from "@quadlog/rdf-core";
import type { Command } from "commander";
import { print, safeOnTerminal } from "./terminal/output.js";
import { wrongUsage } from "./usage.js";

const SQLITE_HEADER = "SQLite format 3\0";

/** For when nothing else names the format: `terms.csv` must not be filled with Turtle. */
export function refuseUnknownExtension(command: Command, path = ""): void {
  const extension = /[^/\\](\.[a-z][a-z\d]*)$/i.exec(path.replace(/\.gz$/i, ""))?.[1];
  if (extension && !formatOfFile(path))
    wrongUsage(command, `${extension} is not the extension of an RDF format: change it, or add --format`);
}

/** Writes to the file of `--output`, or else to stdout. */
export function writeOutput(path: string | undefined, text: AsyncIterable<string>): Promise<void> {
  return path === undefined || path === "-" ? print(safeOnTerminal(text)) : writeOutputFile(path, text);
}

/** Writes a file whole or not at all, so it may be the one that is being read. A name that ends in `.gz` is packed. */
async function writeOutputFile(path: string, text: AsyncIterable<string>): Promise<void> {
  const [{ pipeline }, { createGzip }] = await Promise.all([import("node:stream/promises"), import("node:zlib")]);
  const existing = await stat(path).catch(() => undefined);
  // A device or a pipe must not be replaced by a file, and a link must stay a link.
  const direct = existing?.isFile() === false;
  const target = existing && !direct ? await realpath(path) : path;
  if (existing && !direct && (await isPartOfStore(target))) {
    throw new QuadlogError("file-unwritable", "this file belongs to a database, which the output would destroy", {
      position: { file: path },
      hint: "Name another file.",
    });
  }
  const draft = direct ? path : `${target}.${crypto.randomUUID().slice(0, 8)}.tmp`;
  try {
    const file = createWriteStream(draft, { mode: existing?.mode });
    await (/\.gz$/i.test(path) ? pipeline(text, createGzip(), file) : pipeline(text, file));
    if (!direct) await rename(draft, target);
  } catch (cause) {
    if (!direct) await rm(draft, { force: true }).catch(() => {});
    if (!(cause instanceof Error && "errno" in cause)) throw cause;
    throw new QuadlogError("file-unwritable", `the file cannot be written (${cause.message.replace(/,.*/s, "")})`, {
      position: { file: path },
      hint: "Check the path and its permissions.",
      cause,
    });
  }
}

async function isPartOfStore(path: string): Promise<boolean> {
  if (basename(dirname(path)) === ".quadlog") return true;
  // A manifest can put the store anywhere.
  await using file = await open(path).catch(() => undefined);
  const start = await file?.read(Buffer.alloc(SQLITE_HEADER.length));
  return start?.buffer.toString("latin1") === SQLITE_HEADER;
}
