import { cpSync, existsSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { initRepository, openRepository } from "@quadlog/repository";
import { scratchFolder } from "@quadlog/test-support";
import { expect, test } from "vitest";
import { EX, PREFIXES } from "../server.fixture.js";
import { BOOKS, newHost, newTeam, SETTINGS } from "./hosting.fixture.js";

test("a repository is made, described and monitored, and nothing of it outlives its deletion", async () => {
  const { ada, admin, reader, stranger, url, root, withToken } = await newTeam();
  await ada.update(BOOKS, "INSERT DATA { :a :knows :b . :b :name 'B' }");
  await ada.must("POST", `${SETTINGS}/views`, { view: { name: "names", text: `${PREFIXES}SELECT * { ?s :name ?o }` } });
  expect(await reader.must("GET", SETTINGS)).toMatchObject({
    "@type": "repository",
    location: url + BOOKS,
    role: "reader",
    class: "revisioned",
    statements: 2,
    predicates: [`${EX}knows`, `${EX}name`],
    paths: [[`${EX}knows`, `${EX}name`]],
    getViews: [{ "@type": "view", location: `${url}${BOOKS}/views/names`, wherePatterns: [[`${EX}name`]] }],
    updateViews: [],
  });
  expect((await reader.get(`${SETTINGS}/service_description`)).text).toContain(`<${url}${BOOKS}/sparql>`);
  expect((await ada.call("POST", "/system/accounts/ada/repositories", { name: "BOOKS" })).status).toBe(409);
  const names = async (client) =>
    (await client.get("/system/accounts", { accept: "application/sparql-results+json" })).json.results.bindings.map(
      ({ name }) => name.value,
    );
  expect([await names(reader), await names(stranger)]).toEqual([["ada", "reader"], ["stranger"]]);
  expect(await reader.must("GET", "/system/accounts/ada")).not.toHaveProperty("email");

  await reader.get(`${BOOKS}/sparql?query=${encodeURIComponent("=1+1")}`);
  await reader.get(`${BOOKS}/views/names`);
  expect((await ada.must("GET", `${SETTINGS}/service_history`)).queries).toMatchObject([
    { account: "reader", kind: "view", text: "names", status: 200 },
    { account: "reader", kind: "query", status: 400 },
    { account: "ada", kind: "update", status: 200 },
  ]);
  expect((await ada.get(`${SETTINGS}/service_history`, { accept: "text/csv" })).text).toContain("'=1+1");
  expect(await ada.must("GET", `${SETTINGS}/service_statistics`)).toMatchObject({ count: 3, failed: 1 });
  expect((await admin.get("/system/status.csv&accounts=ada")).text).toContain('"ada","books","nominal",1');

  const { id } = await ada.must("POST", `${BOOKS}/transactions`);
  const forBooks = await withToken("ada", { scope: "admin", repository: "ada/books" });
  await ada.must("DELETE", SETTINGS);
  expect(readdirSync(join(root, "ada"))).toEqual([]);
  await ada.must("POST", "/system/accounts/ada/repositories", { name: "books" });
  expect(await ada.must("GET", SETTINGS)).toMatchObject({ statements: 0, getViews: [] });
  expect(await ada.must("GET", `${SETTINGS}/service_history`)).toEqual({ queries: [] });
  const statuses = [reader.get(SETTINGS), forBooks.get(SETTINGS), ada.get(`${BOOKS}/transactions/${id}`)];
  expect((await Promise.all(statuses)).map(({ status }) => status)).toEqual([404, 401, 404]);
  await admin.must("DELETE", "/system/accounts/ada");
  expect(existsSync(join(root, "ada"))).toBe(false);
});

test("revisions are deleted by mode, never by a slip, and leave no trace in any file", async () => {
  const { ada, root } = await newTeam();
  for (const text of [
    "INSERT DATA { :a :n 1, 'xyzzy' }",
    "DELETE DATA { :a :n 'xyzzy' }",
    "INSERT DATA { :a :n 3 }",
    "INSERT DATA { :a :n 4 }",
  ])
    await ada.update(BOOKS, text);
  const REVISIONS = `${SETTINGS}/revisions`;
  const ids = (await ada.get(REVISIONS)).text.split(/(?<=\n)/);
  const remove = (parameters, headers) => ada.send("DELETE", `${REVISIONS}?${parameters}`, { headers });
  const size = async () => (await ada.must("GET", SETTINGS)).statements;
  const holding = () =>
    readdirSync(root, { recursive: true }).filter(
      (name) => /sqlite/.test(name) && readFileSync(join(root, name)).includes("xyzzy"),
    );
  await ada.get(`${SETTINGS}/service_history`);
  expect(holding().length).toBeGreaterThan(1);

  for (const slip of ["revision-id=3", "revision-id=", "mode=all&revision-id=3", "revision=3", "mode=history"])
    expect((await remove(slip)).status, slip).toBe(400);
  expect((await remove("", { accept: "image/png" })).status).toBe(406);
  expect((await remove("mode=project-history&revision-id=TAIL")).status).toBe(204);
  expect(await remove("mode=project-history&revision-id=HEAD~1")).toMatchObject({
    text: ids[0] + ids[1],
    headers: { "quadlog-erased": "true" },
  });
  expect(await size()).toBe(3);
  expect(holding()).toEqual([]);
  expect((await ada.get(`${BOOKS}/commits/1`)).status).toBe(410);
  expect((await remove(`mode=delete-history&revision-id=${ids[3].trim()}`)).text).toBe(ids[2]);
  expect(await size()).toBe(1);
  expect((await remove("", { accept: "application/n-quads" })).text).toContain(`<urn:quadlog:commit:${ids[3].trim()}>`);
  expect(await size()).toBe(0);
  await using repository = await openRepository(join(root, "ada/books"));
  expect((await repository.verify()).faults).toEqual([]);
});

test("a class is chosen by either name, and a materialised view gives nobody a way into its source", async () => {
  const { ada, writer, stranger, root, close } = await newTeam();
  const make = (name, more, account = "ada", client = ada) =>
    client.call("POST", `/system/accounts/${account}/repositories`, { repository: { name }, ...more });
  const size = async (name) => (await ada.must("GET", `/ada/${name}/summary`)).statements;
  await ada.update(BOOKS, "INSERT DATA { :a :name 'A' ; :pay 1 }");
  await writer.must("PUT", `${BOOKS}/views/names`, { text: `${PREFIXES}CONSTRUCT WHERE { ?s :name ?o }` });
  expect(
    (await make("names", { class: "internal-view-repository", source: "ada/books", view: "names" })).json,
  ).toMatchObject({ class: "view", source: "books" });
  await make("frozen", { class: "hdt-repository", source: "books" });
  await writer.update(BOOKS, "INSERT DATA { :b :name 'B' }");
  expect([await size("books"), await size("names"), await size("frozen")]).toEqual([3, 2, 2]);
  expect((await ada.update("/ada/frozen", "INSERT DATA { :c :name 'C' }")).json.code).toBe("repository-read-only");

  for (const [more, code] of [
    [{ class: "lmdb" }, "invalid-class"],
    [{ class: "view", source: "books", view: "none" }, "unknown-view"],
    [{ class: "snapshot", source: "../../elsewhere" }, "invalid-class"],
    [{ class: "snapshot", source: ".." }, "unknown-repository"],
    [{ class: "snapshot", source: "names" }, "invalid-class"],
  ])
    expect((await make("bad", more)).json.code).toBe(code);
  expect(readdirSync(join(root, "ada")).sort()).toEqual(["books", "frozen", "names"]);
  expect((await make("copy", { class: "snapshot", source: "ada/books" }, "stranger", stranger)).status).toBe(400);
  for (const method of ["PUT", "DELETE"])
    expect((await writer.call(method, `${BOOKS}/views/names`, { text: "ASK {}" })).status).toBe(403);
  expect((await ada.call("DELETE", SETTINGS)).json).toMatchObject({ code: "repository-in-use", details: ["names"] });

  await close();
  const copy = scratchFolder();
  cpSync(join(root, "ada"), join(copy, "eve"), { recursive: true });
  const { admin } = await newHost({ root: copy });
  expect((await admin.must("GET", "/system/repositories")).repositories).toMatchObject([
    { path: "/eve/books", class: "revisioned", visibility: "private" },
    { path: "/eve/frozen", class: "snapshot" },
    { path: "/eve/names", class: "view", source: "books", view: "names" },
  ]);
});

test("1,000 repositories are served with a bounded number of open files", async () => {
  const [root, model] = [scratchFolder(), scratchFolder()];
  await initRepository(model);
  {
    await using repository = await openRepository(model);
    await repository.commit({ add: "<urn:a> <urn:b> 1 ." });
  }
  const paths = Array.from({ length: 1000 }, (_, at) => `/team${at % 10}/repository${at}`);
  for (const path of paths) cpSync(model, root + path, { recursive: true });
  const limits = { readThreads: 2, openRepositories: 8 };
  const { admin, nobody } = await newHost({ root, limits });
  expect((await admin.must("GET", "/system/repositories")).repositories).toHaveLength(1000);
  expect((await nobody.must("GET", "/system/repositories")).repositories).toEqual([]);

  /** Where the system does not say which files they are, all of the process's count. */
  const openFiles = () =>
    readdirSync("/dev/fd").filter((descriptor) => {
      try {
        return readlinkSync(`/dev/fd/${descriptor}`).startsWith(root);
      } catch (error) {
        return error.code !== "ENOENT";
      }
    }).length;
  let most = 0;
  const left = paths.entries();
  async function visit() {
    for (const [at, path] of left) {
      if (at % 25 === 0)
        await admin.send("POST", `${path}/service?default`, { body: `<urn:a> <urn:n> ${at} .`, type: "text/turtle" });
      expect((await admin.must("GET", `${path}/summary`)).statements).toBe(at % 25 === 0 ? 2 : 1);
      if (at % 10 === 0) most = Math.max(most, openFiles());
    }
  }
  await Promise.all([visit(), visit(), visit(), visit()]);
  expect(most).toBeGreaterThan(limits.openRepositories);
  // Three threads, each with its repositories, each with up to three connections of three files.
  expect(most).toBeLessThan(3 * limits.openRepositories * 9);
}, 240_000);
