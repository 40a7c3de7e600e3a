import { join, resolve } from "node:path";
import { type DefaultManifestOptions, defaultManifestFiles } from "@quadlog/dcat-manifest";
import { QuadlogError } from "@quadlog/rdf-core";
import { type ClassOptions, classStatements } from "../classes/repository-class.js";
import { createFiles, isRepository, MANIFEST_FOLDER } from "./folders.js";

export interface InitOptions extends DefaultManifestOptions, ClassOptions {}

/** Writes the default manifest into a folder, which is made if need be. `openRepository` then opens it. */
export async function initRepository(path: string, options: InitOptions = {}): Promise<void> {
  const folder = resolve(path);
  if (isRepository(folder)) throw new QuadlogError("repository-exists", `${folder} is a repository already`);
  const files = defaultManifestFiles(options);
  files["service.ttl"] += classStatements(options);
  createFiles(join(folder, MANIFEST_FOLDER), files);
}
