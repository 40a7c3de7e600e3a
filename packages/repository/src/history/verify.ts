import { EffectiveChangeset, scanStatements } from "@quadlog/changeset";
import { listStatements } from "@quadlog/changeset/internal";
import {
  ABRIDGED_SETTING,
  type Commit,
  commitIdOf,
  digestChanges,
  LineSum,
  readChanges,
  type Store,
} from "@quadlog/commit-processor";
import { isQuadlogError, termToText } from "@quadlog/rdf-core";
import { NetChange } from "./net-change.js";
import { listTags } from "./tags.js";

export interface Verification {
  /** Whether there is no fault. */
  readonly ok: boolean;
  readonly commits: number;
  readonly statements: number;
  /** Each as a sentence. */
  readonly faults: readonly string[];
  /** The change that leads from what the history says to what the store holds. */
  readonly drift: EffectiveChangeset;
}

export interface VerifyOptions {
  /** Called with the commits checked and their total. */
  readonly onProgress?: (done: number, total: number) => void;
}

const PAGE = 500;

/** Checks every hash, the chain of parents, the data against the history, the tags, and the store's own structures. */
export async function verify(store: Store, { onProgress }: VerifyOptions): Promise<Verification> {
  const faults: string[] = [];
  const found = { commits: 0, statements: 0, drift: EffectiveChangeset.empty };

  async function checkHistory(): Promise<void> {
    await using snapshot = await store.snapshot();
    const net = new NetChange(store);
    const [checkpoint, abridged] = [await store.checkpoint(), await store.settings(ABRIDGED_SETTING)];
    let parent: Commit | undefined;
    for (let minOrdinal = checkpoint?.ordinal ?? 1; minOrdinal <= snapshot.ordinal; minOrdinal += PAGE) {
      const maxOrdinal = Math.min(minOrdinal + PAGE - 1, snapshot.ordinal);
      for (const commit of (await store.commits({ minOrdinal, maxOrdinal })).reverse()) {
        const changes = await readChanges(store, commit.ordinal);
        const isFirst = commit.ordinal === checkpoint?.ordinal;
        const sum = isFirst ? checkpoint.digest : abridged[ABRIDGED_SETTING + commit.id];
        faults.push(
          ...faultsOf(commit, isFirst ? "pruned" : parent, changes, sum).map(
            (fault) => `commit ${commit.ordinal}: ${fault}`,
          ),
        );
        net.add("+", changes.inserts.keys());
        net.add("-", changes.deletes.keys());
        parent = commit;
        found.commits++;
        onProgress?.(commit.ordinal, snapshot.ordinal);
      }
    }
    const recorded = net.finish();
    const stored = await scanStatements(
      snapshot,
      (await snapshot.graphs()).map(({ name }) => termToText(name)),
    );
    found.statements = stored.size;
    found.drift = EffectiveChangeset.from({
      add: stored.minus(recorded.inserts),
      remove: recorded.inserts.minus(stored),
    });
    faults.push(
      ...listStatements(recorded.deletes, { label: "the history deletes what it never inserted:", limit: 10 }),
      ...listStatements(found.drift.inserts, { label: "in the data, but not in the history:", limit: 10 }),
      ...listStatements(found.drift.deletes, { label: "in the history, but not in the data:", limit: 10 }),
    );
  }

  async function checkTags(): Promise<void> {
    for (const { name, id } of await listTags(store)) {
      if ((await store.commits({ idPrefix: id })).length === 0) faults.push(`the tag ${name} names no commit`);
    }
  }

  for (const check of [checkHistory, checkTags, async () => faults.push(...(await store.check()))]) {
    try {
      await check();
    } catch (error) {
      if (!isQuadlogError(error, "store-corrupt") && !isQuadlogError(error, "invalid-changeset")) throw error;
      faults.push(error.message);
    }
  }
  return { ok: faults.length === 0, ...found, faults: [...new Set(faults)] };
}

/** `sum` stands in for the commit's own digests where pruning has changed its statements. */
function faultsOf(
  commit: Commit,
  parent: Commit | "pruned" | undefined,
  changes: EffectiveChangeset,
  sum: string | undefined,
): string[] {
  const sameChanges =
    sum !== undefined
      ? new LineSum().addCommit(commit.id).add(changes.inserts.keys()).add(changes.deletes.keys(), -1n).digest === sum
      : changes.graphs().length === commit.graphs.length &&
        commit.graphs.every(({ graph, digest }) => digestChanges(changes, graph).digest === digest);
  const follows =
    parent === "pruned" ||
    (commit.parents[0] === parent?.id &&
      commit.ordinal === (parent?.ordinal ?? 0) + 1 &&
      commit.time >= (parent?.time ?? 0));
  return [
    ...(commitIdOf(commit) === commit.id ? [] : ["its record does not hash to its id"]),
    ...(sameChanges ? [] : ["its statements do not hash to its digest"]),
    ...(follows ? [] : ["it does not follow the commit before it"]),
  ];
}
