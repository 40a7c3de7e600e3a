import { EffectiveChangeset, type Snapshot, Statements, scanStatements } from "@quadlog/changeset";
import { type Commit, readChanges, type Store } from "@quadlog/commit-processor";
import { isQuadlogError, QuadlogError, termToText } from "@quadlog/rdf-core";
import type { Core } from "../core.js";
import { type CommitOptions, commit } from "../writing/commit.js";
import { usersGraphs } from "../writing/owned-graphs.js";
import { PREFIX_SETTING } from "../writing/prefixes.js";
import { oldestOrdinal, type RevisionName, resolveRevision } from "./revisions.js";
import { listTags } from "./tags.js";
import { verify } from "./verify.js";

const MODES = ["all", "delete-history", "project-history"] as const;

/**
 * - `project-history` removes the commits before the boundary, and keeps the data.
 * - `delete-history` also removes the statements that those commits inserted.
 * - `all` removes every commit and all data.
 */
export type PruneMode = (typeof MODES)[number];

/** What a prune would destroy. */
export interface PrunePlan {
  readonly mode: PruneMode;
  readonly commits: number;
  /** How many statements the head would lose. */
  readonly statements: number;
}

export interface PruneOptions extends Pick<CommitOptions, "author" | "message"> {
  /** `all` by default, but only when there is no boundary. */
  readonly mode?: PruneMode;
  /** The oldest revision to keep, the head by default. */
  readonly boundary?: RevisionName;
  /** Is told what would be lost, if anything, and stops the prune by returning false. */
  readonly confirm?: (plan: PrunePlan) => boolean | Promise<boolean>;
}

export interface PruneResult {
  /** The commits that are gone, oldest first. */
  readonly pruned: readonly Pick<Commit, "id" | "ordinal">[];
  /** The commit that deleted statements from the head, if one was needed. */
  readonly commit: Commit | undefined;
  /** False if a long-running reader, or a full disk, kept the old bytes in the files. Pruning again clears them. */
  readonly erased: boolean;
}

const PAGE = 500;

export async function prune(core: Core, options: PruneOptions): Promise<PruneResult> {
  const { store } = core;
  const mode = modeOf(options);
  if (!store.prune) {
    throw new QuadlogError("unsupported-operation", "this store cannot be pruned", {
      hint: "Only the embedded store can. To start afresh, export the data, tear the repository down, and commit the export.",
    });
  }
  const [head, oldest] = [(await resolveRevision(store)).ordinal, (await oldestOrdinal(store)) || 1];
  const boundary = mode === "all" ? head + 1 : (await resolveRevision(store, options.boundary ?? head)).ordinal;
  if (boundary <= oldest) return { pruned: [], commit: undefined, erased: await erase(store) };

  const check = () => refuseIfTagged(store, boundary);
  await check();
  if (options.confirm) {
    await using snapshot = await store.snapshot(head);
    const statements = mode === "project-history" ? 0 : (await olderData(core, snapshot, head, boundary)).size;
    if (!(await options.confirm({ mode, commits: boundary - oldest, statements })))
      throw new QuadlogError("not-confirmed", "nothing was pruned");
  }
  const { faults } = await verify(store, {});
  if (faults.length > 0) {
    throw new QuadlogError("verification-failed", "the repository does not verify, and pruning would hide why", {
      details: faults,
      hint: "Restore it from a backup. Nothing was pruned.",
    });
  }

  const pruned: Pick<Commit, "id" | "ordinal">[] = [];
  for (let minOrdinal = oldest; minOrdinal < boundary; minOrdinal += PAGE) {
    const page = await store.commits({ minOrdinal, maxOrdinal: Math.min(minOrdinal + PAGE, boundary) - 1 });
    pruned.push(...page.reverse().map(({ id, ordinal }) => ({ id, ordinal })));
  }

  let made: Commit | undefined;
  if (mode !== "project-history") {
    const result = await commit(
      core,
      async (snapshot, parent) =>
        EffectiveChangeset.from({ remove: await olderData(core, snapshot, parent?.ordinal ?? 0, boundary) }),
      {
        author: options.author,
        message:
          options.message ?? (mode === "all" ? "Prune everything" : `Prune the data from before revision ${boundary}`),
        // Commits that came in while the user was asked are not part of what they agreed to lose.
        expect: mode === "all" ? head : undefined,
        onNoChange: mode === "all" ? "proceed" : "skip",
      },
    );
    made = result.changed ? result.commit : undefined;
  }
  if (mode === "all") {
    for (const [name, iri] of Object.entries(await store.settings(PREFIX_SETTING)))
      await store.swapSetting(name, iri, undefined);
  }

  await store.prune({ boundary, dropOlderData: mode === "delete-history", check });
  return { pruned, commit: made, erased: await erase(store) };
}

/** The prune stands by now, so a lack of room to rewrite the files must not pass for its failure. */
async function erase(store: Store): Promise<boolean> {
  try {
    return (await store.compact?.()) ?? true;
  } catch (error) {
    if (isQuadlogError(error, "disk-full") || isQuadlogError(error, "store-io")) return false;
    throw error;
  }
}

function modeOf({ mode, boundary }: PruneOptions): PruneMode {
  const hint = "project-history keeps the data at the boundary, and delete-history drops what was inserted before it.";
  if (mode !== undefined && !MODES.includes(mode))
    throw new QuadlogError("invalid-option", `${JSON.stringify(mode)} is not one of ${MODES.join(", ")}`, { hint });
  if (boundary === undefined || (mode !== undefined && mode !== "all")) return mode ?? "all";
  throw new QuadlogError("invalid-option", "a boundary needs the mode project-history or delete-history", { hint });
}

export async function refuseIfTagged(store: Store, boundary: number): Promise<void> {
  const details: string[] = [];
  for (const { name, id } of await listTags(store)) {
    const [tagged] = await store.commits({ idPrefix: id, maxOrdinal: boundary - 1 });
    if (tagged) details.push(`${name} names revision ${tagged.ordinal}`);
  }
  if (details.length === 0) return;
  throw new QuadlogError("revision-tagged", "a revision that would be pruned has a tag", {
    details,
    hint: "Delete those tags, or choose an earlier boundary. Nothing was pruned.",
  });
}

/** The head's statements that were inserted before the boundary. Middlewares look after their own graphs. */
async function olderData(core: Core, data: Snapshot, head: number, boundary: number): Promise<Statements> {
  const isUsers = await usersGraphs(core);
  const graphs = (await data.graphs()).filter(({ name }) => isUsers(name));
  const newer = core.store.sorter();
  for (let ordinal = boundary; ordinal <= head; ordinal++)
    for (const key of (await readChanges(core.store, ordinal)).inserts.keys()) newer.add(key);
  const all = await scanStatements(
    data,
    graphs.map(({ name }) => termToText(name)),
  );
  return all.minus(new Statements(newer.finish()));
}
