import { readdirSync, realpathSync, statSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { formatOfFile, QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import { ENVIRONMENTS, type Environment } from "../settings.js";

/** Where a file's triples go. */
export type Part = "service" | "repository" | "pool";

export interface ManifestFile {
  readonly path: string;
  readonly part: Part;
}

// Not .json or .xml: a folder of manifests may well hold a package.json.
const isRdfFile = (name: string) => formatOfFile(name) !== undefined && !/\.(?:json|xml)$/i.test(name);
const PARTS = new Map<string | undefined, Part>([
  ["service", "service"],
  ["repository", "repository"],
  ["dataset", "repository"],
]);

/** The files of one load path, in the order in which they apply. */
export function findFiles(loadPath: string, env: Environment): ManifestFile[] {
  try {
    if (!statSync(loadPath).isDirectory()) return [{ path: loadPath, part: partOf([basename(loadPath)]) }];
    const found = [...walk(loadPath, [], env, [])];
    return found
      .sort((a, b) => environmentsOf(a).length - environmentsOf(b).length || a.length - b.length)
      .map((steps) => ({ path: join(loadPath, ...steps), part: partOf(steps) }));
  } catch (cause) {
    const { code, path = loadPath } = cause as NodeJS.ErrnoException;
    const missing = code === "ENOENT" && path === loadPath;
    throw new QuadlogError(
      missing ? "manifest-not-found" : "manifest-unreadable",
      missing ? "there is no manifest here" : `this part of the manifest cannot be read (${messageOf(cause)})`,
      {
        position: { file: shownPath(path) },
        hint: missing ? "Name a folder of manifest files, or one TriG file." : "Check its permissions and links.",
        cause,
      },
    );
  }
}

/** A path for messages: relative to the working folder when it lies below it. */
export function shownPath(path: string): string {
  const below = relative(process.cwd(), path);
  return below === "" || below.startsWith("..") ? path : below;
}

function* walk(root: string, steps: string[], env: Environment, above: string[]): Generator<string[]> {
  const folder = realpathSync(join(root, ...steps));
  if (above.includes(folder)) return;
  for (const name of readdirSync(folder).sort().sort(byDots)) {
    const path = [...steps, name];
    if (/^[_.]|^node_modules$/.test(name) || environmentsOf(path).some((named) => named !== env)) continue;
    // A broken link matters only if it is named like RDF: skipping that one could drop a validator unnoticed.
    const stats = statSync(join(root, ...path), { throwIfNoEntry: isRdfFile(name) });
    if (stats?.isDirectory()) yield* walk(root, path, env, [...above, folder]);
    else if (stats?.isFile() && isRdfFile(name)) yield path;
  }
}

/** `service.ttl` comes before `service.local.ttl`, so that the more specific name overrides. */
function byDots(a: string, b: string): number {
  return a.split(".").length - b.split(".").length;
}

function environmentsOf(steps: readonly string[]): string[] {
  const marks = steps.flatMap((step) => (isRdfFile(step) ? step.split(".").slice(1) : [step]));
  return marks.filter((mark) => ENVIRONMENTS.some((known) => known === mark));
}

function partOf(steps: readonly string[]): Part {
  const folder = steps.slice(0, -1).findLast((step) => step === "service" || step === "repository");
  return PARTS.get(steps.at(-1)?.split(".")[0]?.toLowerCase()) ?? PARTS.get(folder) ?? "pool";
}
