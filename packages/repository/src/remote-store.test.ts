import { execFile } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { termToText } from "@quadlog/rdf-core";
import { readFile } from "@quadlog/rdf-core/node";
import { startProxy } from "@quadlog/test-stores";
import { describeStores } from "@quadlog/test-stores/vitest";
import { collect, describeShared, scratchFolder, sharedPath } from "@quadlog/test-support";
import { expect, it, onTestFinished } from "vitest";
import { initRepository, openRepository, teardownRepository } from "./index.js";
import { commitAll, expectSame, newRepository, prefixes } from "./repository.fixture.js";

async function rowsOf(repository, text, options = {}) {
  const result = await repository.query(text, { prefixes, ...options });
  return (await collect(result)).map((row) =>
    result.variables.map((name) => row[name] && termToText(row[name])).join(" "),
  );
}

const numbered = (count) => Array.from({ length: count }, (_, n) => `:s${n} :p "${n}" .`).join("\n");

/** Adds one to a counter, and notes that it did, so that a lost or doubled commit shows in the data. */
const RACER = `
  import { openRepository } from "@quadlog/repository";
  const [, folder, name] = process.argv;
  let attempts = 0;
  const middlewares = [{ handleState: (state) => void (state === "preparing" && attempts++) }];
  const repository = await openRepository(folder, { middlewares });
  const counter = { termType: "NamedNode", value: "urn:counter", equals: (other) => other.value === "urn:counter" };
  for (let turn = 0; turn < 50; turn++) {
    await repository.commit(async (data) => {
      let count = 0;
      for await (const { object } of data.match(counter)) count = Number(object.value);
      return { update: \`<urn:counter> <urn:is> \${count + 1} .\`, add: \`<urn:\${name}> <urn:took> \${turn} .\` };
    });
  }
  await repository.close();
  console.log(attempts);`;

describeStores("a repository", (kind, server) => {
  /** A checkout of the manifest, with no cache. */
  async function checkout(origin = server.origin) {
    const folder = scratchFolder();
    await initRepository(folder, { store: kind, endpoint: origin });
    const repository = await openRepository(folder, { onNoChange: "skip" });
    onTestFinished(() => repository.close());
    return repository;
  }
  /** The first checkout of a test, which empties the store after it. */
  async function start() {
    const repository = await checkout();
    onTestFinished(() => teardownRepository(repository.folder));
    return repository;
  }

  it("has log, diff, blame, tags, revert and the past, in every checkout", async () => {
    const first = await start();
    await commitAll(first, { add: ":a :n 1 ." }, { add: ":b :n 5 ." }, { update: ":a :n 2 ." });
    await first.tag("v1", "1");
    const second = await checkout();
    expect((await second.log({ resource: `${prefixes[""]}a` })).map(({ ordinal }) => ordinal)).toEqual([3, 1]);
    const { inserts, deletes } = await second.diff("v1", "3");
    expectSame(inserts, ":a :n 2 . :b :n 5 .");
    expectSame(deletes, ":a :n 1 .");
    expect((await second.blame(`${prefixes[""]}a`)).map(({ commit }) => commit.ordinal)).toEqual([3]);
    expect(await commitAll(second, { add: ":b :n 5 ." })).toMatchObject({ changed: false, commit: { ordinal: 3 } });
    await second.revert("HEAD");
    expectSame(await first.statements(), ":a :n 1 . :b :n 5 .");
    expect(await rowsOf(first, "SELECT (STR(?n) AS ?text) { :a :n ?n }", { at: "3" })).toEqual(['"2"']);
    expect(await first.verify()).toMatchObject({ ok: true, commits: 4 });
  });

  it("answers at the head from the store, and in the past from a cache that can be deleted", async () => {
    const first = await start();
    await commitAll(first, { add: `:a :p [ :q 1 ] . ${numbered(200)}` }, { remove: ':s1 :p "1" .' });
    const second = await checkout();
    const cache = join(second.folder, ".quadlog", "cache.sqlite");
    expect(await rowsOf(second, "SELECT ?o { :a :p ?o FILTER isBlank(?o) }")).toEqual([expect.stringMatching(/^_:/)]);
    expect(existsSync(cache)).toBe(false);

    const past = (repository) => rowsOf(repository, "SELECT ?o { :s1 :p ?o }", { at: "HEAD~1" });
    expect(await past(second)).toEqual(['"1"']);
    rmSync(join(second.folder, ".quadlog"), { recursive: true });
    await commitAll(second, { add: ':s1 :p "again" .' }, { add: ":b :p 1 ." });
    expect(await Promise.all([1, 2, 3, 4].map(() => past(second)))).toEqual(Array(4).fill(['"again"']));
    expect(existsSync(cache)).toBe(true);

    const third = await checkout();
    await past(third);
    await third.close();
    writeFileSync(join(third.folder, ".quadlog", "cache.sqlite"), "not a database".repeat(500));
    await using reopened = await openRepository(third.folder);
    expect(await past(reopened)).toEqual(['"again"']);
  });

  it("empties a graph of blank nodes by SPARQL Update", async () => {
    const repository = await start();
    await commitAll(repository, { add: ":a :p [ :q 1 ] ." });
    await expect(repository.update("DELETE DATA { :a :p _:x }", { prefixes })).rejects.toMatchObject({
      code: "syntax",
    });
    await repository.update("DELETE WHERE { ?s ?p ?o }");
    expect(await repository.verify()).toMatchObject({ ok: true, commits: 2, statements: 0 });
  });

  it("makes no second commit of values that the store respells, and reverts with every digit", async () => {
    const values = `:a :int "007"^^xsd:int ; :decimal 1.50 ; :double 1.23456789012e0 ; :pi 3.14159265358979323846264338 ;
      :time "2020-01-01T00:00:00.123456789+00:00"^^xsd:dateTime ; :flag "1"^^xsd:boolean ; :plus +1 .`;
    await commitAll(await start(), { add: `${values} ${numbered(200)}` });
    for (const action of ["add", "update", "replace"]) {
      expect((await commitAll(await checkout(), { [action]: values })).changed).toBe(false);
    }
    const repository = await checkout();
    expect((await commitAll(repository, { sync: ":a :int 8 ." })).commit.deleted).toBe(207);
    await repository.revert("HEAD");
    expectSame(await (await checkout()).statements(), `${values} ${numbered(200)}`);
    expect(await rowsOf(repository, "SELECT ?o { :a :double ?o }")).toEqual([
      `"1.23456789012"^^<${prefixes.xsd}double>`,
    ]);
    expect((await repository.verify()).faults).toEqual([]);
  });

  it("is left with one unbroken history by two processes that race 100 commits", async () => {
    const [first, second] = [await start(), await checkout()];
    const cwd = fileURLToPath(new URL("..", import.meta.url));
    const race = ({ folder }, name) =>
      promisify(execFile)(process.execPath, ["--input-type=module", "-e", RACER, folder, name], { cwd });
    const attempts = (await Promise.all([race(first, "one"), race(second, "two")])).map(({ stdout }) => Number(stdout));
    expect(attempts[0] + attempts[1]).toBeGreaterThan(100);
    expect(await first.verify()).toMatchObject({ faults: [], commits: 100, statements: 101 });
    expect(await rowsOf(first, "SELECT (STR(?n) AS ?text) { <urn:counter> ?is ?n }")).toEqual(['"100"']);
  }, 300_000);

  it("sees all of 10,001 triples, and commits to them in at most six requests with no cache", async () => {
    await using proxy = await startProxy(server.origin);
    const first = await start();
    await commitAll(first, { add: numbered(10_001) });
    for (const change of [{ update: ":s1 :p 1.50 ." }, { update: ':s1 :p "1" .' }]) {
      proxy.reset();
      expect((await commitAll(await checkout(proxy.origin), change)).changed).toBe(true);
      expect(proxy.requests.length).toBeLessThanOrEqual(6);
    }
    const second = await checkout();
    expect(await rowsOf(second, "SELECT * { ?s ?p ?o }")).toHaveLength(10_001);
    expect(await collect(await second.query("CONSTRUCT WHERE { ?s ?p ?o }"))).toHaveLength(10_001);
    expect((await collect(second.export({ format: "ntriples" }))).join("").match(/\n/g)).toHaveLength(10_001);
    expect((await commitAll(await checkout(), { sync: numbered(10_001) })).changed).toBe(false);
  });

  describeShared("with schema.org's releases", { needs: "data/schemaorg" }, () => {
    it("counts each change as expected, and answers at the first as the embedded store does", async () => {
      const table = readFileSync(sharedPath("data/schemaorg/expected.tsv"), "utf8").trim().split("\n").slice(1);
      const sync = (repository, release) =>
        repository.commit({ sync: readFile(sharedPath(`data/schemaorg/${release}.ttl.gz`)) });
      const [remote, embedded] = [await start(), await newRepository()];
      for (const line of table) {
        const [release] = line.split("\t");
        const { changeset } = await sync(remote, release);
        const [size] = await rowsOf(remote, "SELECT (STR(COUNT(*)) AS ?n) { ?s ?p ?o }");
        expect([release, JSON.parse(size), changeset.inserts.size, changeset.deletes.size].join("\t")).toBe(line);
      }
      await sync(embedded, "9.0");
      const text = `PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
        SELECT ?class ?comment (COUNT(?below) AS ?n) { ?class rdfs:comment ?comment . ?below rdfs:subClassOf+ ?class }
        GROUP BY ?class ?comment ORDER BY ?class ?comment`;
      const expected = await rowsOf(embedded, text);
      expect(expected.length).toBeGreaterThan(100);
      expect(await rowsOf(await checkout(), text, { at: "1" })).toEqual(expected);
      expect((await remote.verify()).faults).toEqual([]);
    }, 300_000);
  });
});
