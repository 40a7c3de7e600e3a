import type { Manifest } from "@quadlog/dcat-manifest";
import { QuadlogError } from "@quadlog/rdf-core";
import { writeManifestGraph } from "../describing/stored-manifest.js";
import { checked } from "../option-names.js";
import { type RecordingOptions, type RecordingResult, recordOutsideChanges } from "../writing/outside-changes.js";
import { assemble, type OpenOptions } from "./open-repository.js";
import { checkGraphNames } from "./recorded-names.js";

export interface SetupOptions extends OpenOptions, Pick<RecordingOptions, "author" | "blankNodes"> {}

export interface TeardownOptions extends OpenOptions {
  /** Is told what would be lost, and stops the teardown by returning false. */
  readonly confirm?: (loss: { readonly commits: number; readonly manifest: Manifest }) => boolean | Promise<boolean>;
}

/**
 * Checks that the middlewares start, prepares the store, and writes the repository manifest graph to it. It can be run
 * again. It makes a commit, `recorded`, only where a remote store's declared graphs hold data that no commit has.
 * `changed` says whether that graph was new or different.
 */
export async function setupRepository(
  path: string,
  options: SetupOptions = {},
): Promise<{ changed: boolean; manifest: Manifest; recorded?: RecordingResult }> {
  const core = await assemble(path, options);
  await using store = core.store;
  await core.processor();
  await store.setup?.();
  await checkGraphNames(core);
  const { author, blankNodes } = options;
  const recording = { author, blankNodes, newGraphsOnly: true, message: "Record the data that the store already held" };
  const recorded = store.outsideChanges && (await recordOutsideChanges(core, recording));
  return { changed: await writeManifestGraph(core), manifest: core.manifest, recorded };
}

/** Removes the store that `setupRepository` prepared, with all data and history. The manifest's files stay. */
export async function teardownRepository(path: string, options: TeardownOptions = {}): Promise<{ removed: boolean }> {
  const core = await assemble(path, checked("teardown", options));
  await using store = core.store;
  if (!store.teardown) throw new QuadlogError("unsupported-operation", "this store cannot be torn down");
  if (options.confirm) {
    const [head] = await store.commits({ limit: 1 });
    if (!(await options.confirm({ commits: head?.ordinal ?? 0, manifest: core.manifest }))) return { removed: false };
  }
  await store.teardown();
  return { removed: true };
}
