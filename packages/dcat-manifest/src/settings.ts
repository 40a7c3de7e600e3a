import { resolve } from "node:path";
import { namedNode, QuadlogError, termFault } from "@quadlog/rdf-core";

/**
 * What relative IRIs in a manifest resolve against. Graph IRIs go into commit hashes, so this can never change.
 * It names no host, which someone could come to own, and no folder, which could move.
 */
const DEFAULT_BASE = "urn:quadlog:local/";

export const ENVIRONMENTS = ["dev", "test", "prod"] as const;
export type Environment = (typeof ENVIRONMENTS)[number];

export interface SourceOptions {
  /** Folders or files, of which later ones override earlier ones. By default `manifest`, in the working folder. */
  readonly loadPath?: string | readonly string[];
  /** `dev`, `test` or `prod`. By default `QUADLOG_ENV`, else `dev`. */
  readonly env?: string;
  /** The base IRI of every file. By default `QUADLOG_MANIFEST_BASE`, else `urn:quadlog:local/`. */
  readonly base?: string;
  /** How many links between named resources are followed into the pool. 1 by default. */
  readonly depth?: number;
}

export interface Settings {
  readonly loadPath: readonly string[];
  readonly env: Environment;
  readonly base: string;
  readonly depth: number;
}

export function settingsOf({ loadPath = "manifest", depth = 1, ...options }: SourceOptions): Settings {
  const name = options.env ?? (process.env.QUADLOG_ENV || "dev");
  const env = ENVIRONMENTS.find((known) => known === name);
  if (!env) {
    throw new QuadlogError("unknown-environment", `there is no environment ${JSON.stringify(name)}`, {
      hint: `Set ${options.env === undefined ? "QUADLOG_ENV" : "the environment"} to dev, test or prod.`,
    });
  }
  const base = options.base ?? (process.env.QUADLOG_MANIFEST_BASE || DEFAULT_BASE);
  const fault = termFault(namedNode(base));
  if (fault) {
    throw new QuadlogError("invalid-iri", `the manifest's base ${fault}`, {
      hint: "Give one such as https://example.org/data/.",
    });
  }
  return { loadPath: [loadPath].flat().map((path) => resolve(path)), env, base, depth };
}
