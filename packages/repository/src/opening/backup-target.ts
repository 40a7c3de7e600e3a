import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { PRUNED_SETTING } from "@quadlog/commit-processor";
import { loadManifest, type Manifest } from "@quadlog/dcat-manifest";
import { isQuadlogError, QuadlogError } from "@quadlog/rdf-core";
import { SqliteStore } from "@quadlog/store-sqlite";
import type { Core } from "../core.js";
import { DATA_FOLDER, MANIFEST_FOLDER, STORE_FILE } from "./folders.js";

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** The files in a repository's folder that its middlewares name, such as shapes, rules and modules, relative to it. */
export function middlewareFiles(folder: string, manifest: Manifest): string[] {
  return manifest.service.commitOperation.middlewares
    .flatMap(({ module, properties }) => [module, ...Object.values(properties).flat()])
    .map((value) => resolve(folder, typeof value === "string" ? value : "."))
    .filter((path) => isWithin(folder, path) && existsSync(path) && statSync(path).isFile())
    .map((path) => relative(folder, path));
}

export async function refuseToOverwrite(core: Core, folder: string, force: boolean): Promise<void> {
  const refuse = (problem: string) => {
    throw new QuadlogError("backup-refused", `${folder} ${problem}`, {
      hint: "Name a folder that does not exist yet, or move this one away.",
    });
  };
  if ([MANIFEST_FOLDER, DATA_FOLDER].some((own) => isWithin(join(core.folder, own), folder)))
    refuse("is part of the repository");
  if (!existsSync(folder)) return;
  if (isWithin(realpathSync(folder), realpathSync(core.folder))) refuse("holds the repository itself");
  if (statSync(folder).isDirectory() && readdirSync(folder).length === 0) return;
  if (!existsSync(join(folder, DATA_FOLDER, STORE_FILE))) refuse("exists, and is not a backup");
  const loss = await whatWouldBeLost(core, folder).catch((error: unknown) => {
    if (!isQuadlogError(error)) throw error;
    return `it cannot be read (${error.message})`;
  });
  if (loss) refuse(`is not an earlier backup of this repository: ${loss}`);
  if (force) return;
  throw new QuadlogError("backup-exists", `${folder} exists already`, {
    hint: "Name another folder, or replace this one with the option force.",
  });
}

/** A backup is a repository like any other, and may have been worked in since. So it is known by what it holds, not by a mark. */
async function whatWouldBeLost({ store, manifest: { env, base } }: Core, folder: string): Promise<string | undefined> {
  const manifest = await loadManifest({ loadPath: join(folder, MANIFEST_FOLDER), env, base });
  const stray = strayEntry(folder, [MANIFEST_FOLDER, DATA_FOLDER, ...middlewareFiles(folder, manifest)]);
  if (stray !== undefined) return `it also holds ${stray}`;

  await using other = new SqliteStore(join(folder, DATA_FOLDER, STORE_FILE));
  const [head] = await other.commits({ limit: 1 });
  if (!head || (await store.commits({ idPrefix: head.id })).length > 0) return undefined;
  if (Object.keys(await store.settings(PRUNED_SETTING + head.id)).length > 0) return undefined;
  return `its commit ${head.ordinal} is not in this history`;
}

/** The first entry that is neither expected nor a folder on the way to what is. */
function strayEntry(folder: string, expected: readonly string[], below = ""): string | undefined {
  for (const name of readdirSync(join(folder, below))) {
    const path = join(below, name);
    if (expected.includes(path)) continue;
    const stray = expected.some((file) => file.startsWith(path + sep)) ? strayEntry(folder, expected, path) : path;
    if (stray !== undefined) return stray;
  }
  return undefined;
}
