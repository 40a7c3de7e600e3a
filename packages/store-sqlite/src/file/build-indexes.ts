import type { Connection } from "./connection.js";

/** SQLite sorts as much at once as its cache holds, and is half again as fast if that fits the processor's. */
const SORT_KIBIBYTES = 2000;

/** Runs `CREATE INDEX` statements on big tables. */
export function buildIndexes(connection: Connection, statements: readonly string[]): void {
  const cacheSize = connection.database.pragma("cache_size", { simple: true });
  try {
    connection.exec(`PRAGMA cache_size = -${SORT_KIBIBYTES}; PRAGMA threads = 2; ${statements.join("")}`);
  } finally {
    connection.exec(`PRAGMA cache_size = ${cacheSize}; PRAGMA threads = 0`);
  }
}
