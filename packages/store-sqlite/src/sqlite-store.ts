import { dirname, resolve } from "node:path";
import type { KeySorter } from "@quadlog/changeset";
import {
  type ChangeBatch,
  type Checkpoint,
  type Commit,
  type CommitFilter,
  diskSorter,
  type Lifetime,
  type Pruning,
  type Settings,
  type Store,
  type StoreLimit,
  type StoreSnapshot,
  type StoreTransaction,
} from "@quadlog/commit-processor";
import { QuadlogError, type Term } from "@quadlog/rdf-core";
import type { Connection } from "./file/connection.js";
import { openFile } from "./file/open-file.js";
import { ReaderPool } from "./file/reader-pool.js";
import { type LockOptions, WriteLock } from "./file/write-lock.js";
import { checkFile } from "./reading/check.js";
import {
  changedIds,
  findCheckpoint,
  findCommits,
  findLifetimes,
  headOrdinal,
  refuseIfGone,
} from "./reading/history.js";
import { quadPages } from "./reading/quad-pages.js";
import { SqliteSnapshot } from "./reading/sqlite-snapshot.js";
import { TermDecoder } from "./terms/term-decoder.js";
import { hasTextIndex, indexingText, switchTextIndex } from "./text/text-index.js";
import { writeSetting } from "./writing/settings.js";
import { writeCommit } from "./writing/write-commit.js";

/** Writers wait while `compact` waits. */
const LONGEST_WAIT_FOR_READERS = 10_000;

export interface SqliteStoreOptions extends LockOptions {}

/** Data and history in one SQLite file, which several processes can share. The file is made if it is missing. */
export class SqliteStore implements Store {
  readonly cannotHold: readonly StoreLimit[] = [];
  readonly path: string;
  readonly #readers: ReaderPool;
  readonly #lock: WriteLock;
  readonly #readerTimeout: number;

  constructor(path: string, options: SqliteStoreOptions = {}) {
    this.path = resolve(path);
    this.#readers = new ReaderPool(openFile(this.path));
    this.#lock = new WriteLock(this.path, options);
    this.#readerTimeout = Math.min(options.lockTimeout ?? Infinity, LONGEST_WAIT_FOR_READERS);
  }

  async begin({ signal }: { readonly signal?: AbortSignal } = {}): Promise<StoreTransaction> {
    this.#readers.refuseIfClosed();
    const { connection, end } = await this.#lock.take(signal);
    try {
      const [head] = findCommits(connection, { limit: 1 });
      let written = false;
      const snapshot = new SqliteSnapshot(connection, head?.ordinal ?? 0, {
        isPast: () => written,
        sorter: () => this.sorter(),
        release: end,
      });
      return {
        head,
        snapshot,
        write(commit, changeset, options = {}) {
          written = true;
          snapshot.connection.closeCursors();
          return indexingText(connection, () => writeCommit(connection, snapshot.encoder, commit, changeset, options));
        },
        async commit() {
          snapshot.connection.closeCursors();
          connection.run("COMMIT");
          await snapshot.close();
        },
        rollback: () => snapshot.close(),
      };
    } catch (error) {
      end();
      throw error;
    }
  }

  async snapshot(ordinal?: number): Promise<StoreSnapshot> {
    const connection = this.#readers.borrow();
    const release = () => this.#readers.giveBack(connection);
    try {
      const head = headOrdinal(connection);
      const at = ordinal ?? head;
      if (!Number.isInteger(at) || at < 0 || at > head)
        throw new QuadlogError("unknown-revision", `there is no revision ${at}`);
      if (at < head) refuseIfGone(connection, at);
      return new SqliteSnapshot(connection, at, { isPast: () => at < head, sorter: () => this.sorter(), release });
    } catch (error) {
      release();
      throw error;
    }
  }

  async commits(filter: CommitFilter = {}): Promise<Commit[]> {
    return this.#readers.read((connection) => findCommits(connection, filter));
  }

  async *changes(ordinal: number): AsyncGenerator<ChangeBatch> {
    const connection = this.#readers.borrow();
    try {
      const decoder = new TermDecoder(connection);
      if (refuseIfGone(connection, ordinal) === ordinal) {
        for (const table of ["quads", "past"] as const)
          for (const ids of quadPages(connection, table, [], ordinal)) yield { action: "add", keys: decoder.keys(ids) };
      }
      for (const { action, ids } of changedIds(connection, ordinal)) yield { action, keys: decoder.keys(ids) };
    } finally {
      this.#readers.giveBack(connection);
    }
  }

  async lifetimes(subjects: readonly Term[], at?: number): Promise<Lifetime[]> {
    return this.#readers.read((connection) => findLifetimes(connection, subjects, at));
  }

  async checkpoint(): Promise<Checkpoint | undefined> {
    return this.#readers.read(findCheckpoint);
  }

  async prune(pruning: Pruning): Promise<void> {
    const { pruneHistory } = await import("./pruning/prune.js");
    await this.#writing(async (connection) => {
      await pruning.check?.();
      await pruneHistory(connection, pruning);
      connection.run("COMMIT");
    });
  }

  async compact(): Promise<boolean> {
    const { compactFile } = await import("./pruning/compact.js");
    return this.#writing((connection) => compactFile(connection, this.#readerTimeout));
  }

  /** Copies one revision and its history to a new file, and gives that revision's commit. Writers do not wait for it. */
  async backup(path: string): Promise<Commit | undefined> {
    const connection = this.#readers.borrow();
    try {
      // This read fixes the revision. Without it, the copy would start again after every commit.
      const [head] = findCommits(connection, { limit: 1 });
      await connection.database.backup(path);
      return head;
    } finally {
      this.#readers.giveBack(connection);
    }
  }

  async settings(prefix: string): Promise<Settings> {
    const sql = "SELECT name, value FROM settings WHERE name >= ? AND name < ? || x'ff'";
    return Object.fromEntries(
      this.#readers.read((connection) => connection.rows<[string, string]>(sql, [prefix, prefix])),
    );
  }

  async swapSetting(name: string, expected: string | undefined, value: string | undefined): Promise<boolean> {
    return this.#writing(async (connection) => {
      if (connection.value("SELECT value FROM settings WHERE name = ?", [name]) !== expected) return false;
      writeSetting(connection, name, value);
      connection.run("COMMIT");
      return true;
    });
  }

  /** Builds the full-text index over all revisions, or drops it. While it is there, every writer keeps it up to date. */
  async setTextSearch(on: boolean): Promise<void> {
    if (this.#readers.read(hasTextIndex) === on) return;
    const { connection, end } = await this.#lock.take();
    try {
      switchTextIndex(connection, on);
      connection.run("COMMIT");
    } finally {
      end();
    }
  }

  async check(): Promise<string[]> {
    const connection = this.#readers.borrow();
    try {
      return await checkFile(connection);
    } finally {
      this.#readers.giveBack(connection);
    }
  }

  sorter(): KeySorter {
    return diskSorter({ folder: dirname(this.path) });
  }

  async close(): Promise<void> {
    await this.#lock.close();
    this.#readers.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** Runs work in a transaction, which the work commits. */
  async #writing<Result>(work: (connection: Connection) => Promise<Result>): Promise<Result> {
    this.#readers.refuseIfClosed();
    const { connection, end } = await this.#lock.take();
    try {
      return await work(connection);
    } finally {
      end();
    }
  }
}
