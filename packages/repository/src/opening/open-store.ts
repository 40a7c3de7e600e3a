import { existsSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Store } from "@quadlog/commit-processor";
import type { Manifest, Schema } from "@quadlog/dcat-manifest";
import { QuadlogError, ql } from "@quadlog/rdf-core";
import type { SparqlStore } from "@quadlog/store-sparql";
import { SqliteStore, type SqliteStoreOptions } from "@quadlog/store-sqlite";
import type { GraphSet } from "../access/restriction.js";
import { dataFolder, OWN_STORE, STORE_FILE } from "./folders.js";

/** A store with what `setup` and `teardown` need of it, and what only a remote one can do. */
export interface ManagedStore
  extends Store,
    Partial<Pick<SparqlStore, "outsideChanges" | "queryHead">>,
    Partial<Pick<SqliteStore, "backup" | "setTextSearch">> {
  /** Makes it ready for commits, where opening does not. It can be run again. */
  setup?(): Promise<void>;
  /** Removes the data, the history and the settings. Only `close` may follow. */
  teardown?(): Promise<void>;
  /** Only in a restricted store: the graphs that it leaves out, and that generated graphs must not mention. */
  hiddenGraphs?(): Promise<GraphSet>;
}

/** The store that the manifest's class picks. Any class but the embedded one is for the remote adapters to know. */
export async function openStore(
  folder: string,
  manifest: Manifest,
  options: SqliteStoreOptions,
): Promise<ManagedStore> {
  if (manifest.service.store.type === ql("EmbeddedStore").value) return openEmbedded(folder, manifest, options);
  return (await import("./open-remote-store.js")).openRemoteStore(folder, manifest);
}

// Written out, since every command comes here and importing zod takes longer than many of them.
const EMBEDDED_PROPERTIES: Schema<{ path?: string; textSearch?: boolean; lockTimeout?: number }> = {
  "~standard": {
    validate(properties) {
      const { path, textSearch, lockTimeout } = properties as Record<string, unknown>;
      if (path !== undefined && (typeof path !== "string" || path === ""))
        return { issues: [{ path: ["path"], message: "expected the path of a file" }] };
      if (textSearch !== undefined && typeof textSearch !== "boolean")
        return { issues: [{ path: ["textSearch"], message: "expected true or false" }] };
      if (lockTimeout !== undefined && (typeof lockTimeout !== "number" || !(lockTimeout >= 0)))
        return { issues: [{ path: ["lockTimeout"], message: "expected a number of milliseconds" }] };
      return { value: { path, textSearch, lockTimeout } };
    },
  },
};

async function openEmbedded(folder: string, manifest: Manifest, options: SqliteStoreOptions): Promise<ManagedStore> {
  const { path, textSearch, lockTimeout } = await manifest.service.store.parse(EMBEDDED_PROPERTIES);
  const data = dataFolder(folder);
  const store = new SqliteStore(
    path === undefined || existsSync(join(data, OWN_STORE)) ? join(data, STORE_FILE) : resolve(folder, path),
    { lockTimeout: options.lockTimeout ?? lockTimeout, onLockWait: options.onLockWait },
  );
  try {
    if (textSearch !== undefined) await store.setTextSearch(textSearch);
  } catch (error) {
    await store.close();
    throw error;
  }
  async function teardown(): Promise<void> {
    await store.close();
    // SQLite removes the log when its last connection closes. Whoever is left would go on committing to a deleted file.
    if (existsSync(`${store.path}-wal`)) {
      throw new QuadlogError("store-in-use", `${store.path} is open in another program`, {
        hint: "Stop that program, such as a server, first. Nothing was removed.",
      });
    }
    rmSync(store.path);
  }
  return Object.assign(store, { teardown });
}
