import { closeSync, mkdirSync, openSync } from "node:fs";
import { dirname } from "node:path";
import { isQuadlogError, QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import Sqlite from "better-sqlite3";

/** "QLHO" */
const APPLICATION_ID = 0x514c484f;

/** Step N takes a file from format N to N + 1. A step that has been released never changes. */
const MIGRATIONS = [
  `CREATE TABLE accounts (
    id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL UNIQUE COLLATE NOCASE, password TEXT,
    administrator INTEGER NOT NULL, email TEXT NOT NULL, fullName TEXT NOT NULL, homepage TEXT NOT NULL,
    created INTEGER NOT NULL) STRICT;
  CREATE INDEX administrators ON accounts (id) WHERE administrator;
  CREATE TABLE repositories (
    id INTEGER PRIMARY KEY AUTOINCREMENT, owner INTEGER NOT NULL REFERENCES accounts, name TEXT NOT NULL COLLATE NOCASE,
    class TEXT NOT NULL, visibility TEXT NOT NULL, description TEXT NOT NULL, created INTEGER NOT NULL,
    source TEXT COLLATE NOCASE, view TEXT, UNIQUE (owner, name)) STRICT;
  CREATE INDEX followers ON repositories (owner, source) WHERE source NOT NULL;
  CREATE TABLE members (
    repository INTEGER NOT NULL REFERENCES repositories ON DELETE CASCADE,
    account INTEGER NOT NULL REFERENCES accounts ON DELETE CASCADE, role TEXT NOT NULL, customRoles TEXT NOT NULL,
    PRIMARY KEY (repository, account)) STRICT;
  CREATE TABLE graphPermissions (
    repository INTEGER NOT NULL REFERENCES repositories ON DELETE CASCADE, graph TEXT NOT NULL, roles TEXT NOT NULL,
    PRIMARY KEY (repository, graph)) STRICT;
  CREATE TABLE tokens (
    id TEXT PRIMARY KEY, hash TEXT NOT NULL UNIQUE, account INTEGER NOT NULL REFERENCES accounts ON DELETE CASCADE,
    name TEXT NOT NULL, scope TEXT NOT NULL, repository INTEGER REFERENCES repositories ON DELETE CASCADE,
    login INTEGER NOT NULL, created INTEGER NOT NULL, expires INTEGER) STRICT;
  CREATE INDEX tokensOfAccount ON tokens (account);
  CREATE TABLE invitations (
    id TEXT PRIMARY KEY, hash TEXT NOT NULL UNIQUE, email TEXT NOT NULL, created INTEGER NOT NULL,
    expires INTEGER NOT NULL) STRICT;
  CREATE TABLE passwordResets (
    account INTEGER PRIMARY KEY REFERENCES accounts ON DELETE CASCADE, hash TEXT NOT NULL UNIQUE,
    expires INTEGER NOT NULL) STRICT;
  CREATE TABLE queries (
    repository INTEGER NOT NULL REFERENCES repositories ON DELETE CASCADE, time INTEGER NOT NULL, account TEXT,
    kind TEXT NOT NULL, text TEXT NOT NULL, status INTEGER NOT NULL, milliseconds REAL NOT NULL) STRICT;
  CREATE INDEX queriesOfRepository ON queries (repository);`,
];

/** The file with a server's accounts and who may do what. Nothing is cached, so a change by any process holds at once. */
export class Database {
  readonly #connection: Sqlite.Database;
  readonly #statements = new Map<string, Sqlite.Statement>();

  constructor(path: string) {
    let connection: Sqlite.Database | undefined;
    try {
      mkdirSync(dirname(path), { recursive: true });
      // SQLite gives its log the mode of the file.
      closeSync(openSync(path, "a", 0o600));
      connection = new Sqlite(path);
      migrate(connection, path);
      connection.exec(
        "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON",
      );
      this.#connection = connection;
    } catch (cause) {
      connection?.close();
      if (isQuadlogError(cause)) throw cause;
      throw new QuadlogError("accounts-unreadable", `${path} cannot be opened: ${messageOf(cause)}`, { cause });
    }
  }

  one<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.#prepared(sql).get(...values) as Row | undefined;
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.#prepared(sql).all(...values) as Row[];
  }

  /** Says whether any row changed. */
  run(sql: string, ...values: unknown[]): boolean {
    return this.#prepared(sql).run(...values).changes > 0;
  }

  atomically<Result>(work: () => Result): Result {
    return this.#connection.transaction(work).immediate();
  }

  close(): void {
    this.#connection.close();
  }

  #prepared(sql: string): Sqlite.Statement {
    const statement = this.#statements.get(sql) ?? this.#connection.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}

function migrate(connection: Sqlite.Database, path: string): void {
  const step = connection.transaction(() => {
    const version = connection.pragma("user_version", { simple: true }) as number;
    const isNew = connection.prepare("SELECT 1 FROM sqlite_schema").get() === undefined;
    if (!isNew && connection.pragma("application_id", { simple: true }) !== APPLICATION_ID)
      throw new Error("it is another program's file");
    if (version > MIGRATIONS.length) {
      throw new QuadlogError(
        "accounts-too-new",
        `${path} has format ${version}, and this Quadlog reads formats up to ${MIGRATIONS.length}`,
        { hint: "Upgrade Quadlog. The file was left as it is." },
      );
    }
    if (version === MIGRATIONS.length) return;
    for (const sql of MIGRATIONS.slice(version)) connection.exec(sql);
    connection.exec(`PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${MIGRATIONS.length}`);
  });
  step.immediate();
}
