import type { Commit } from "@quadlog/commit-processor";
import { buildIndexes } from "../file/build-indexes.js";
import type { Connection } from "../file/connection.js";
import { createIndexes, INDEXES } from "../file/schema.js";
import { GRAPH_SIZES } from "../reading/sqlite-snapshot.js";
import type { TermEncoder } from "../terms/term-encoder.js";

const BULK = 50_000;
const CACHE_KIBIBYTES = { bulk: 128_000, usual: 16_000 };

/**
 * Runs a commit's writes, with more memory if they are many. If they also outnumber half of the data, the indexes
 * are built afresh, as sorting is much faster than inserting. That is part of the transaction, so readers notice nothing.
 */
export async function writeInBulk(
  connection: Connection,
  encoder: TermEncoder,
  commit: Commit,
  write: () => Promise<void>,
): Promise<void> {
  const count = commit.inserted + commit.deleted;
  if (count < BULK) return write();
  const size = connection.rows<[number, number]>(GRAPH_SIZES, [commit.ordinal]).reduce((sum, row) => sum + row[1], 0);
  const rebuild = count > size / 2;
  try {
    connection.exec(`PRAGMA cache_size = -${CACHE_KIBIBYTES.bulk}`);
    if (rebuild) for (const name of Object.keys(INDEXES)) connection.exec(`DROP INDEX quads_${name}`);
    await encoder.inBulk(write);
  } finally {
    connection.exec(`PRAGMA cache_size = -${CACHE_KIBIBYTES.usual}`);
  }
  if (rebuild) buildIndexes(connection, createIndexes("quads"));
}
