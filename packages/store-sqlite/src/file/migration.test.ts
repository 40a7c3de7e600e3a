import { readFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@quadlog/test-support";
import Database from "better-sqlite3";
import { expect, it, vi } from "vitest";
import { openFile } from "./open-file.js";
import { FORMAT_VERSION, MIGRATIONS } from "./schema.js";

/** `openFile` of a later release, which has these migrations after ours. */
async function laterRelease(...steps) {
  vi.resetModules();
  vi.doMock("./schema.js", async (original) => ({
    ...(await original()),
    FORMAT_VERSION: FORMAT_VERSION + steps.length,
    MIGRATIONS: [...MIGRATIONS, ...steps],
  }));
  return (await import("./open-file.js")).openFile;
}

function todaysFile() {
  const path = join(scratchFolder(), "store.sqlite");
  const connection = openFile(path);
  connection.exec("INSERT INTO settings VALUES ('steps', 'made')");
  connection.close();
  return path;
}

function stateOf(path) {
  const database = new Database(path);
  const steps = database.prepare("SELECT value FROM settings WHERE name = 'steps'").pluck().get();
  const format = database.pragma("user_version", { simple: true });
  database.close();
  return { steps, format };
}

const step = (name) => `UPDATE settings SET value = value || ', ${name}' WHERE name = 'steps'`;

it("has a migration to each format after the first", () => {
  expect(MIGRATIONS).toHaveLength(FORMAT_VERSION - 1);
});

it("runs the migrations that a file lacks, in order and once", async () => {
  const path = todaysFile();
  (await laterRelease(step("a")))(path).close();
  expect(stateOf(path)).toEqual({ steps: "made, a", format: FORMAT_VERSION + 1 });

  const open = await laterRelease(step("a"), step("b"), step("c"));
  open(path).close();
  open(path).close();
  expect(stateOf(path)).toEqual({ steps: "made, a, b, c", format: FORMAT_VERSION + 3 });
  expect(() => openFile(path)).toThrow(expect.objectContaining({ code: "store-too-new" }));
});

it("leaves the file as it was when a migration fails", async () => {
  const path = todaysFile();
  const before = readFileSync(path);
  const open = await laterRelease(step("a"), "UPDATE nothing SET value = 1");
  expect(() => open(path)).toThrow(/nothing/);
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(stateOf(path)).toEqual({ steps: "made", format: FORMAT_VERSION });
});
