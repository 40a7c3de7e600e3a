import { randomBytes } from "node:crypto";
import { isQuadlogError, QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import { HttpError } from "@quadlog/sparql-client";
import type { Connection } from "../connection.js";
import { readEntries } from "../history/entries.js";
import { type Reading, readState, type Staging, type State } from "../history/state.js";
import { discardTexts, swapText } from "./update-text.js";

const TOKENS_KEPT = 32;
const DROPS_AT_ONCE = 50;

export function newToken(): string {
  return randomBytes(8).toString("hex");
}

/** The state after `base`. It has no lease unless it is given one, so any write revokes one that has expired. */
export function successor(base: State, changes: Partial<State> = {}, token: string = newToken()): State {
  const tokens = [token, ...base.tokens].slice(0, TOKENS_KEPT);
  return { ...base, lease: undefined, ...changes, version: base.version + 1, tokens };
}

export function conflict(): QuadlogError {
  return new QuadlogError("commit-conflict", "another writer got to the store first", { hint: "Try again." });
}

/**
 * Sends operations that move the store from `base` to `next` under a guard, and finds out whether they did, since SPARQL
 * does not say. It returns if so. They are never sent twice.
 */
export async function swap(
  connection: Connection,
  base: State,
  next: State,
  operations: readonly string[] = [swapText(connection.layout, base, next)],
): Promise<void> {
  let failure: unknown;
  await connection.update(...operations).catch((error: unknown) => {
    failure = error;
  });
  const mayStillArrive = failure !== undefined && !isAnswer(failure);
  if (mayStillArrive) await revoke(connection, base);

  let reading: Reading;
  let tookEffect: boolean | undefined;
  try {
    reading = await readState(connection);
    tookEffect = await isIn(connection, reading.state, next);
  } catch (cause) {
    throw unknown(base, next, cause);
  }
  const isUnmoved = reading.state.version === base.version;
  if (tookEffect === undefined || (mayStillArrive && isUnmoved)) throw unknown(base, next, failure);
  await discard(connection, reading.abandoned);
  if (tookEffect) return;
  if (failure !== undefined) throw notApplied(connection, failure);
  if (!isUnmoved) throw conflict();
  throw new QuadlogError("write-ignored", "the store accepted an update, but its queries do not show it", {
    hint: "Check that the query and update endpoints are of one dataset, and that the account may read the history graph.",
  });
}

/** Makes every write that `state` guards void, wherever it is on its way. Whether that worked shows in the next read. */
export async function revoke(connection: Connection, state: State): Promise<void> {
  await connection.update(swapText(connection.layout, state, successor(state))).catch(() => {});
}

/** Removes working graphs. If that fails, the next writer finds them again. */
export async function discard(connection: Connection, stagings: readonly Staging[]): Promise<void> {
  const operations = stagings.flatMap((staging) => discardTexts(connection.layout, staging));
  try {
    for (let start = 0; start < operations.length; start += DROPS_AT_ONCE) {
      await connection.update(...operations.slice(start, start + DROPS_AT_ONCE));
    }
  } catch (error) {
    if (!isQuadlogError(error)) throw error;
  }
}

/** The error for a write that failed and is known to have left nothing. */
export function notApplied({ quirks }: Connection, failure: unknown): unknown {
  if (failure instanceof HttpError && quirks.deadlock?.test(failure.body)) return conflict();
  if (!isQuadlogError(failure)) return failure;
  const hint = isAnswer(failure) ? failure.hint : "It is safe to try again.";
  return new QuadlogError("write-failed", `the store did not take the write: ${failure.message}`, {
    cause: failure,
    details: failure.details,
    hint,
  });
}

/** Whether the store itself has ended the request. A gateway's error says nothing of what goes on behind it. */
function isAnswer(failure: unknown): boolean {
  return failure instanceof HttpError && failure.status <= 501 && failure.status !== 408;
}

async function isIn(connection: Connection, now: State, next: State): Promise<boolean | undefined> {
  const age = now.version - next.version;
  if (age < now.tokens.length) return now.tokens[age] === next.tokens[0];
  if (next.head?.token !== next.tokens[0]) return undefined;
  if (now.ordinal < next.ordinal) return false;
  for await (const { token } of readEntries(connection, now, next.ordinal, next.ordinal))
    return token === next.tokens[0];
  return undefined;
}

function unknown(base: State, next: State, cause: unknown): QuadlogError {
  const id = next.ordinal > base.ordinal && next.head && JSON.parse(next.head.commit).id;
  return new QuadlogError(
    "outcome-unknown",
    `it is not known whether the store took ${id ? `commit ${id}` : "the write"}`,
    {
      cause,
      details: cause === undefined ? [] : [messageOf(cause)],
      hint: `It took all of it or none. ${id ? "Look for that id in the log" : "Look"} once the store answers again.`,
    },
  );
}
