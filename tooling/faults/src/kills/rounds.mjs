import assert from "node:assert/strict";
import { documentOf } from "../ledger.mjs";
import { startQuadlog, startServer } from "../processes.mjs";
import { pruneByCommand, pruneByServer, pruneRound } from "./prunes.mjs";

// Each round starts a process, has it killed, and checks the repository. It gives the phase in which the process
// died, or nothing if it ended first, and whether the work that was cut off stands.

function throughCommand(least, most) {
  return async (ledger, aim, kind) => {
    const write = ledger.plan(aim.random.between(least, most), most > 100 ? 0 : aim.random.between(0, 3));
    const command = startQuadlog(ledger.folder, ledger.argumentsFor(write));
    const watch = aim.follow(command, kind);
    watch.fire();
    command.stdin.end(documentOf(write));
    const { status, signal, stdout, stderr } = await command.ended;
    assert.ok(signal === "SIGKILL" || status === 0, stderr);
    if (stdout) ledger.acknowledge(write, JSON.parse(stdout).id);
    const stands = (await ledger.check(stdout ? {} : { write })) || stdout !== "";
    return signal && { phase: watch.phase, stands };
  };
}

/** The id of the commit that the server acknowledged, or nothing if the connection broke. */
export async function put(url, write) {
  const parameters = new URLSearchParams({ graph: write.graph, message: write.message });
  const request = { method: "PUT", headers: { "content-type": "application/n-triples" } };
  const body = documentOf(write, { triples: true });
  const response = await fetch(`${url}/service?${parameters}`, { ...request, body }).catch(() => {});
  if (!response) return undefined;
  const text = await response.text().catch(() => "");
  assert.ok(response.ok, text);
  return /[0-9a-f]{64}/.exec(response.headers.get("etag"))[0];
}

function throughServer(least, most) {
  return async (ledger, aim, kind) => {
    const server = await startServer(ledger.folder);
    const watch = aim.follow(server, kind.replace("server ", ""));
    const spared = aim.random.between(1, 4);
    let write;
    try {
      for (let sent = 0; ; sent++) {
        if (sent === spared) watch.fire();
        const size = sent < spared ? 10 : aim.random.between(least, most);
        write = ledger.plan(size, size > 100 ? 0 : aim.random.between(0, 3));
        const id = await put(server.url, write);
        if (!id) break;
        ledger.acknowledge(write, id);
      }
    } catch (error) {
      await server.kill();
      throw error;
    }
    const { signal, stderr } = await server.ended;
    assert.equal(signal, "SIGKILL", stderr);
    return { phase: watch.phase, stands: await ledger.check({ write }) };
  };
}

/** Each kind of work, with how many of a hundred kills it gets. */
export const ROUNDS = {
  commit: [46, throughCommand(2, 40)],
  import: [24, throughCommand(1000, 6000)],
  // Big enough to drop the indexes and build them again.
  "big import": [1, throughCommand(55_000, 60_000)],
  "prune project-history": [4, pruneRound("project-history", pruneByCommand)],
  "prune delete-history": [5, pruneRound("delete-history", pruneByCommand)],
  "prune all": [4, pruneRound("all", pruneByCommand)],
  "server commit": [8, throughServer(2, 40)],
  "server import": [5, throughServer(1000, 6000)],
  "server prune project-history": [1, pruneRound("project-history", pruneByServer)],
  "server prune delete-history": [1, pruneRound("delete-history", pruneByServer)],
  "server prune all": [1, pruneRound("all", pruneByServer)],
};
