import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** The packages that a release holds. `id` is the name without its scope. */
export function publicPackages() {
  return ["packages", "apps"]
    .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => join(ROOT, group, name)))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map((folder) => ({ folder, manifest: readManifest(folder) }))
    .filter(({ manifest }) => !manifest.private)
    .map((found) => ({ ...found, name: found.manifest.name, id: posix.basename(found.manifest.name) }));
}

/** The entry points that are promised to users. An `internal` one is only for our other packages of the same version. */
export const publicEntryPoints = (found) => entryPoints(found).filter(({ id }) => !id.endsWith("/internal"));

/** The subpaths of a package that hold code. `id` is the specifier without its scope, such as `rdf-core/node`. */
export function entryPoints({ folder, manifest, name, id }) {
  return Object.entries(manifest.exports ?? {})
    .filter(([, target]) => target.types)
    .map(([subpath, target]) => ({
      specifier: posix.join(name, subpath),
      id: posix.join(id, subpath),
      types: join(folder, target.types),
      code: join(folder, target.default),
    }));
}
