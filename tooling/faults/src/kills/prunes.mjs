import assert from "node:assert/strict";
import { statSync, watch as watchFolder } from "node:fs";
import { basename, dirname } from "node:path";
import { storeOf } from "../ledger.mjs";
import { startQuadlog, startServer } from "../processes.mjs";

// A way to prune gives the process, and `ask`, which says whether the prune was acknowledged before the process died.

export function pruneByCommand(folder, { mode, boundary }) {
  const where = mode === "all" ? [] : ["--boundary", String(boundary)];
  const victim = startQuadlog(folder, ["prune", "--mode", mode, ...where, "--author", "test", "--yes"]);
  return { victim, ask: () => victim.said(1, /Pruned/).then(Boolean, () => false) };
}

/** Only a hosting server prunes, so the folder must be at ROOT/account/name. */
export async function pruneByServer(folder, { mode, boundary }) {
  const victim = await startServer(undefined, ["--root", dirname(dirname(folder))]);
  const path = `/system/accounts/${basename(dirname(folder))}/repositories/${basename(folder)}/revisions`;
  const parameters = new URLSearchParams({ mode, ...(mode !== "all" && { "revision-id": boundary }) });
  async function ask() {
    const response = await fetch(`${victim.url}${path}?${parameters}`, { method: "DELETE" }).catch(() => {});
    const text = await response?.text().catch(() => "");
    await victim.kill();
    assert.ok(!response || response.status === 200, text);
    return response !== undefined;
  }
  return { victim, ask };
}

export function pruneRound(mode, begin) {
  return async (ledger, aim) => {
    const { random } = aim;
    const plan = () => ledger.plan(random.between(20, 600), random.between(0, 3));
    await ledger.commit(plan(), plan());
    const prune = ledger.planPrune(mode, random.between(ledger.pruned + 2, ledger.writes.length));
    const { victim, ask } = await begin(ledger.folder, prune);
    const watch = aim.follow(victim, "prune");
    // No middleware hears of the prune itself, so the sign is its first write to SQLite's log, after that of its commit.
    const log = `${storeOf(ledger.folder)}-wal`;
    const logSize = () => statSync(log, { throwIfNoEntry: false })?.size ?? 0;
    let sizeBefore = prune.write ? Infinity : 0;
    victim.lines(3).on("line", (state) => {
      if (state === "completed" && prune.write) sizeBefore = logSize();
    });
    const watcher = watchFolder(dirname(log), () => {
      if (logSize() <= sizeBefore) return;
      watcher.close();
      watch.enter("pruning");
    });
    const share = random.share();
    watch.fire(share < 0.1 ? "starting" : prune.write && share < 0.4 ? undefined : "pruning");
    const isAcknowledged = await ask().finally(() => watcher.close());
    if (isAcknowledged) watch.enter("after the answer");
    const { status, signal, stderr } = await victim.ended;
    assert.ok(signal === "SIGKILL" || (status === 0 && isAcknowledged), stderr);
    const stands = await ledger.check({ prune });
    assert.ok(stands || !isAcknowledged, "an acknowledged prune was undone");
    return signal && { phase: watch.phase, stands };
  };
}
