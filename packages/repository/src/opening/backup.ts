import { randomUUID } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readdirSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { Commit } from "@quadlog/commit-processor";
import { loadManifest } from "@quadlog/dcat-manifest";
import { isomorphic, isQuadlogError, QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import type { Core } from "../core.js";
import {
  createFiles,
  DATA_FOLDER,
  dataFolder,
  isRepository,
  MANIFEST_FOLDER,
  OWN_STORE,
  STORE_FILE,
} from "./folders.js";

export interface BackupOptions {
  /** Replace a repository that is there, such as an earlier backup, once the new one is whole. */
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
  refuseToOverwrite(core, folder, force);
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
    refuseToOverwrite(core, folder, force);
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

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

function refuseToOverwrite(core: Core, folder: string, force: boolean): void {
  const refuse = (problem: string) => {
    throw new QuadlogError("backup-refused", `${folder} ${problem}`, {
      hint: "Name a folder that does not exist yet.",
    });
  };
  if ([MANIFEST_FOLDER, DATA_FOLDER].some((own) => isWithin(join(core.folder, own), folder)))
    refuse("is part of the repository");
  if (!existsSync(folder)) return;
  if (isWithin(realpathSync(folder), realpathSync(core.folder))) refuse("holds the repository itself");
  if (statSync(folder).isDirectory() && readdirSync(folder).length === 0) return;
  if (!isRepository(folder)) refuse("exists, and is not a backup");
  if (force) return;
  throw new QuadlogError("backup-exists", `${folder} exists already`, {
    hint: "Name another folder, or replace this one with the option force.",
  });
}

/** The manifest, and the files in the repository's folder that its middlewares name: shapes, rules and modules. */
async function copyConfiguration({ folder, manifest }: Core, draft: string): Promise<void> {
  const copy = (from: string, to: string) => cpSync(from, join(draft, to), { recursive: true, dereference: true });
  const own = join(folder, MANIFEST_FOLDER);
  if (manifest.files.every((file) => isWithin(own, file))) copy(own, MANIFEST_FOLDER);
  else for (const file of manifest.files) copy(file, join(MANIFEST_FOLDER, basename(file)));

  const { middlewares } = manifest.service.commitOperation;
  for (const value of middlewares.flatMap(({ module, properties }) => [module, ...Object.values(properties).flat()])) {
    const path = resolve(folder, typeof value === "string" ? value : ".");
    if (isWithin(folder, path) && existsSync(path) && statSync(path).isFile()) copy(path, relative(folder, path));
  }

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
