import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@quadlog/test-support";
import { expect, it } from "vitest";
import { initRepository, openRepository } from "../index.js";
import { commitAll, newRepository } from "../repository.fixture.js";

it("backs up during writes to a repository that opens and verifies", { timeout: 30_000 }, async () => {
  const repository = await newRepository();
  await commitAll(repository, { add: Array.from({ length: 10_000 }, (_, n) => `:s${n} :p ${n} .`).join("") });
  await repository.tag("v1");
  let isDone = false;
  const backingUp = repository.backup(join(scratchFolder(), "a/copy")).finally(() => (isDone = true));
  for (let n = 0; !isDone; n++) {
    await commitAll(repository, { update: `:a :n ${n} .` });
    await new Promise(setImmediate);
  }
  const { folder, head } = await backingUp;
  await using copy = await openRepository(folder);
  expect((await copy.verify()).faults).toEqual([]);
  expect((await copy.revision()).commit).toEqual(head);
  expect((await repository.revision()).ordinal).toBeGreaterThan(head.ordinal);
  expect(await copy.tags()).toEqual(await repository.tags());
});

it("takes the middlewares' files along, and never shares the original's store", async () => {
  const folder = scratchFolder({
    "stamp.mjs": "export default { type: 'urn:Stamp', create: () => ({ handleState() {} }) };",
  });
  await initRepository(folder);
  const service = join(folder, "manifest/service.ttl");
  const text = readFileSync(service, "utf8")
    .replace("a ql:EmbeddedStore", `$& ; ql:path ${JSON.stringify(join(scratchFolder(), "data.sqlite"))}`)
    .replace("# gno:CommitLogger", '[ a <urn:Stamp> ; ql:module "./stamp.mjs" ]');
  writeFileSync(service, text);
  await using repository = await openRepository(folder);
  await commitAll(repository, { add: ":a :n 1 ." });
  await using copy = await openRepository((await repository.backup(scratchFolder())).folder);
  expect((await commitAll(copy, { add: ":a :n 2 ." })).commit.ordinal).toBe(2);
  expect((await repository.revision()).ordinal).toBe(1);
});

it("replaces an earlier backup only when asked, and nothing else ever", async () => {
  const repository = await newRepository();
  const place = scratchFolder({ "notes/a.txt": "mine", file: "mine" });
  const copy = join(place, "copy");
  await repository.backup(copy);
  await commitAll(repository, { add: ":a :n 1 ." });
  await expect(repository.backup(copy)).rejects.toMatchObject({ code: "backup-exists" });
  for (const target of [
    join(place, "notes"),
    join(place, "file"),
    repository.folder,
    join(repository.folder, "manifest/x"),
  ])
    await expect(repository.backup(target, { force: true })).rejects.toMatchObject({ code: "backup-refused" });
  await expect(repository.backup(join(place, "file/below"))).rejects.toMatchObject({ code: "backup-failed" });
  expect((await repository.backup(copy, { force: true })).head.ordinal).toBe(1);
  expect(readdirSync(place).sort()).toEqual(["copy", "file", "notes"]);
  expect(existsSync(join(place, "notes/a.txt"))).toBe(true);
});

it("never replaces commits that it lacks: another repository's, or later ones of its own", async () => {
  const [repository, other] = [await newRepository(), await newRepository()];
  await commitAll(repository, { add: ":a :n 1 ." });
  await commitAll(other, { add: ":b :n 1 ." });
  await using old = await openRepository((await repository.backup(scratchFolder())).folder);
  await commitAll(repository, { add: ":a :n 2 ." });
  const refusal = { code: "backup-refused", message: expect.stringContaining("is not in this history") };
  for (const force of [false, true]) {
    await expect(repository.backup(other.folder, { force })).rejects.toMatchObject(refusal);
    await expect(old.backup(repository.folder, { force })).rejects.toMatchObject(refusal);
  }
});

it("replaces a backup from before a prune, with its middlewares' files, but none with other files", async () => {
  const folder = scratchFolder({
    "code/stamp.mjs": "export default { type: 'urn:Stamp', create: () => ({ handleState() {} }) };",
  });
  await initRepository(folder);
  const service = join(folder, "manifest/service.ttl");
  const stamp = '[ a <urn:Stamp> ; ql:module "./code/stamp.mjs" ]';
  writeFileSync(service, readFileSync(service, "utf8").replace("# gno:CommitLogger", stamp));
  await using repository = await openRepository(folder);
  await commitAll(repository, { add: ":a :n 1 ." });
  const copy = (await repository.backup(scratchFolder())).folder;
  await commitAll(repository, { add: ":a :n 2 ." });
  await repository.prune({ mode: "project-history" });
  expect((await repository.backup(copy, { force: true })).head.ordinal).toBe(2);
  for (const name of ["terms.ttl", join("code", "draft.mjs")]) {
    writeFileSync(join(copy, name), "mine");
    await expect(repository.backup(copy, { force: true })).rejects.toThrow(`it also holds ${name}`);
    rmSync(join(copy, name));
  }
});
