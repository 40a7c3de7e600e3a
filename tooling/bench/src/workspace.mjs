import { execFileSync } from "node:child_process";
import { closeSync, existsSync, mkdtempSync, openSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { CommitProcessor, stage } from "@quadlog/commit-processor";
import { readFile } from "@quadlog/rdf-core/node";
import { SqliteStore } from "@quadlog/store-sqlite";

const SHARED = fileURLToPath(new URL("../../../../shared", import.meta.url));

export class MissingInput extends Error {}

/** The data of one run. Each file is made on first use, and shared by the scenarios that follow. */
export class Workspace {
  constructor(folder, size) {
    this.folder = folder;
    this.size = size;
  }

  /** A path in the folder `shared` beside the project. */
  shared(path) {
    const full = join(SHARED, path);
    if (existsSync(full)) return full;
    throw new MissingInput(`this scenario reads ${full}, which is missing. docs/performance.md says what it holds.`);
  }

  /** A new, empty folder. */
  scratch() {
    return mkdtempSync(join(this.folder, "scratch-"));
  }

  /** The path of a file that `make(path)` writes, unless it is there already. */
  async once(name, make) {
    const path = join(this.folder, name);
    if (existsSync(path)) return path;
    const drafts = this.scratch();
    try {
      await make(join(drafts, name));
      renameSync(join(drafts, name), path);
    } finally {
      rmSync(drafts, { recursive: true });
    }
    return path;
  }

  /** The shop catalogue as N-Triples. */
  shopFile(size = this.size) {
    return this.once(`shop-${size}.nt`, (path) => {
      const generator = this.shared("bench/shop.mjs");
      const file = openSync(path, "w");
      execFileSync(process.execPath, [generator, size], { stdio: ["ignore", file, "inherit"] });
      closeSync(file);
    });
  }

  /** A store's file with the catalogue as its one commit. Copy it before writing to it. */
  shopStore(size = this.size) {
    return this.once(`shop-${size}.sqlite`, (path) =>
      this.withStore(path, async (store) => importFile(store, await this.shopFile(size))),
    );
  }

  async withStore(path, work) {
    const store = new SqliteStore(path);
    try {
      return await work(store);
    } finally {
      await store.close();
    }
  }
}

/** Adds a file's statements in one commit. */
export async function importFile(store, file) {
  const add = await stage([readFile(file)], { sorter: store.sorter() });
  return new CommitProcessor({ store }).commit({ add });
}
