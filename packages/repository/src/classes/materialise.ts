import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { WriteQueue } from "@quadlog/commit-processor";
import type { Manifest } from "@quadlog/dcat-manifest";
import { isQuadlogError, QuadlogError } from "@quadlog/rdf-core";
import type { Core } from "../core.js";
import type { Repository } from "../repository.js";
import { commit } from "../writing/commit.js";
import type { Documents } from "../writing/documents.js";
import { classOf, invalid, type RepositoryClass } from "./repository-class.js";

/** A hash of the source's head and of the view's text, as they were when the data was last made from them. */
const SETTING = "source-state";

export type OpenSource = (folder: string, manifest: Manifest | undefined) => Promise<Repository>;

/**
 * The function that brings a repository's data up to its source's head. The copy asks, and the source is not told of it,
 * so it is current whichever program committed, and a commit to the source never waits for it or fails because of it.
 */
export function materialiser(
  core: Core,
  { name, source = "", view }: RepositoryClass,
  open: OpenSource,
): () => Promise<void> {
  const folder = resolve(core.folder, source);
  const queue = new WriteQueue();
  let manifest: Manifest | undefined;

  async function copy(): Promise<void> {
    const recorded = (await core.store.settings(SETTING))[SETTING];
    if (name === "snapshot" && recorded !== undefined) return;
    const [head] = await core.store.commits({ limit: 1 });
    if (!existsSync(folder)) {
      throw new QuadlogError("source-missing", "the repository that this one is made from is not there", {
        hint: "Put it back, or correct ql:sourceRepository in the manifest.",
      });
    }
    // Opened each time, so that a copy holds no files of its source open.
    await using origin = await open(folder, manifest).catch((cause: unknown) => {
      // A fault in the source's manifest would pass for one in the caller's own document or query.
      if (!isQuadlogError(cause) || cause.position?.file === undefined) throw cause;
      const message = `the repository that this one is made from cannot be opened: ${cause.message}`;
      throw new QuadlogError("source-missing", message, { hint: cause.hint, cause });
    });
    manifest = origin.manifest;
    if (classOf(manifest).source !== undefined) throw invalid("a source repository cannot have a source itself");
    const { ordinal: at, commit: from } = await origin.revision();
    const definition = view === undefined ? undefined : await origin.views.get(view);
    const state = createHash("sha256")
      .update(JSON.stringify([from?.id, definition]))
      .digest("hex");
    if (state === recorded) return;
    if (definition && definition.kind !== "construct" && definition.kind !== "describe")
      throw invalid(`the view ${view} gives no statements`, "Choose a CONSTRUCT or DESCRIBE view.");

    await using result = view === undefined ? undefined : await origin.views.query(view, { at });
    const sync = (result ?? (await origin.statements({ at }))) as Documents;
    await commit(
      core,
      { sync },
      {
        message: `Follow revision ${at} of the source`,
        // Another process may be doing the same from a newer revision.
        expect: head?.id ?? 0,
        allGraphs: true,
        allowEmpty: true,
        onNoChange: "skip",
      },
    );
    await core.store.swapSetting(SETTING, recorded, state);
  }

  return async () => {
    const leave = await queue.enter();
    try {
      for (;;) {
        try {
          return await copy();
        } catch (error) {
          if (!isQuadlogError(error, "head-moved")) throw error;
        }
      }
    } finally {
      leave();
    }
  };
}
