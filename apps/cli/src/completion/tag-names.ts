import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import type { OpenOptions } from "@quadlog/repository";

/** The values of the flags on a line so far, by the names that commander gives them. */
export type GivenFlags = ReadonlyMap<string, readonly string[]>;

/**
 * The tags of the repository that a line is for, or none if anything is amiss. Pressing Tab in a folder from elsewhere
 * must reach no server and run no middleware, so a remote store, and a repository that follows a source, have none.
 */
export async function tagNames(given: GivenFlags): Promise<string[]> {
  const paths = (flag: string) => given.get(flag)?.map((path) => resolve(path.replace(/^~(?=\/|$)/, homedir)));
  try {
    const [{ findRepository, openRepository }, { loadManifest }] = await Promise.all([
      import("@quadlog/repository"),
      import("@quadlog/dcat-manifest"),
    ]);
    const folder = findRepository(paths("C")?.at(-1) ?? resolve());
    const env = given.get("env")?.at(-1) as OpenOptions["env"];
    const manifest = await loadManifest({ loadPath: paths("manifest") ?? join(folder, "manifest"), env });
    const isEmbedded = manifest.service.store.type === "urn:quadlog:vocab:EmbeddedStore";
    // Opening would make the store, where there is none yet.
    if (!isEmbedded || !existsSync(join(folder, ".quadlog"))) return [];
    await using repository = await openRepository(folder, { manifest, lockTimeout: 0 });
    return repository.class.source === undefined ? (await repository.tags()).map(({ name }) => name) : [];
  } catch {
    return [];
  }
}
