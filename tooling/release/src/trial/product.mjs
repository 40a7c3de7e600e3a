import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { run } from "../run.mjs";
import { ROOT, readManifest } from "../workspace.mjs";

const NAMES = "SELECT ?name { ?who <https://example.org/name> ?name } ORDER BY ?name";
const namesIn = (answer) => answer.results.bindings.map(({ name }) => name.value);

/** Uses an installed `quadlog` command in `folder`, with each part that loads on first use or runs in a worker. */
export async function tryCommand(command, folder) {
  const quadlog = (...args) => run(folder, command, args);
  const file = (name, text) => {
    writeFileSync(join(folder, name), text);
    return name;
  };
  assert.equal(quadlog("--version").trim(), readManifest(ROOT).version);
  quadlog("init");
  const people = file("people.ttl", '<https://example.org/ada> <https://example.org/name> "Ada" .');
  assert.equal(JSON.parse(quadlog("commit", "--add", people, "-m", "Ada", "--json")).changed, true);
  quadlog("update", 'INSERT DATA { <https://example.org/bob> <https://example.org/name> "Bob" }');
  assert.deepEqual(namesIn(JSON.parse(quadlog("query", NAMES, "--format", "json"))), ["Ada", "Bob"]);
  assert.deepEqual(namesIn(JSON.parse(quadlog("query", NAMES, "--at", "HEAD~1", "--format", "json"))), ["Ada"]);
  assert.match(quadlog("query", 'ASK { ?s ?p ?o FILTER REGEX(?o, "^(A|d)+a$") }', "--format", "json"), /true/);
  for (const [format, name] of Object.entries({ jsonld: "people.jsonld", rdfxml: "people.rdf" })) {
    const converted = file(name, quadlog("convert", people, "--format", format));
    assert.match(quadlog("convert", converted, "--format", "ntriples"), /name> "Ada" \./);
  }
  quadlog("patch", file("age.ldpatch", "Add { <https://example.org/ada> <https://example.org/age> 36 } ."));
  quadlog("infer", file("rules.n3", "{ ?s <https://example.org/age> ?n } => { ?s a <https://example.org/Aged> } ."));
  assert.match(quadlog("export", "--format", "nquads"), /Aged/);
  quadlog("verify");
  await tryServer(command, folder);
}

async function tryServer(command, folder) {
  const server = spawn(command, ["serve", "--port", "0"], { cwd: folder, stdio: ["ignore", "pipe", "pipe"] });
  const ended = once(server, "close");
  let log = "";
  server.stderr.on("data", (chunk) => (log += chunk));
  try {
    const [line] = await Promise.race([once(createInterface(server.stdout), "line"), ended]);
    const [, url] = /^listening on (\S+)/.exec(line) ?? assert.fail(`The server did not start:\n${log}`);
    const body = new URLSearchParams({ update: 'INSERT DATA { <urn:eve> <https://example.org/name> "Eve" }' });
    await fetchOk(new URL("/sparql", url), { method: "POST", body });
    const answer = await fetchOk(new URL(`/sparql?${new URLSearchParams({ query: NAMES })}`, url));
    assert.deepEqual(namesIn(await answer.json()), ["Ada", "Bob", "Eve"]);
    await fetchStudio(new URL("/ui", url));
  } finally {
    server.kill();
    await ended;
  }
}

/** The page, and every script, style sheet and font that it leads to. */
async function fetchStudio(url) {
  const page = await fetchOk(url);
  const paths = (await page.text()).matchAll(/(?:src|href)="(\.\/assets\/[^"]+)"/g);
  const assets = new Set(Array.from(paths, ([, path]) => new URL(path, page.url).href));
  for (const asset of assets) {
    const response = await fetchOk(asset);
    assert.doesNotMatch(response.headers.get("content-type"), /html/, asset);
    for (const [path] of (await response.text()).matchAll(/(?<=["'`(])\.\/[\w.-]+-[\w-]{8}\.(?:js|css|woff2)\b/g)) {
      assets.add(new URL(path, asset).href);
    }
  }
  const endings = new Set([...assets].map((asset) => asset.split(".").at(-1)));
  for (const ending of ["js", "css", "woff2"]) assert(endings.has(ending), `Studio leads to no .${ending} file`);
}

async function fetchOk(url, options) {
  const response = await fetch(url, { ...options, signal: AbortSignal.timeout(120_000) });
  if (!response.ok) assert.fail(`${url} answers ${response.status}: ${await response.text()}`);
  return response;
}

/** Lists the example's middleware package, installed in `folder`, in the manifest of the repository there. */
export function tryMiddlewarePackage(command, folder) {
  const stamp = "https://example.org/stamp#";
  const manifest = join(folder, "manifest/service.ttl");
  const listed = `gno:commitMiddleware ( ql:Provenance
    [ a <${stamp}Stamp> ; ql:module "quadlog-middleware-stamp" ; <${stamp}namespace> "https://example.org/" ]`;
  writeFileSync(manifest, readFileSync(manifest, "utf8").replace("gno:commitMiddleware (", listed));
  run(folder, command, ["update", "INSERT DATA { <https://example.org/new> <https://example.org/age> 1 }"]);
  assert.match(run(folder, command, ["export", "--format", "nquads"]), /new> <http:\/\/purl.org\/dc\/terms\/modified>/);
  assert.throws(() => run(folder, command, ["update", "INSERT DATA { <urn:stranger> <urn:p> 1 }"]), /is not in/);
}

/** Commits and queries from a user's program. `from` gives the specifier of a package. */
export function tryLibrary(folder, from) {
  const program = `
    import { literal, namedNode, quad } from "${from("rdf-core")}";
    import { initRepository, openRepository } from "${from("repository")}";
    await initRepository("library");
    const repository = await openRepository("library");
    await repository.commit({ add: [quad(namedNode("urn:ada"), namedNode("https://example.org/name"), literal("Ada"))] });
    for await (const { name } of await repository.query(${JSON.stringify(NAMES)})) console.log(name.value);
    await repository.close();`;
  writeFileSync(join(folder, "program.js"), program);
  assert.equal(run(folder, process.execPath, ["program.js"]), "Ada\n");
}
