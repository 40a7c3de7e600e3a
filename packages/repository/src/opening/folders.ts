import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";

export const MANIFEST_FOLDER = "manifest";
export const DATA_FOLDER = ".quadlog";
export const STORE_FILE = "store.sqlite";
/** A file in a backup's data folder, which keeps the copied `ql:path` from leading back to the original store. */
export const OWN_STORE = "own-store";

const isFolder = (path: string) => existsSync(path) && statSync(path).isDirectory();

/** A fresh checkout has a manifest and no data yet. Other programs have folders called `manifest` too, so look inside. */
export function isRepository(folder: string): boolean {
  if (isFolder(join(folder, DATA_FOLDER))) return true;
  const manifest = join(folder, MANIFEST_FOLDER);
  if (!isFolder(manifest)) return false;
  return readdirSync(manifest).some((name) => /^(service|dev|test|prod)$|\.(ttl|trig|n[tq3]|jsonld|rdf)$/i.test(name));
}

/** The repository that `start` is in: that folder, or the nearest one above it. */
export function findRepository(start = "."): string {
  if (!isFolder(start)) throw notARepository(`there is no folder ${resolve(start)}`);
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    if (isRepository(folder)) return folder;
    if (dirname(folder) === folder)
      throw notARepository(`${resolve(start)} is not a Quadlog repository, and is not inside one`);
  }
}

export function notARepository(message: string): QuadlogError {
  return new QuadlogError("not-a-repository", message, {
    hint: "Check the path, or make one with initRepository.",
  });
}

/** Writes new files below a folder, and replaces none. */
export function createFiles(folder: string, files: Readonly<Record<string, string>>): void {
  try {
    mkdirSync(folder, { recursive: true });
    for (const [name, text] of Object.entries(files)) {
      if (!existsSync(join(folder, name))) writeFileSync(join(folder, name), text);
    }
  } catch (cause) {
    throw new QuadlogError("folder-not-writable", `cannot write to ${folder}: ${messageOf(cause)}`, { cause });
  }
}

/** The folder for what is not configuration. It keeps itself out of git. */
export function dataFolder(folder: string): string {
  const path = join(folder, DATA_FOLDER);
  if (!existsSync(path)) createFiles(path, { ".gitignore": "*\n" });
  return path;
}
