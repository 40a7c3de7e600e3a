import { randomUUID } from "node:crypto";
import { constants, copyFileSync, existsSync, linkSync, mkdirSync, rmSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { isQuadlogError, QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import { Connection } from "./connection.js";
import { APPLICATION_ID, FORMAT_VERSION, MIGRATIONS, SCHEMA } from "./schema.js";
import { damaged } from "./sqlite-error.js";

/** The first connection to a store's file, which is made if it is missing and migrated if it is older. */
export function openFile(path: string): Connection {
  if (!existsSync(path)) createFile(path);
  // SQLite would delete the log of an empty file, and with it the latest commits.
  if (statSync(path).size === 0) throw damaged(path, "it is empty");
  const connection = new Connection(path);
  try {
    const version = checkedVersion(connection);
    refuseIfCut(connection);
    if (version < FORMAT_VERSION) migrate(connection);
    return connection;
  } catch (error) {
    connection.close();
    throw error;
  }
}

// The file appears whole or not at all. So an empty file is always a damaged store, and never taken for a new one.
function createFile(path: string): void {
  const draft = `${path}.${randomUUID()}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    const connection = new Connection(draft, { create: true });
    try {
      connection.exec(
        `BEGIN; PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${FORMAT_VERSION}; ${SCHEMA} COMMIT;`,
      );
      connection.exec("PRAGMA journal_mode = WAL");
    } finally {
      connection.close();
    }
    publish(draft, path);
  } catch (cause) {
    if (existsSync(path)) return;
    const reason = messageOf(isQuadlogError(cause) ? cause.cause : cause);
    throw new QuadlogError("store-unavailable", `the store ${path} cannot be made: ${reason}`, { cause });
  } finally {
    if (existsSync(draft)) rmSync(draft);
  }
}

function publish(draft: string, path: string): void {
  try {
    linkSync(draft, path);
  } catch {
    // Some file systems have no hard links.
    copyFileSync(draft, path, constants.COPYFILE_EXCL);
  }
}

function checkedVersion(connection: Connection): number {
  const { path } = connection;
  const version = connection.value<number>("PRAGMA user_version") ?? 0;
  if (connection.value("PRAGMA application_id") !== APPLICATION_ID || version < 1) {
    throw damaged(path, "it is another program's file");
  }
  if (version <= FORMAT_VERSION) return version;
  throw new QuadlogError(
    "store-too-new",
    `the store ${path} has format ${version}, and this Quadlog reads formats up to ${FORMAT_VERSION}`,
    {
      hint: "Upgrade Quadlog. The file was left as it is.",
    },
  );
}

// SQLite notices missing pages, but fills a cut one with zeros. While there is a log, the whole page may be in that.
function refuseIfCut(connection: Connection): void {
  const { path } = connection;
  if (statSync(`${path}-wal`, { throwIfNoEntry: false })?.size) return;
  if (statSync(path).size % (connection.value<number>("PRAGMA page_size") ?? 1) !== 0)
    throw damaged(path, "its end is cut off");
}

function migrate(connection: Connection): void {
  connection.exec("BEGIN IMMEDIATE");
  for (const sql of MIGRATIONS.slice(checkedVersion(connection) - 1)) connection.exec(sql);
  connection.exec(`PRAGMA user_version = ${FORMAT_VERSION}; COMMIT`);
}
