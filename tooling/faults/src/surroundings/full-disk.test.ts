import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it } from "vitest";
import { filesOf, scratchLedger, tryWrite } from "../ledger.fixture.js";
import { storeOf } from "../ledger.mjs";
import { quadlog } from "../processes.mjs";

const UNSHARE = ["unshare", "--map-root-user", "--mount"];
const mayMount = spawnSync(UNSHARE[0], [...UNSHARE.slice(1), "mount", "-t", "tmpfs", "tmpfs", tmpdir()]).status === 0;

// Moves the data onto a small disk that only this command sees, and afterwards brings back whatever is on it.
const ON_SMALL_DISK = `data=$1 size=$2; shift 2; set -e
  mv "$data" "$data.outside"; mkdir "$data"; mount -t tmpfs -o size="$size"k tmpfs "$data"
  cp -R "$data.outside/." "$data"; rm -r "$data.outside"
  status=0; "$@" || status=$?
  cp -R "$data" "$data.outside"; umount "$data"; rmdir "$data"; mv "$data.outside" "$data"; exit $status`;

function smallDisk(folder, free) {
  const used = Math.ceil(statSync(storeOf(folder)).size / 1024) + 4;
  return [...UNSHARE, "sh", "-c", ON_SMALL_DISK, "sh", join(folder, ".quadlog"), String(used + free)];
}
const fileSizeLimit = (_, most) => ["sh", "-c", 'ulimit -f "$1"; shift; exec "$@"', "sh", String(most * 2)];

const WAYS = [
  ["a limit on the size of files", fileSizeLimit, /Check that the disk has room|disk is full|needs free space/],
  ...(mayMount ? [["a small disk", smallDisk, /disk is full|no space left/]] : []),
];

it.each(WAYS)("with %s, a commit is refused clearly or stands, wherever the room ends", async (_, limit, message) => {
  const ledger = await scratchLedger();
  const statuses = [];
  // Kibibytes: none for the lock file, none for the log, part of it, none for staging, and none to empty the log into.
  for (const [room, size] of [
    [0, 10],
    [32, 10],
    [200, 4000],
    [1000, 200_000],
    [900, 4000],
    [5000, 4000],
  ]) {
    const before = filesOf(ledger)["store.sqlite"];
    const { status, stderr } = await tryWrite(ledger, size, { before: limit(ledger.folder, room) });
    statuses.push(status);
    if (status !== 0) {
      expect(stderr).toMatch(message);
      expect(stderr).toMatch(/^error: (the store|cannot stage) .*\n.*\n?$/);
      expect(filesOf(ledger)["store.sqlite"]).toBe(before);
    }
    await ledger.check();
    expect(Object.keys(filesOf(ledger))).toEqual([".gitignore", "store.sqlite"]);
  }
  expect(statuses).toEqual([1, 1, 1, 1, expect.any(Number), 0]);
});

it("a prune that runs out of room says whether it stands", async () => {
  const [, limit] = WAYS.at(-1);
  const ledger = await scratchLedger();
  await ledger.commit(ledger.plan(3000, 1), ledger.plan(5));
  const outcomes = [];
  // The second has room to prune, and none to rewrite the file.
  for (const room of [36, 250]) {
    const args = ["prune", "--mode", "project-history", "--author", "test", "--yes"];
    const { status, stdout, stderr } = await quadlog(ledger.folder, args, { before: limit(ledger.folder, room) });
    expect(status).toBe(1);
    const stands = await ledger.check({ prune: ledger.planPrune("project-history", 3) });
    expect(`${stdout}${stderr}`.includes("Pruned 2 commits"), stderr).toBe(stands);
    outcomes.push(stands);
  }
  if (mayMount) expect(outcomes).toEqual([false, true]);
});
