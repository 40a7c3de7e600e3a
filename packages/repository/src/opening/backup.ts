import { randomUUID } from "node:crypto";
import { cpSync, existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { Commit } from "@quadlog/commit-processor";
import { loadManifest } from "@quadlog/dcat-manifest";
import { isomorphic, isQuadlogError, QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import type { Core } from "../core.js";
import { isWithin, middlewareFiles, refuseToOverwrite } from "./backup-target.js";
import { createFiles, dataFolder, MANIFEST_FOLDER, OWN_STORE, STORE_FILE } from "./folders.js";

export interface BackupOptions {
  /** Replace an earlier backup of this repository, once the new one is whole. */
  readonly force?: boolean;
}

export interface BackupResult {
  readonly folder: string;
  /** The newest commit in the backup. */
  readonly head: Commit | undefined;
}

export async function backup(core: Core, target: string, { force = false }: BackupOptions): Promise<BackupResult> {
  if (!core.store.backup) {
    throw new QuadlogError("unsupported-operation", "this store cannot be backed up by Quadlog", {
      hint: "A remote store holds the history beside the data, so its own backup has both. Keep manifest/ with it.",
    });
  }
  const folder = resolve(target);
  await refuseToOverwrite(core, folder, force);
  // Made beside the target and then renamed, so that an interrupted backup is never taken for a whole one.
  const draft = `${folder}.${randomUUID()}.tmp`;
  try {
    mkdirSync(draft, { recursive: true });
    await copyConfiguration(core, draft);
    const head = await core.store.backup(join(dataFolder(draft), STORE_FILE));
    if (core.manifest.service.store.properties.path !== undefined) {
      const note = "While this file is here, the store is store.sqlite beside it, whatever ql:path says.\n";
      createFiles(dataFolder(draft), { [OWN_STORE]: note });
    }
    await refuseToOverwrite(core, folder, force);
    const earlier = `${draft}.old`;
    if (existsSync(folder)) renameSync(folder, earlier);
    renameSync(draft, folder);
    rmSync(earlier, { recursive: true, force: true });
    return { folder, head };
  } catch (cause) {
    if (existsSync(draft)) rmSync(draft, { recursive: true });
    if (isQuadlogError(cause)) throw cause;
    throw new QuadlogError("backup-failed", `cannot write the backup ${folder}: ${messageOf(cause)}`, { cause });
  }
}

/** The manifest, and the files in the repository's folder that its middlewares name: shapes, rules and modules. */
async function copyConfiguration({ folder, manifest }: Core, draft: string): Promise<void> {
  const copy = (from: string, to: string) => cpSync(from, join(draft, to), { recursive: true, dereference: true });
  const own = join(folder, MANIFEST_FOLDER);
  if (manifest.files.every((file) => isWithin(own, file))) copy(own, MANIFEST_FOLDER);
  else for (const file of manifest.files) copy(file, join(MANIFEST_FOLDER, basename(file)));

  for (const file of middlewareFiles(folder, manifest)) copy(join(folder, file), file);

  const { env, base } = manifest;
  const copied = await loadManifest({ loadPath: join(draft, MANIFEST_FOLDER), env, base });
  if (
    (["service", "repository"] as const).every((part) => isomorphic(copied[part].statements, manifest[part].statements))
  )
    return;
  throw new QuadlogError("backup-failed", "the manifest's files, put in one folder, do not give the manifest in use", {
    hint: "If they have changed, open the repository again. If they come from several load paths, gather them in manifest/.",
  });
}
