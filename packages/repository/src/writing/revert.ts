import { type CommitResult, readChanges, revisionGone } from "@quadlog/commit-processor";
import { QuadlogError } from "@quadlog/rdf-core";
import type { Core } from "../core.js";
import { oldestOrdinal, type RevisionName, resolveRevision } from "../history/revisions.js";
import { type CommonCommitOptions, commit } from "./commit.js";
import { conflictsWith } from "./conflicts.js";
import { usersGraphs } from "./owned-graphs.js";

export async function revert(core: Core, revision: RevisionName, options: CommonCommitOptions): Promise<CommitResult> {
  if (revision === undefined)
    throw new QuadlogError("unknown-revision", "no commit is named", { hint: 'The latest is "HEAD".' });
  const { store } = core;
  const { commit: target, ordinal } = await resolveRevision(store, revision);
  if (!target) throw new QuadlogError("unknown-revision", "the empty state has no commit to revert");
  if (ordinal === (await oldestOrdinal(store))) throw revisionGone(ordinal - 1, ordinal);
  const isUsers = await usersGraphs(core);
  const whole = await readChanges(store, ordinal);
  const change = whole.limit({ graphs: whole.graphs().filter(isUsers) });

  const [subject] = target.message.split("\n");
  const message =
    options.message ?? `Revert ${subject ? `"${subject}"` : `commit ${ordinal}`}\n\nThis undoes commit ${target.id}.`;
  return commit(
    core,
    async (now, head) => {
      if (head?.ordinal === ordinal) return change.invert();
      await using then = await store.snapshot(ordinal);
      const details = await conflictsWith(change, then, now, isUsers);
      if (details.length === 0) return change.invert();
      throw new QuadlogError(
        "revert-conflict",
        `commit ${ordinal} cannot be reverted, as later commits changed what it touched`,
        {
          details,
          hint: "Revert those commits first, or commit what should be true now.",
        },
      );
    },
    { ...options, message },
  );
}
