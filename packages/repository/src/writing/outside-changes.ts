import type { CommitResult } from "@quadlog/commit-processor";
import { QuadlogError } from "@quadlog/rdf-core";
import type { OutsideChangesOptions } from "@quadlog/store-sparql";
import type { Core } from "../core.js";
import { type CommonCommitOptions, commit } from "./commit.js";

export type RecordingOptions = CommonCommitOptions & Pick<OutsideChangesOptions, "blankNodes">;

export interface RecordingResult extends CommitResult {
  /** Statements that stay out of the history: those with the store's own blank nodes, and any that are not RDF. */
  readonly untracked: number;
}

/** Commits what others have written to a remote store's data graphs. */
export async function recordOutsideChanges(
  core: Core,
  { blankNodes, newGraphsOnly, ...options }: RecordingOptions & Pick<OutsideChangesOptions, "newGraphsOnly">,
): Promise<RecordingResult> {
  if (!core.store.outsideChanges) {
    throw new QuadlogError("unsupported-operation", "only a remote store can be changed outside Quadlog", {
      hint: "If the embedded store does not verify, its file is damaged: restore it from a backup.",
    });
  }
  let untracked = 0;
  const onFound: OutsideChangesOptions["onFound"] = (found) => {
    untracked = found.untracked;
  };
  const result = await commit(core, core.store.outsideChanges({ blankNodes, newGraphsOnly, onFound }), {
    ...options,
    message: options.message ?? "Record changes made outside Quadlog",
    onNoChange: "skip",
  });
  return { ...result, untracked };
}
