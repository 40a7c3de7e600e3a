// Makes a folder of fixtures with the built workspace: `node tooling/release/src/stored/make.mjs format-2`.
// Run it once for each new format. A folder that has been released never changes, so an existing one is refused.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { quad, serialize } from "@quadlog/rdf-core";
import { initRepository, openRepository, setupRepository } from "@quadlog/repository";
import { serveRoot, setAdministrator } from "@quadlog/server";
import { SparqlClient } from "@quadlog/sparql-client";
import { startOxigraph } from "@quadlog/test-stores";
import { FIXTURES, keep } from "./folders.mjs";
import { writeHistory } from "./history.mjs";
import { observeRecords, PASSWORD, writeRecords } from "./hosted.mjs";
import { observe } from "./observe.mjs";

const target = join(FIXTURES, process.argv[2] ?? "");
if (!process.argv[2] || existsSync(target)) throw new Error(`Name a folder that is not yet in ${FIXTURES}.`);
const made = mkdtempSync(join(tmpdir(), "quadlog-fixtures-"));
const record = (name, facts) => writeFileSync(join(made, `${name}.json`), `${JSON.stringify(facts, null, 2)}\n`);

function editService(folder, from, to) {
  const path = join(folder, "manifest/service.ttl");
  const text = readFileSync(path, "utf8");
  if (text === text.replace(from, to)) throw new Error(`${path} has no ${from}`);
  writeFileSync(path, text.replace(from, to));
}

async function create(name, options) {
  const folder = join(made, name);
  await initRepository(folder, options);
  editService(folder, "gno:commitMiddleware (", "$& ql:Provenance");
  return folder;
}

/** Works on a repository, and records what it then holds. */
async function change(name, work, options = { textSearch: true }) {
  const repository = await openRepository(join(made, name));
  await work(repository);
  record(name, await observe(repository, options));
  await repository.close();
}

async function makeEmbedded() {
  const folder = await create("repository");
  editService(folder, "a ql:EmbeddedStore", "$& ; ql:textSearch true");
  await setupRepository(folder);
  await change("repository", async (repository) => {
    await writeHistory(repository);
    for (const name of ["project-history", "delete-history"]) await repository.backup(join(made, name));
  });
  for (const mode of ["project-history", "delete-history"]) {
    await change(mode, (repository) => repository.prune({ mode, boundary: "v1.0", author: "Editor" }));
  }

  // A backup of a store that lies elsewhere has a file more.
  const elsewhere = await create("elsewhere");
  editService(elsewhere, "a ql:EmbeddedStore", '$& ; ql:textSearch true ; ql:path "data/store.sqlite"');
  const repository = await openRepository(elsewhere);
  await writeHistory(repository);
  record("backup", await observe(repository, { textSearch: true }));
  await repository.backup(join(made, "backup"));
  await repository.close();
  rmSync(elsewhere, { recursive: true });
}

async function makeRemote() {
  const store = await startOxigraph();
  const folder = await create("remote", { store: "oxigraph", endpoint: store.origin });
  await setupRepository(folder);
  await change("remote", writeHistory, {});
  const rows = await new SparqlClient(store.endpoints).select(
    "SELECT * { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } }",
  );
  const statements = [];
  for await (const { s, p, o, g } of rows) statements.push(quad(s, p, o, g));
  writeFileSync(join(made, "remote.nq"), await serialize(statements, { format: "nquads" }));
  await store.stop();
  // That is only a cache. The test puts its own store's port in the place of 7878.
  rmSync(join(folder, ".quadlog"), { recursive: true, force: true });
  editService(folder, new URL(store.origin).port, "7878");
}

async function makeHosted() {
  const root = join(made, "hosted");
  await setAdministrator(root, "ada", PASSWORD);
  const server = await serveRoot(root, { port: 0 });
  const secrets = await writeRecords(server);
  record("hosted", { time: Date.now(), secrets, records: await observeRecords(server, secrets) });
  await server.close();
}

await makeEmbedded();
await makeRemote();
await makeHosted();
keep(made, target);
rmSync(made, { recursive: true });
