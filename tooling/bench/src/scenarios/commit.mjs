import { openRepository } from "@quadlog/repository";
import Database from "better-sqlite3";
import { newRepository, storeOf } from "../command.mjs";
import { measureInTurns } from "../measure.mjs";
import { printTable, printTarget } from "../report.mjs";
import { smallCommits } from "../small-commits.mjs";

export const summary = "a durable commit that updates ten values, beside the same row changes in bare SQLite";

/**
 * The new terms, the past rows, the deletes and the inserts of such a commit, with every id known beforehand.
 * `withRecord` adds the other three rows that it writes: its record, and its lists of inserts and of deletes.
 */
function bareCommits(database, withRecord) {
  database.pragma("synchronous = FULL");
  const description = "(SELECT id FROM terms WHERE value = 'http://shop.example/description')";
  const rows = database.prepare(`SELECT s, p, o FROM quads WHERE p = ${description}`).all();
  let id = database.prepare("SELECT max(id) FROM terms").pluck().get();
  const record = database.prepare("SELECT record FROM commits").pluck().get();
  const [term, past, remove, insert, changes, commit] = [
    "INSERT INTO terms (id, hash, value) VALUES (?, ?, ?)",
    "INSERT INTO past VALUES (0, ?, ?, ?, 2, 1)",
    "DELETE FROM quads WHERE g = 0 AND s = ? AND p = ? AND o = ?",
    "INSERT INTO quads VALUES (0, ?, ?, ?, 2)",
    "INSERT INTO changes VALUES (?, ?, 'update', zeroblob(80))",
    "INSERT INTO commits VALUES (?, hex(randomblob(32)), ?, ?)",
  ].map((sql) => database.prepare(sql));
  let serial = 0;
  return database.transaction(() => {
    for (let count = 0; count < 10; count++) {
      const row = rows[(++serial * 7919) % rows.length];
      id += 4;
      term.run(id, Math.imul(id, 0x9e3779b1), `text ${serial}`);
      past.run(row.s, row.p, row.o);
      remove.run(row.s, row.p, row.o);
      row.o = id;
      insert.run(row.s, row.p, row.o);
    }
    if (!withRecord) return;
    for (const part of [0, 1]) changes.run(serial, part);
    commit.run(serial, Date.now(), record);
  });
}

export async function run(workspace) {
  const store = await workspace.shopStore();
  const products = Math.floor(workspace.size / 50);
  const [full, empty] = [
    await openRepository(await newRepository(workspace, store)),
    await openRepository(await newRepository(workspace)),
  ];
  const copy = async () => new Database(storeOf(await newRepository(workspace, store)));
  const databases = [await copy(), await copy()];
  const works = [
    smallCommits(full, products),
    smallCommits(empty, 10),
    bareCommits(databases[0], true),
    bareCommits(databases[1], false),
  ];
  const times = (await measureInTurns(works, { runs: 10, budget: 2000 })).map(({ milliseconds }) => milliseconds);
  await Promise.all([full, empty, ...databases].map((opened) => opened.close()));

  printTable(
    ["in the shop data ms", "in an empty repository ms", "bare SQLite ms", "without the record's rows ms"],
    [times],
  );
  printTarget("our time over bare SQLite's", times[0] / times[2], { atMost: 2 });
}
