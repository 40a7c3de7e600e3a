import { type Commit, PRUNED_SETTING, revisionGone, type Store, type StoreSnapshot } from "@quadlog/commit-processor";
import { isQuadlogError, QuadlogError } from "@quadlog/rdf-core";
import { endOfPeriod, PERIOD } from "./period.js";

/**
 * `HEAD`, `TAIL`, an ordinal, an id or at least its first 12 characters, a tag, an ISO date or time, or a `Date`.
 * `~N` after a name goes N commits back.
 */
export type RevisionName = string | number | Date;

/** A state of the data. Only the empty state, ordinal 0, has no commit. */
export interface Revision {
  readonly ordinal: number;
  readonly commit: Commit | undefined;
}

export const TAG_SETTING = "tag:";

const ORDINAL = /^\d{1,11}$/;
const ID_PREFIX = /^[0-9a-f]{12,64}$/i;
const EMPTY: Revision = { ordinal: 0, commit: undefined };

/** Whether a tag of this name could be taken for another way of naming a revision. */
export function isReservedName(name: string): boolean {
  return /^(head|tail)$/i.test(name) || [ORDINAL, ID_PREFIX, PERIOD].some((form) => form.test(name));
}

export async function resolveRevision(store: Store, name: RevisionName = "HEAD"): Promise<Revision> {
  if (typeof name === "object" && !(name instanceof Date))
    throw unknown(String(name), "Name a commit by its id or its ordinal.");
  const text = name instanceof Date ? String(name.toJSON()) : String(name);
  const [, start = text, steps] = /^([^~]+)~(\d*)$/.exec(text) ?? [];
  const revision = await resolveStart(store, start);
  return steps === undefined ? revision : byOrdinal(store, revision.ordinal - Number(steps || 1), text);
}

/** The data at a revision, the head by default. */
export async function snapshotAt(store: Store, name: RevisionName | undefined): Promise<StoreSnapshot> {
  if (name === undefined) return store.snapshot();
  if (typeof name === "number" && ORDINAL.test(String(name))) {
    // A store checks an ordinal by itself. Only one that it lacks is looked up, for the sake of the fuller error.
    try {
      return await store.snapshot(name);
    } catch (error) {
      if (!isQuadlogError(error, "unknown-revision")) throw error;
    }
  }
  return store.snapshot((await resolveRevision(store, name)).ordinal);
}

/** The oldest revision whose data can be read. */
export async function oldestOrdinal(store: Store): Promise<number> {
  return (await store.checkpoint())?.ordinal ?? 0;
}

async function resolveStart(store: Store, name: string): Promise<Revision> {
  if (name === "HEAD") return revisionOf((await store.commits({ limit: 1 }))[0]);
  if (name === "TAIL")
    return revisionOf((await store.commits({ maxOrdinal: (await oldestOrdinal(store)) || 1, limit: 1 }))[0]);
  if (ORDINAL.test(name)) return byOrdinal(store, Number(name), name);
  if (ID_PREFIX.test(name)) return byId(store, name.toLowerCase());
  const maxTime = endOfPeriod(name);
  if (maxTime !== undefined) {
    const [commit] = await store.commits({ maxTime, limit: 1 });
    return commit ? revisionOf(commit) : byOrdinal(store, 0, name);
  }
  const id = (await store.settings(TAG_SETTING + name))[TAG_SETTING + name];
  if (id !== undefined) return byId(store, id);
  throw unknown(name, /^[0-9a-f]{4,11}$/i.test(name) ? "Give at least 12 characters of an id." : undefined);
}

async function byOrdinal(store: Store, ordinal: number, name: string): Promise<Revision> {
  const [commit] = ordinal > 0 ? await store.commits({ minOrdinal: ordinal, maxOrdinal: ordinal }) : [];
  if (commit) return revisionOf(commit);
  const oldest = await oldestOrdinal(store);
  if (ordinal >= 0 && ordinal < oldest) throw revisionGone(name, oldest);
  if (ordinal === 0) return EMPTY;
  throw unknown(name, `The head is revision ${(await resolveStart(store, "HEAD")).ordinal}.`);
}

async function byId(store: Store, idPrefix: string): Promise<Revision> {
  const [commit, other] = await store.commits({ idPrefix, limit: 2 });
  if (!commit) {
    const wasPruned = Object.keys(await store.settings(PRUNED_SETTING + idPrefix)).length > 0;
    throw wasPruned ? revisionGone(idPrefix, await oldestOrdinal(store)) : unknown(idPrefix);
  }
  if (other)
    throw new QuadlogError("ambiguous-revision", `several commits have an id that starts with ${idPrefix}`, {
      hint: "Give more of it.",
    });
  return revisionOf(commit);
}

function revisionOf(commit: Commit | undefined): Revision {
  return commit ? { ordinal: commit.ordinal, commit } : EMPTY;
}

function unknown(
  name: string,
  hint = "Name one by HEAD, HEAD~N, TAIL, an ordinal, an id, a tag, or an ISO date or time.",
): QuadlogError {
  return new QuadlogError("unknown-revision", `there is no revision ${JSON.stringify(name)}`, { hint });
}
