import type { Quad } from "../../model/terms.js";
import type { QuadIterable } from "./options.js";

const CHUNK_LENGTH = 32_768;

/** The text of each statement, joined into chunks. A synchronous source costs no promise per statement. */
export async function* chunksOf(statements: QuadIterable, textOf: (statement: Quad) => string): AsyncGenerator<string> {
  let chunk = "";
  if (Symbol.iterator in statements) {
    for (const statement of statements) {
      chunk += textOf(statement);
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = "";
    }
  } else {
    for await (const statement of statements) {
      chunk += textOf(statement);
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = "";
    }
  }
  if (chunk) yield chunk;
}

/** Small pieces joined into chunks, so that handing them on costs one promise for many. */
export function* joined(pieces: Iterable<string>): Generator<string> {
  let held: string[] = [];
  let length = 0;
  for (const piece of pieces) {
    held.push(piece);
    length += piece.length;
    if (length < CHUNK_LENGTH) continue;
    yield held.join("");
    [held, length] = [[], 0];
  }
  if (length > 0) yield held.join("");
}

/** Pieces of any size as chunks of tens of kilobytes, none of which ends inside a surrogate pair. */
export async function* evenChunks(pieces: AsyncIterable<string> | Iterable<string>): AsyncGenerator<string> {
  let held = "";
  for await (const piece of pieces) {
    held += piece;
    while (held.length >= CHUNK_LENGTH) {
      let end = held.length < 2 * CHUNK_LENGTH ? held.length : CHUNK_LENGTH;
      if ((held.codePointAt(end - 1) as number) > 0xffff) end++;
      yield held.slice(0, end);
      held = held.slice(end);
    }
  }
  if (held) yield held;
}

/** Every statement, once `check` has accepted it. */
export async function gather(statements: QuadIterable, check: (statement: Quad) => void): Promise<Quad[]> {
  const all = Symbol.iterator in statements ? Array.from(statements) : [];
  if (!(Symbol.iterator in statements)) for await (const statement of statements) all.push(statement);
  for (const statement of all) check(statement);
  return all;
}
