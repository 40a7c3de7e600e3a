// The limits around a commit: those of the built-in middlewares, of pruning, of Ctrl-C and of a remote store.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { CommitProcessor } from "@quadlog/commit-processor";
import { shacl } from "@quadlog/middlewares/shacl";
import { webhook } from "@quadlog/middlewares/webhook";
import { parse } from "@quadlog/rdf-core";
import { initRepository, openRepository } from "@quadlog/repository";
import { SparqlStore } from "@quadlog/store-sparql";
import { SqliteStore } from "@quadlog/store-sqlite";
import { listen, startOxigraph, startProxy } from "@quadlog/test-stores";
import Database from "better-sqlite3";
import { Ledger } from "../ledger.mjs";
import { startQuadlog } from "../processes.mjs";
import { each, gate, seenIf, tryEdges, until, withClock } from "./trials.fixture.mjs";

let made = 0;
const newPath = () => `${process.argv[2]}/${++made}`;
const SH = "http://www.w3.org/ns/shacl#";

async function commit(add, middlewares = [], path = newPath()) {
  const store = new SqliteStore(path);
  return new CommitProcessor({ store, middlewares }).commit({ add }).finally(() => store.close());
}
const numbered = (count) => each(count, (n) => `<a:s${n}> <a:p> ${n} .`);

function validator(severity, options) {
  const shape = `[] sh:targetObjectsOf <a:p> ; sh:nodeKind sh:IRI ; sh:severity sh:${severity} .`;
  return shacl({ shapes: parse(`PREFIX sh: <${SH}> ${shape}`), ...options });
}

async function deliver(answer, options) {
  const receiver = await listen((_, response) => answer(receiver.requests.length, response));
  const hook = webhook({ url: receiver.origin, secret: "secret", retryDelay: 1, timeout: 60_000, ...options });
  await commit(numbered(1), [hook]).finally(receiver.stop);
}

async function withMiddleware(properties) {
  const folder = newPath();
  await initRepository(folder);
  writeFileSync(
    `${folder}/manifest/service.ttl`,
    `PREFIX gno: <https://w3id.org/gno#> PREFIX ql: <urn:quadlog:vocab:>
    <Service> a gno:Service ; <https://w3id.org/dcatr#serviceRepository> <Repository> ;
      gno:serviceStore [ a ql:EmbeddedStore ] ; gno:serviceCommitOperation [ gno:commitMiddleware ( [ ${properties} ] ) ] .`,
  );
  return folder;
}

/** A dry run loads the webhook, and never calls it. */
async function loadWebhook(property) {
  const folder = await withMiddleware(`a ql:Webhook ; ql:url "http://127.0.0.1/" ; ql:secret "s" ; ${property}`);
  const repository = await openRepository(folder);
  await repository.commit({ add: numbered(1) }, { dryRun: true }).finally(() => repository.close());
}

const model = await initRepository(`${process.argv[2]}/model`).then(() => openRepository(`${process.argv[2]}/model`));
let subjects = 0;

await tryEdges({
  "Subjects in the data model": [
    250_000,
    250_001,
    async (n) => {
      await model.commit({ add: each(n - subjects, (at) => `<a:${subjects + at}> <a:p> 1 .`, "\n") });
      subjects = n;
      seenIf(!(await model.model()).complete, "The model is marked as not complete");
    },
  ],
  "Faults of a file": [
    20,
    21,
    async (n) => {
      const path = newPath();
      await commit(numbered(30), [], path);
      const database = new Database(path);
      database
        .exec(`UPDATE terms SET hash = hash + 1 WHERE id IN (SELECT id FROM terms ORDER BY id LIMIT ${n})`)
        .close();
      const store = new SqliteStore(path);
      seenIf((await store.check().finally(() => store.close())).length < n, "The rest is left out");
    },
  ],
  "SHACL validation": [
    3_600_000 - 1,
    3_600_000,
    async (n) => {
      const real = await validator("Warning", { onWarning() {} });
      await withClock(["setTimeout", "clearTimeout"], (clock) => {
        async function handleState(state, context) {
          const handled = real.handleState(state, context);
          if (state === "starting_transaction")
            await Promise.all([handled, Promise.resolve().then(() => clock.tick(n))]);
          else await handled;
        }
        return commit(numbered(1), [{ ...real, handleState }]);
      });
    },
  ],
  "A SHACL report: violations": [
    1000,
    1001,
    async (n) => {
      const { report } = await commit(numbered(n), [await validator("Violation")]).catch((error) => error);
      seenIf(report.filter(({ predicate }) => predicate.value === `${SH}result`).length < n, "The rest is left out");
    },
  ],
  "A SHACL report: warnings": [
    1000,
    1001,
    async (n) => {
      let told = 0;
      const onWarning = (line) => (told += Number(/^and (\d+) more$/.exec(line)?.[1] ?? 1));
      await commit(numbered(n), [await validator("Warning", { onWarning })]);
      seenIf(told < n, "The rest is left out");
    },
  ],
  "A webhook's call": [
    60_000,
    20,
    (timeout) => deliver((_, response) => timeout > 20 && sleep(50).then(() => response.end()), { timeout }),
  ],
  "A webhook's retries": [2, 3, (n) => deliver((count, response) => response.writeHead(count > n ? 200 : 503).end())],
  "A webhook's pause": [
    0.1,
    3600,
    async (seconds) => {
      const started = performance.now();
      await deliver((count, response) => response.writeHead(count > 1 ? 200 : 503, { "retry-after": seconds }).end());
      seenIf(performance.now() - started < seconds * 1000, "It tries sooner than was asked");
    },
  ],
  "A webhook's settings: time": [600_000, 600_001, (n) => loadWebhook(`ql:timeout ${n}`)],
  "A webhook's settings: retries": [10, 11, (n) => loadWebhook(`ql:retries ${n}`)],
  "A prune's wait for readers": [
    9999,
    10_000,
    async (n) => {
      const ledger = await Ledger.create(newPath());
      await ledger.commit(ledger.plan(10));
      const repository = await openRepository(ledger.folder);
      const reader = await repository.snapshot(1);
      const { erased } = await withClock(["Date"], async (clock) => {
        // Sweeping the dictionary, which is the last step before the wait, changes the schema's version.
        const file = new Database(`${ledger.folder}/.quadlog/store.sqlite`);
        const version = () => file.pragma("schema_version", { simple: true });
        const before = version();
        const pruning = repository.prune({ mode: "project-history" });
        await until(() => version() !== before);
        file.close();
        clock.tick(n);
        await sleep(100);
        await reader.close();
        return pruning;
      });
      await repository.close();
      assert.ok(await ledger.check({ prune: ledger.planPrune("project-history", 2) }));
      seenIf(!erased, "erased");
    },
  ],
  "Rolling back after Ctrl-C": [
    0,
    3_600_000,
    async (n) => {
      const folder = await withMiddleware(`a <a:Slow> ; ql:module "./slow.mjs"`);
      writeFileSync(
        `${folder}/slow.mjs`,
        `import { setTimeout as sleep } from "node:timers/promises";
        export default { type: "a:Slow", create: () => ({
          handleState: (_, { signal }) => (console.log("held"), sleep(60_000, 0, { signal })),
          rollback: () => sleep(${n}),
        }) };`,
      );
      const command = startQuadlog(folder, ["update", "INSERT DATA { <a:s> <a:p> 1 }", "--author", "test"]);
      await command.said(1, /^held/);
      const started = performance.now();
      const { stderr } = await command.kill("SIGINT");
      const waited = performance.now() - started;
      const repository = await openRepository(folder);
      assert.deepEqual(await repository.log().finally(() => repository.close()), []);
      seenIf(stderr === "" && waited > 2990 && waited < 30_000, "The process ends, which is as safe");
      assert.match(stderr, /Nothing was committed/);
    },
  ],
  "A client's request: making a dataset": [
    60_000,
    300,
    async (timeout) => {
      const remote = await listen(({ url }, response) => {
        const isMade = remote.requests.some((request) => request.url.pathname === "/$/datasets");
        if (url.pathname === "/$/datasets") return timeout > 300 && response.end();
        response.writeHead(isMade ? 200 : 404, { "content-type": "application/sparql-results+json" });
        response.end('{"head":{"vars":[]},"results":{"bindings":[]}}');
      });
      const store = remoteStore({ adapter: "fuseki", endpoint: `${remote.origin}/books`, timeout });
      await store.setup().finally(() => Promise.all([store.close(), remote.stop()]));
    },
  ],
  "A silent writer's lease": [30_000, 30_001, outwaitWriter],
});
await model.close();

function remoteStore(options) {
  return new SparqlStore({ adapter: "oxigraph", openCache: () => new SqliteStore(newPath()), ...options });
}

async function outwaitWriter(silence) {
  const remote = await startOxigraph();
  const [slow, quick] = [await startProxy(remote.origin), await startProxy(remote.origin)];
  const stores = [slow, quick].map(({ origin }) => remoteStore({ endpoint: origin }));
  const [first, second] = stores.map((store) => new CommitProcessor({ store }));
  const [silent, woken] = [gate(), gate()];
  function fallSilent() {
    slow.fault = () => woken.opened;
    silent.open();
  }
  const { commit } = await withClock(["Date", "performance"], async (clock) => {
    // Too big for one request, so it is staged under a lease.
    const add = each(30, (n) => `<a:s${n}> <a:p> "${"x".repeat(20_000)}" .`);
    const big = first.commit({ add }, { onProgress: fallSilent });
    await silent.opened;
    let isDone = false;
    const small = second.commit({ add: numbered(1) }).finally(() => (isDone = true));
    await until(() => quick.requests.length > 1);
    clock.tick(silence);
    const asked = quick.requests.length;
    const hasWritten = () => quick.requests.some(({ url }) => url.pathname === "/update");
    await until(() => isDone || (silence <= 30_000 && !hasWritten() && quick.requests.length > asked + 2));
    woken.open();
    await big;
    return small;
  });
  for (const store of stores) await store.close();
  for (const server of [slow, quick, remote]) await server.stop();
  seenIf(commit.ordinal === 1, "The next writer takes over");
}
