import { join, resolve } from "node:path";
import { CommitProcessor, type CommitProcessorOptions, type Middleware, type Store } from "@quadlog/commit-processor";
import { type Environment, loadManifest, type Manifest } from "@quadlog/dcat-manifest";
import type { SqliteStoreOptions } from "@quadlog/store-sqlite";
import { applyClass } from "../classes/apply-class.js";
import type { Core } from "../core.js";
import { Repository } from "../repository.js";
import { isRepository, MANIFEST_FOLDER, notARepository } from "./folders.js";
import { GraphNames } from "./graph-names.js";
import { middlewareLoader } from "./middlewares.js";
import { openStore } from "./open-store.js";
import { checkGraphNames } from "./recorded-names.js";

export interface OpenOptions
  extends Pick<CommitProcessorOptions, "middlewares" | "operation" | "middlewareTimeout" | "onNoChange">,
    SqliteStoreOptions {
  /** The manifest's folders or files, in place of `manifest/`. */
  readonly loadPath?: string | readonly string[];
  readonly env?: Environment;
  /** The base IRI of the manifest's files. */
  readonly base?: string;
  /** A manifest that is already loaded, from a `ManifestCache` or with a type that extends Quadlog's. */
  readonly manifest?: Manifest;
  /** A store to use in place of the manifest's. Closing the repository closes it. */
  readonly store?: Store;
}

/**
 * Opens the repository in a folder. `middlewares` run after the manifest's, and `onNoChange` holds where it is silent.
 *
 * ```ts
 * await using repository = await openRepository("vocabulary");
 * await repository.commit({ sync: readFile("terms.ttl") }, { message: "Release 2" });
 * ```
 */
export async function openRepository(path: string, options: OpenOptions = {}): Promise<Repository> {
  const core = await assemble(path, options);
  try {
    await checkGraphNames(core);
    const { env } = core.manifest;
    return new Repository(await applyClass(core, (folder, manifest) => openRepository(folder, { env, manifest })));
  } catch (error) {
    await core.store.close();
    throw error;
  }
}

/** The parts that a manifest names, put together. The store is open, and nothing has been read from it. */
export async function assemble(path: string, options: OpenOptions): Promise<Core> {
  const folder = resolve(path);
  const { loadPath = join(folder, MANIFEST_FOLDER), env, base } = options;
  if (!options.loadPath && !options.manifest && !isRepository(folder)) {
    throw notARepository(`${folder} is not a Quadlog repository`);
  }
  const manifest = options.manifest ?? (await loadManifest({ loadPath, env, base }));
  const { commitOperation } = manifest.service;
  const graphs = new GraphNames(manifest);
  const environment = { folder, graph: (name: string) => graphs.storedName(name) };
  const loaders = commitOperation.middlewares.map((node) => middlewareLoader(node, environment));
  const store = options.store ?? (await openStore(folder, manifest, options));

  async function makeProcessor(): Promise<CommitProcessor> {
    const middlewares: Middleware[] = [];
    for (const load of loaders) middlewares.push(await load());
    middlewares.push(...(options.middlewares ?? []));
    const owned = middlewares.flatMap(({ ownedGraphs }) => ownedGraphs ?? []);
    return new CommitProcessor({
      store,
      middlewares,
      operation: options.operation,
      middlewareTimeout: options.middlewareTimeout,
      onNoChange: commitOperation.onNoChange ?? options.onNoChange,
      // A system graph that a middleware owns is for it to write, and the processor keeps users out of it.
      systemGraphs: [
        ...graphs.generated,
        ...graphs.system.filter((graph) => !owned.some((name) => name.equals(graph))),
      ],
      ownNameOf: (graph) => graphs.ownName(graph),
    });
  }
  let making: Promise<CommitProcessor> | undefined;
  function processor(): Promise<CommitProcessor> {
    // A failure is not kept, so that a server recovers once the missing file is there.
    making ??= makeProcessor().catch((error: unknown) => {
      making = undefined;
      throw error;
    });
    return making;
  }
  return { folder, manifest, store, graphs, processor };
}
