import { setImmediate as breathe } from "node:timers/promises";
import { EFFECTIVE_ACTIONS, type EffectiveChangeset, type Statements } from "@quadlog/changeset";
import { type Commit, commitToText, type StoreWriteOptions } from "@quadlog/commit-processor";
import { QuadlogError, termToText } from "@quadlog/rdf-core";
import type { Connection } from "../file/connection.js";
import { packIds } from "../file/packed-ids.js";
import type { TermEncoder } from "../terms/term-encoder.js";
import { writeSetting } from "./settings.js";
import { writeInBulk } from "./write-in-bulk.js";

const BYTES_A_PART = 100_000;
/** A commit of fewer statements is written without a pause. */
const MANY = 1000;
const QUAD = "g = ? AND s = ? AND p = ? AND o = ?";

/** Writes a commit's data and history inside the open transaction. */
export async function writeCommit(
  connection: Connection,
  encoder: TermEncoder,
  commit: Commit,
  changeset: EffectiveChangeset,
  options: StoreWriteOptions,
): Promise<void> {
  const { ordinal } = commit;
  const total = commit.inserted + commit.deleted;
  await writeInBulk(connection, encoder, commit, async () => {
    let [part, done] = [0, 0];
    for (const action of EFFECTIVE_ACTIONS) {
      for (const lines of partsOf(changeset[action])) {
        const ids = encoder.enterLines(lines);
        if (action === "remove" || action === "overwrite") deleteQuads(connection, ids, ordinal);
        else connection.insert("quads (g, s, p, o, inserted)", 4, ids, ordinal);
        connection.run("INSERT INTO changes (ordinal, part, action, ids) VALUES (?, ?, ?, ?)", [
          ordinal,
          part++,
          action,
          packIds(ids),
        ]);
        done += ids.length / 4;
        if (total < MANY) continue;
        options.onProgress?.(done, total);
        await breathe();
        options.signal?.throwIfAborted();
      }
    }
  });

  const graphIds = encoder.enter(commit.graphs.map(({ graph }) => termToText(graph)));
  commit.graphs.forEach(({ inserted, deleted }, at) => {
    const g = graphIds[at] as number;
    const size =
      connection.value<number>("SELECT size FROM graph_sizes WHERE g = ? ORDER BY ordinal DESC LIMIT 1", [g]) ?? 0;
    if (inserted !== deleted)
      connection.run("INSERT INTO graph_sizes VALUES (?, ?, ?)", [g, ordinal, size + inserted - deleted]);
  });
  connection.run("INSERT INTO commits VALUES (?, ?, ?, ?)", [ordinal, commit.id, commit.time, commitToText(commit)]);
  for (const [name, value] of Object.entries(options.settings ?? {})) writeSetting(connection, name, value);
}

function* partsOf(statements: Statements): Generator<Buffer, void> {
  let part = Buffer.allocUnsafe(0);
  let length = 0;
  for (const lines of statements.lines()) {
    if (length + lines.length > part.length) part = Buffer.concat([part], length * 2 + lines.length);
    part.set(lines, length);
    length += lines.length;
    if (length < BYTES_A_PART) continue;
    yield part.subarray(0, length);
    length = 0;
  }
  if (length > 0) yield part.subarray(0, length);
}

function deleteQuads(connection: Connection, ids: readonly number[], ordinal: number): void {
  for (let at = 0; at < ids.length; at += 4) {
    const quad = ids.slice(at, at + 4);
    connection.run(`INSERT OR FAIL INTO past SELECT g, s, p, o, ?, inserted FROM quads WHERE ${QUAD}`, [
      ordinal,
      ...quad,
    ]);
    if (connection.run(`DELETE FROM quads WHERE ${QUAD}`, quad) === 0) {
      throw new QuadlogError("not-effective", "the change deletes a statement that the store does not hold");
    }
  }
}
