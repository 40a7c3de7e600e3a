import { isAscii } from "node:buffer";
import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, unlinkSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";

/** Where a block of keys lies in its spool. */
export interface Block {
  readonly offset: number;
  readonly length: number;
  readonly firstKey: string;
  readonly mayHoldBlankNodes: boolean;
}

const unreferenced = new FinalizationRegistry<number>(closeSync);

/** A file of blocks of keys. It has no name, so nothing is left of it however the process ends. */
export class Spool {
  readonly #file: number;
  #end = 0;
  #reused = Buffer.allocUnsafe(0);

  constructor(private readonly folder: string) {
    this.#file = openNameless([folder, tmpdir()]);
    unreferenced.register(this, this.#file, this);
  }

  /** Takes keys as lines of UTF-8. */
  append(bytes: Buffer): Block {
    const offset = this.#end;
    try {
      for (let done = 0; done < bytes.length; )
        done += writeSync(this.#file, bytes, done, bytes.length - done, offset + done);
    } catch (cause) {
      throw stagingError(this.folder, cause);
    }
    this.#end += bytes.length;
    const firstKey = bytes.toString("utf8", 0, bytes.indexOf(10));
    return { offset, length: bytes.length, firstKey, mayHoldBlankNodes: bytes.includes("_:") };
  }

  /** A block's lines, until the next call. */
  read(block: Block): Buffer {
    if (block.length > this.#reused.length) this.#reused = Buffer.allocUnsafe(block.length * 2);
    return this.#reused.subarray(0, this.readInto(block, this.#reused, 0));
  }

  /** Gives the number of bytes read. */
  readInto({ offset, length }: Block, bytes: Buffer, at: number): number {
    if (readSync(this.#file, bytes, at, length, offset) < length)
      throw stagingError(this.folder, "a staged file was cut short");
    return length;
  }

  close(): void {
    unreferenced.unregister(this);
    closeSync(this.#file);
  }
}

export function keysOf(lines: Buffer): string[] {
  // Where both give the same, Latin-1 is decoded several times faster.
  return lines.toString(isAscii(lines) ? "latin1" : "utf8", 0, lines.length - 1).split("\n");
}

// The system's folder serves where the repository's is read-only.
function openNameless([folder = "", ...others]: string[]): number {
  try {
    const path = join(folder, `quadlog-${randomUUID()}.tmp`);
    const file = openSync(path, "wx+", 0o600);
    unlinkSync(path);
    return file;
  } catch (cause) {
    if (others.length > 0) return openNameless(others);
    throw stagingError(folder, cause);
  }
}

function stagingError(folder: string, cause: unknown): QuadlogError {
  const full = (cause as NodeJS.ErrnoException).code === "ENOSPC";
  return new QuadlogError(
    full ? "disk-full" : "staging-failed",
    `cannot stage statements in ${folder}: ${messageOf(cause)}`,
    {
      cause,
      hint: "Staging needs free space of about twice the data's size as N-Quads.",
    },
  );
}
