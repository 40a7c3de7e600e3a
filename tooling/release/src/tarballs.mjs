import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { unpack } from "@publint/pack";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { run } from "./run.mjs";
import { publicPackages, ROOT } from "./workspace.mjs";

/** Packs every package into `target`, as `pnpm publish` would, and gives the packages with their `tarball`. */
export function packAll(target) {
  const packages = publicPackages();
  // Turbo restores a cached build over what is there, so the chunks of earlier builds would be packed too.
  for (const { folder } of packages) rmSync(join(folder, "dist"), { recursive: true, force: true });
  run(ROOT, "npm", ["run", "--silent", "build"]);
  rmSync(target, { recursive: true, force: true });
  const filters = packages.flatMap(({ name }) => ["--filter", name]);
  run(ROOT, "npx", ["pnpm", "--recursive", ...filters, "pack", "--pack-destination", target]);
  const files = readdirSync(target);
  return packages.map((found) => {
    const file = `quadlog-${found.id}-${found.manifest.version}.tgz`;
    if (!files.includes(file)) throw new Error(`pnpm did not make ${file}`);
    return { ...found, tarball: join(target, file) };
  });
}

/** What is wrong with a tarball: all that publint says, short of suggestions, and what it does not look at. */
export async function faultsOf(tarball) {
  const { files, rootDir } = await unpack(new Uint8Array(readFileSync(tarball)).buffer);
  const { messages, pkg } = await publint({ pkgDir: rootDir, pack: { files }, strict: true, level: "warning" });
  const texts = new Map(files.map(({ name, data }) => [posix.relative(rootDir, name), new TextDecoder().decode(data)]));
  return [
    ...messages.map((message) => formatMessage(message, pkg, { color: false })),
    ...["LICENSE", "README.md"].filter((name) => !texts.has(name)).map((name) => `${name} is missing`),
    ...(/workspace:|@quadlog\/source/.exec(texts.get("package.json")) ?? []).map((text) => `package.json has ${text}`),
    ...Object.entries(pkg.dependencies ?? {})
      .filter(([name, range]) => name.startsWith("@quadlog/") && range !== pkg.version)
      .map(([name]) => `${name} is not pinned to ${pkg.version}: depend on "workspace:*"`),
    ...[...texts.keys()].flatMap((name) => sourceMapFaults(name, texts)),
  ];
}

function sourceMapFaults(name, texts) {
  const beside = (path) => posix.join(posix.dirname(name), path);
  if (name.endsWith(".map")) {
    const { sources, sourcesContent = [] } = JSON.parse(texts.get(name));
    const lost = sources.filter((source, at) => typeof sourcesContent[at] !== "string" && !texts.has(beside(source)));
    return lost.map((source) => `${name} points at ${source}, which is neither embedded nor shipped`);
  }
  const [, map] = /^\/\/# sourceMappingURL=(.+)$/m.exec(texts.get(name)) ?? [];
  if (map) return texts.has(beside(map)) ? [] : [`${name} points at ${map}, which is not shipped`];
  // The bundler marks each source that it takes in. A file that only re-exports has none, and needs no map.
  return texts.get(name).includes("\n//#region src/") ? [`${name} has no source map`] : [];
}
