import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CommitProcessor } from "@quadlog/commit-processor";
import { storeContract } from "@quadlog/commit-processor/testing";
import { literal, namedNode, quad } from "@quadlog/rdf-core";
import { collect, scratchFolder } from "@quadlog/test-support";
import Database from "better-sqlite3";
import { describe, expect, it, onTestFinished } from "vitest";
import { SqliteStore } from "./index.js";
import { hashOf } from "./terms/term-id.js";

const newPath = () => join(scratchFolder(), "store.sqlite");
const commit = (store, changes, options, middlewares) =>
  new CommitProcessor({ store, middlewares }).commit(changes, options);
const [a, p] = [namedNode("urn:a"), namedNode("urn:p")];
const numbered = (count) =>
  Array.from({ length: count }, (_, n) => quad(namedNode(`urn:s${n % 1000}`), p, literal(`${n}`)));

function open(path = newPath(), options = {}) {
  const store = new SqliteStore(path, options);
  onTestFinished(() => store.close());
  return store;
}

function alter(path, sql) {
  const database = new Database(path);
  database.exec(sql);
  database.close();
}

describe("the store contract", () => {
  for (const { name, run } of storeContract(() => new SqliteStore(newPath()))) it(name, run);
});

describe("the file", () => {
  it("is refused, and left alone, if a newer version wrote it", async () => {
    const path = newPath();
    await new SqliteStore(path).close();
    alter(path, "PRAGMA user_version = 2");
    const before = readFileSync(path);
    expect(() => new SqliteStore(path)).toThrow(expect.objectContaining({ code: "store-too-new" }));
    expect(readFileSync(path).equals(before)).toBe(true);
  });

  it.each(["", "not a database, though long enough to have a header ".repeat(9)])(
    "is not taken for a new store if it holds something else (%#)",
    (content) => {
      const path = newPath();
      writeFileSync(path, content);
      expect(() => new SqliteStore(path)).toThrow(expect.objectContaining({ code: "store-corrupt" }));
    },
  );

  it.each([
    ["UPDATE terms SET value = 'urn:z' WHERE value = 'urn:a'", /term <urn:z> was altered/],
    ["UPDATE terms SET number = 9 WHERE number = 2", /was altered/],
    ["UPDATE quads SET inserted = 1", /commit 2 has no row/],
    ["UPDATE past SET inserted = 0", /commit 1 has no row/],
    ["INSERT INTO quads SELECT g, p, p, p, 1 FROM quads", /rows that no commit wrote/],
    ["UPDATE graph_sizes SET size = 7", /sizes/],
    ["UPDATE commits SET time = 1", /does not match its record/],
  ])("shows the fault after %s", async (sql, fault) => {
    const store = open();
    await commit(store, { add: "<urn:a> <urn:p> 1 ." });
    await commit(store, { update: "<urn:a> <urn:p> 2 ." });
    alter(store.path, sql);
    expect((await store.check()).join("\n")).toMatch(fault);
  });
});

it("keeps terms apart whose hashes collide", async () => {
  const seen = new Map();
  let pair = null;
  for (let n = 0; !pair; n++) {
    const value = (n * 7919).toString(36);
    const hash = hashOf(`"${value}"`);
    if (seen.has(hash)) pair = [seen.get(hash), value];
    seen.set(hash, value);
  }
  const store = open();
  for (const value of pair) await commit(store, { add: quad(a, p, literal(value)) });
  await using snapshot = await store.snapshot();
  for (const value of pair)
    expect(await collect(snapshot.match(null, null, literal(value)))).toEqual([quad(a, p, literal(value))]);
});

it("finds nothing for a term that no store can hold, and not a term that looks like it", async () => {
  const store = open();
  await commit(store, { add: [quad(a, p, literal("\ufffd")), quad(a, p, a)] });
  await using snapshot = await store.snapshot();
  expect(await collect(snapshot.match(null, null, literal("\ud800")))).toEqual([]);
  for (const gap of ["\t", "\n"]) expect(await collect(snapshot.match(namedNode(`urn:a>${gap}<urn:p`), a))).toEqual([]);
  expect(await collect(snapshot.match(null, null, literal("\ufffd")))).toHaveLength(1);
});

it("makes a second writer of the file wait without blocking, and gives up with a clear error", async () => {
  const first = open();
  const transaction = await first.begin();
  await expect(commit(open(first.path, { lockTimeout: 30 }), { add: quad(a, p, a) })).rejects.toMatchObject({
    code: "store-locked",
  });
  const waiting = commit(open(first.path), { add: quad(a, p, a) });
  setTimeout(() => transaction.rollback(), 20);
  expect((await waiting).commit.ordinal).toBe(1);
});

it("keeps its indexes when a bulk write is given up, and builds them anew when it is not", async () => {
  const store = open();
  const controller = new AbortController();
  const add = numbered(60_000);
  await expect(
    commit(store, { add }, { signal: controller.signal, onProgress: () => controller.abort() }),
  ).rejects.toThrow(/abort/);
  expect(await store.commits()).toEqual([]);
  await using empty = await store.snapshot();
  await commit(store, { add });
  await using full = await store.snapshot();
  expect(await collect(empty.match(null, p))).toEqual([]);
  expect(await collect(full.match(null, p))).toHaveLength(60_000);
  expect(await collect(full.match(null, null, literal("59999")))).toEqual([add.at(-1)]);
});

it("refuses reads of a snapshot that is closed", async () => {
  const snapshot = await open().snapshot();
  await snapshot.close();
  await expect(collect(snapshot.match())).rejects.toMatchObject({ code: "closed" });
});
