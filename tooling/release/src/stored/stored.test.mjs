import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "@quadlog/rdf-core";
import { initRepository, openRepository } from "@quadlog/repository";
import { serveRoot, setAdministrator } from "@quadlog/server";
import { SparqlClient } from "@quadlog/sparql-client";
import { startOxigraph } from "@quadlog/test-stores";
import { scratchFolder } from "@quadlog/test-support";
import Database from "better-sqlite3";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { FIXTURES, restore } from "./folders.mjs";
import { EX, TERMS } from "./history.mjs";
import { caller, observeRecords, PASSWORD } from "./hosted.mjs";
import { exportOf, observe, rowsOf } from "./observe.mjs";

const STORE = ".quadlog/store.sqlite";
const ACCOUNTS = ".hosting/accounts.sqlite";

async function open(folder) {
  const repository = await openRepository(folder);
  onTestFinished(() => repository.close());
  return repository;
}

function inFile(path, work) {
  const database = new Database(path, { fileMustExist: true });
  try {
    return work(database);
  } finally {
    database.close();
  }
}

/** Each table's and index's columns. The text of a definition would differ after `ALTER TABLE`. */
const schemaOf = (path) =>
  inFile(path, (database) => ({
    format: database.pragma("user_version", { simple: true }),
    parts: database
      .prepare("SELECT type, name FROM sqlite_schema WHERE name NOT LIKE 'sqlite%' ORDER BY name")
      .all()
      .map(({ type, name }) => [type, name, database.pragma(`${type === "index" ? "index" : "table"}_xinfo(${name})`)]),
  }));

async function expectToGoOn(repository, { revisions }) {
  const { commit: head, export: before } = revisions.at(-1);
  // Statements that are there are found, which takes the stored hashes and the matching of blank nodes.
  const again = await repository.commit(
    { add: parse(before.join("\n"), { format: "nquads" }) },
    { onNoChange: "skip" },
  );
  expect(again.changed).toBe(false);

  await repository.commit({ update: `<${EX}ada> <${EX}name> "Countess"; <${EX}note> "Poetical science" .` });
  const [commit] = await repository.log({ limit: 1 });
  expect(commit).toMatchObject({ ordinal: head.ordinal + 1, parents: [head.id], inserted: 2, deleted: 2 });
  await repository.revert("HEAD");
  expect(await exportOf(repository)).toEqual(before);
  expect(await repository.verify()).toMatchObject({ ok: true, faults: [] });
}

async function expectEveryTerm(repository) {
  const lines = Object.entries(TERMS).map(([name, term]) => `<${EX}terms> <${EX}${name}> ${term} .`);
  expect(await exportOf(repository)).toEqual(expect.arrayContaining(lines));
}

describe.each(readdirSync(FIXTURES))("what was stored in %s", (format) => {
  const copyOf = (name) => restore(join(FIXTURES, format, name), scratchFolder());
  const recorded = (name) => JSON.parse(readFileSync(join(FIXTURES, format, `${name}.json`), "utf8"));

  it.each(["repository", "backup", "project-history", "delete-history"])(
    "opens whole, and goes on: %s",
    async (name) => {
      const repository = await open(copyOf(name));
      expect(await observe(repository, { textSearch: true })).toEqual(recorded(name));
      if (name !== "delete-history") await expectEveryTerm(repository);
      await expectToGoOn(repository, recorded(name));
      const search = 'SELECT ?s { ?s ?p ?text . ?text <urn:quadlog:vocab:textMatch> "poetical" }';
      expect(await rowsOf(repository.query(search, { at: "HEAD~1" }))).toEqual([`?s=<${EX}ada>`]);
    },
  );

  it.each(["project-history", "delete-history"])("knows what is gone, and checks its checkpoint: %s", async (name) => {
    const folder = copyOf(name);
    const repository = await open(folder);
    const { id, ordinal } = recorded("repository").revisions[0].commit;
    for (const gone of [id, ordinal]) {
      await expect(repository.revision(gone)).rejects.toMatchObject({ code: "revision-gone" });
    }
    inFile(join(folder, STORE), (database) => database.exec(`UPDATE checkpoints SET digest = '${"0".repeat(128)}'`));
    expect(await repository.verify()).toMatchObject({ ok: false });
  });

  it("has the tables of a new store once it is opened", async () => {
    const [old, fresh] = [copyOf("repository"), scratchFolder()];
    await initRepository(fresh);
    restore(join(old, "manifest"), join(fresh, "manifest"));
    for (const folder of [old, fresh]) await (await open(folder)).log();
    expect(schemaOf(join(old, STORE))).toEqual(schemaOf(join(fresh, STORE)));
  });

  it.each(["repository", "backup"])("is refused untouched if its format is newer: %s", async (name) => {
    const folder = copyOf(name);
    inFile(join(folder, STORE), (database) => database.pragma("user_version = 999"));
    const before = readFileSync(join(folder, STORE));
    await expect(open(folder)).rejects.toMatchObject({
      code: "store-too-new",
      message: expect.stringContaining("999"),
    });
    expect(readFileSync(join(folder, STORE)).equals(before)).toBe(true);
  });

  describe("on a remote store", () => {
    async function restored(edit = (dump) => dump) {
      const store = await startOxigraph();
      onTestFinished(store.stop);
      const text = edit(readFileSync(join(FIXTURES, format, "remote.nq"), "utf8"));
      await new SparqlClient(store.endpoints).insertData(parse(text, { format: "nquads" }));
      const folder = copyOf("remote");
      const service = join(folder, "manifest/service.ttl");
      writeFileSync(service, readFileSync(service, "utf8").replace("7878", new URL(store.origin).port));
      return folder;
    }

    it("opens whole, and goes on", async () => {
      const repository = await open(await restored());
      expect(await observe(repository)).toEqual(recorded("remote"));
      await expectEveryTerm(repository);
      await expectToGoOn(repository, recorded("remote"));
    });

    it("is refused if its format is newer", async () => {
      const folder = await restored((dump) => dump.replace(/(<urn:quadlog:vocab:format>) "\d+"/, '$1 "999"'));
      await expect(open(folder).then((repository) => repository.log())).rejects.toMatchObject({
        code: "store-too-new",
        message: expect.stringContaining("999"),
      });
    });
  });

  describe("by a hosting server", () => {
    it("keeps its accounts, rights and secrets", async () => {
      const { time, secrets, records } = recorded("hosted");
      // Logins and one-time codes expire.
      vi.useFakeTimers({ toFake: ["Date"], now: time, shouldAdvanceTime: true });
      onTestFinished(() => vi.useRealTimers());
      const server = await serveRoot(copyOf("hosted"), { port: 0 });
      onTestFinished(() => server.close());
      expect(await observeRecords(server, secrets)).toEqual(records);

      const statusOfWrite = async (who) => {
        const update = `INSERT DATA { <${EX}b> <${EX}title> "More" }`;
        return (await caller(server, who).send("POST", "/ada/books/sparql", update, "application/sparql-update"))
          .status;
      };
      expect(await statusOfWrite({ name: "Bob", password: `not ${PASSWORD}` })).toBe(401);
      expect(await statusOfWrite({ token: secrets.token })).toBe(403);
      expect(await statusOfWrite({ name: "Bob" })).toBeLessThan(300);
      expect((await observeRecords(server, secrets)).seenByNobody).toEqual(["More", "Notes"]);

      const { json } = caller(server);
      const password = "another long one";
      const signUp = { code: secrets.invitation, name: "newcomer", password };
      expect(await json("POST", "/system/signup", signUp)).toMatchObject({ name: "newcomer" });
      const reset = { code: secrets.passwordReset, password };
      expect(await json("POST", "/system/password-reset", reset)).toMatchObject({ name: "Bob" });
    });

    it("has the tables of a new server once it is opened", async () => {
      const [old, fresh] = [copyOf("hosted"), scratchFolder()];
      for (const root of [old, fresh]) await setAdministrator(root, "ada", PASSWORD);
      expect(schemaOf(join(old, ACCOUNTS))).toEqual(schemaOf(join(fresh, ACCOUNTS)));
    });

    it("is refused untouched if its format is newer", async () => {
      const root = copyOf("hosted");
      inFile(join(root, ACCOUNTS), (database) => database.pragma("user_version = 999"));
      const before = readFileSync(join(root, ACCOUNTS));
      await expect(serveRoot(root, { port: 0 })).rejects.toMatchObject({ code: "accounts-too-new" });
      expect(readFileSync(join(root, ACCOUNTS)).equals(before)).toBe(true);
    });
  });
});
