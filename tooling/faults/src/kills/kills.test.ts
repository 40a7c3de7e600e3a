import { copyFileSync } from "node:fs";
import { openRepository } from "@quadlog/repository";
import { scratchFolder } from "@quadlog/test-support";
import Database from "better-sqlite3";
import { describe, expect, it } from "vitest";
import { scratchLedger } from "../ledger.fixture.js";
import { storeOf } from "../ledger.mjs";
import { SEED } from "../random.mjs";
import { runKills } from "./kills.mjs";

it.each([
  [["commit", "import"], 8],
  [["prune project-history"], 2],
  [["prune delete-history"], 2],
  [["prune all"], 2],
  [["server prune"], 2],
  [["server commit", "server import"], 3],
])("SIGKILL during a %j loses nothing that was acknowledged, and leaves no part", async (kinds, count) => {
  const { kills, insideWrites } = await runKills(scratchFolder(), {
    seed: SEED,
    kinds,
    count,
    insideWrites: 2,
    seconds: 90,
  });
  expect(kills).toBeGreaterThanOrEqual(count);
  expect(insideWrites).toBeGreaterThanOrEqual(2);
});

describe("the check after a kill", () => {
  it("finds an acknowledged commit that is gone", async () => {
    const ledger = await scratchLedger();
    const store = storeOf(ledger.folder);
    copyFileSync(store, `${store}.earlier`);
    await ledger.commit(ledger.plan(10));
    copyFileSync(`${store}.earlier`, store);
    await expect(ledger.check()).rejects.toThrow("the log is not the acknowledged writes");
  });

  it("finds a commit that holds only a part of its write, although it verifies", async () => {
    const ledger = await scratchLedger();
    const write = ledger.plan(10);
    await ledger.commit({ ...write, size: 9 });
    ledger.writes.pop();
    await expect(ledger.check({ write })).rejects.toThrow("the data is not that of the log's writes");
  });

  it("finds a history that was pruned while its data stayed", async () => {
    const ledger = await scratchLedger();
    await ledger.commit(ledger.plan(10));
    const prune = ledger.planPrune("delete-history", 2);
    await using repository = await openRepository(ledger.folder);
    await repository.prune({ mode: "project-history", boundary: 2 });
    await expect(ledger.check({ prune })).rejects.toThrow("the head keeps its data");
  });

  it("finds pruned data that an old revision still has", async () => {
    const ledger = await scratchLedger();
    await ledger.commit(ledger.plan(10, 1));
    await ledger.commit(ledger.plan(1));
    const prune = ledger.planPrune("delete-history", 2);
    await using repository = await openRepository(ledger.folder);
    await repository.prune({ mode: "project-history", boundary: 2 });
    await expect(ledger.check({ prune })).rejects.toThrow("the oldest revision has other data");
  });

  it("finds data without all of its history", async () => {
    const ledger = await scratchLedger();
    await ledger.commit(ledger.plan(10));
    new Database(storeOf(ledger.folder)).exec("DELETE FROM past").close();
    await expect(ledger.check()).rejects.toThrow("the repository does not verify");
  });
});
