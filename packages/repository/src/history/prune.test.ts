import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CommitRefusedError } from "@quadlog/commit-processor";
import { MemoryStore } from "@quadlog/commit-processor/testing";
import { quadToKey } from "@quadlog/rdf-core";
import { SqliteStore } from "@quadlog/store-sqlite";
import { collect, scratchFolder, seeded } from "@quadlog/test-support";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { openRepository } from "../index.js";
import { commitAll, EX, expectSame, newRepository, prefixes } from "../repository.fixture.js";

const filesOf = ({ folder }) =>
  readdirSync(join(folder, ".quadlog"))
    .map((name) => readFileSync(join(folder, ".quadlog", name), "latin1"))
    .join("")
    .toLowerCase();
const ordinals = (commits) => commits.map(({ ordinal }) => ordinal);
const failure = (promise) =>
  promise.then(
    () => "no failure",
    (error) => error.code ?? error,
  );

const SECRETS = `:MARKER :MARKERp "MARKER ${"long ".repeat(2000)} MARKER", "1"^^:MARKERtype, <<( :s :p "MARKER"@en )>> .
  :formerGraph { :a :n 0 }`;

async function fourCommits(options) {
  const repository = await newRepository(options);
  await repository.commit(
    { add: `:a :n 1 . :old :says <<( :s :p "x"^^:type )>> . ${SECRETS}` },
    { prefixes, message: "MARKER", time: 1000 },
  );
  await commitAll(repository, { remove: SECRETS, add: ":b :n 5 ." }, { update: ":a :n 2 ." }, { add: ":c :n 7 ." });
  return repository;
}

describe("pruning", () => {
  it("keeps ids and data with project-history, and the history works from the checkpoint", async () => {
    const repository = await fourCommits();
    const [log, data] = [await repository.log(), [...(await repository.statements())]];
    const { pruned, commit, erased } = await repository.prune({ mode: "project-history", boundary: "HEAD~2" });
    expect([pruned, commit, erased]).toEqual([[{ id: log[3].id, ordinal: 1 }], undefined, true]);
    expect(await repository.log()).toEqual(log.slice(0, 3));
    expect([...(await repository.statements())]).toEqual(data);
    expect(await repository.verify()).toMatchObject({ faults: [], commits: 3 });
    expectSame((await repository.changes("TAIL")).inserts, ':a :n 1 . :b :n 5 . :old :says <<( :s :p "x"^^:type )>> .');
    expectSame((await repository.diff("TAIL")).deletes, ":a :n 1 .");
    expect(ordinals((await repository.blame(`${EX}old`)).map((it) => it.commit))).toEqual([2]);
    expect(ordinals(await repository.log({ resource: `${EX}a` }))).toEqual([3, 2]);
    for (const name of [0, 1, "TAIL~1", log[3].id.slice(0, 12), "1970-01-02"])
      expect(await failure(repository.snapshot(name)), name).toBe("revision-gone");
    expect(await failure(repository.revert(2))).toBe("revision-gone");
    expect(await failure(repository.commit({ add: "<urn:a> <urn:p> 1 ." }, { expect: log[3].id }))).toBe("head-moved");
    expect((await repository.revert(3)).commit.ordinal).toBe(5);
  });

  it("with delete-history, first commits what the head loses, and leaves only what came from the boundary on", async () => {
    const repository = await fourCommits();
    const { commit } = await repository.prune({ mode: "delete-history", boundary: 2, author: "Ada" });
    expect(commit).toMatchObject({ ordinal: 5, deleted: 1, author: "Ada" });
    expectSame(await repository.statements({ at: 2 }), ":b :n 5 .");
    expectSame(await repository.statements(), ":b :n 5 . :a :n 2 . :c :n 7 .");
    expect((await repository.verify()).faults).toEqual([]);
    expect(filesOf(repository)).not.toContain("says");
  });

  it.each([[{ mode: "project-history", boundary: 2 }], [{ mode: "delete-history", boundary: 3 }], [{}]])(
    "leaves no byte of what is pruned in the files of an open repository: %o",
    async (options) => {
      const folder = scratchFolder();
      const store = new SqliteStore(join(folder, ".quadlog/store.sqlite"));
      await store.setTextSearch(true);
      const repository = await fourCommits({ store });
      expect(filesOf({ folder })).toContain("marker");
      await repository.prune(options);
      expect(filesOf({ folder }).includes("marker")).toBe(false);
      // Commit 2 empties that graph, so its id covers the name.
      expect(filesOf({ folder }).includes("formergraph")).toBe(options.boundary === 2);
      expect((await repository.verify()).faults).toEqual([]);
    },
  );

  it("gives another connection right answers once the ids of pruned terms are used again", {
    timeout: 30_000,
  }, async () => {
    const repository = await newRepository();
    await using other = await openRepository(repository.folder);
    const ask = async (text) => (await collect(await other.query(text, { prefixes }))).length;
    const values = async () => JSON.stringify(await collect(await other.query("CONSTRUCT WHERE { ?s ?p ?o }")));
    await commitAll(repository, { add: ":a :p 'old' ." });
    expect([await ask("SELECT * { ?s :p 'old' }"), await values()]).toEqual([1, expect.stringContaining("old")]);
    await repository.prune();
    await commitAll(repository, { add: ":b :q 'new' ." });
    expect([await ask("SELECT * { ?s :p 'old' }"), await ask("SELECT * { ?s :q 'new' }")]).toEqual([0, 1]);
    expect(await values()).not.toContain("old");
  });

  it("lets an earlier reader finish, says that the bytes are still there, and clears them the next time", async () => {
    const folder = scratchFolder();
    const repository = await fourCommits({
      store: new SqliteStore(join(folder, ".quadlog/store.sqlite"), { lockTimeout: 50 }),
    });
    const reader = await repository.snapshot(1);
    expect((await repository.prune({ mode: "project-history" })).erased).toBe(false);
    expect(await collect(reader.match())).toHaveLength(6);
    await reader.close();
    expect(await repository.prune({ mode: "project-history" })).toMatchObject({ pruned: [], erased: true });
    expect(filesOf({ folder })).not.toContain("marker");
  });

  it("changes nothing when it is refused", async () => {
    const refuser = {
      handleState(state, commit) {
        if (state === "prepared" && commit.message.startsWith("Prune")) throw new CommitRefusedError("no");
      },
    };
    const repository = await fourCommits({ middlewares: [refuser] });
    await repository.tag("v1", 2);
    for (const [options, code] of [
      [{ boundary: 2 }, "invalid-option"],
      [{ mode: "all", boundary: 2 }, "invalid-option"],
      [{ mode: "project" }, "invalid-option"],
      [{ mode: "project-history", boundary: 9 }, "unknown-revision"],
      [{ mode: "project-history", boundary: 3 }, "revision-tagged"],
      [{}, "revision-tagged"],
      [{ mode: "project-history", boundary: 2, confirm: () => false }, "not-confirmed"],
      [{ mode: "delete-history", boundary: 2 }, "commit-refused"],
    ])
      expect(await failure(repository.prune(options))).toBe(code);
    expect(await failure(repository.restrictedTo({}).prune())).toBe("forbidden");
    expect(ordinals(await repository.log())).toEqual([4, 3, 2, 1]);
    expect(await failure((await newRepository({ store: new MemoryStore() })).prune())).toBe("unsupported-operation");
  });

  it("notices an edit of the data at the checkpoint, and does not prune it away", async () => {
    const store = new SqliteStore(join(scratchFolder(), "store.sqlite"));
    const repository = await fourCommits({ store });
    await repository.prune({ mode: "project-history", boundary: 3 });
    const transaction = await store.begin();
    transaction.snapshot.connection.exec("UPDATE quads SET o = s WHERE inserted = 1");
    await transaction.commit();
    expect((await repository.verify()).faults).toEqual(["commit 3: its statements do not hash to its digest"]);
    expect(await failure(repository.prune({ mode: "project-history" }))).toBe("verification-failed");
  });

  it("agrees with a replay of the commits that are left, over any series of commits and prunes", {
    timeout: 60_000,
  }, async () => {
    const statement = fc.tuple(fc.constantFrom("", ":g"), fc.nat(3)).map(([graph, n]) => `${graph} { :s :p ${n} }`);
    const change = fc.record({ action: fc.constantFrom("add", "add", "remove", "update"), statement });
    const cut = fc.record({ mode: fc.constantFrom("project-history", "delete-history"), back: fc.nat(3) });
    const steps = fc.array(fc.oneof({ arbitrary: change, weight: 4 }, cut), { minLength: 10, maxLength: 20 });
    async function check(series) {
      await using repository = await newRepository();
      const keysAt = async (at) => Array.from(await repository.statements({ at }), quadToKey);
      for (const { action, statement, mode, back } of series) {
        const log = await repository.log();
        if (action) await commitAll(repository, { [action]: statement });
        else if (back < log.length) {
          const [expected, state] = [[], new Set(mode === "project-history" ? await keysAt(log[back].ordinal) : [])];
          for (const { ordinal } of log.slice(0, back + 1).reverse()) {
            const { inserts, deletes } = await repository.changes(ordinal);
            for (const key of deletes.keys()) state.delete(key);
            for (const key of inserts.keys()) state.add(key);
            expected.push([ordinal, [...state].sort()]);
          }
          await repository.prune({ mode, boundary: log[back].ordinal });
          for (const [ordinal, keys] of expected) {
            await using snapshot = await repository.snapshot(ordinal);
            expect(await keysAt(ordinal)).toEqual(keys);
            expect((await snapshot.graphs()).reduce((sum, { size }) => sum + size, 0)).toBe(keys.length);
          }
          expect((await repository.verify()).faults).toEqual([]);
        }
      }
    }
    await fc.assert(fc.asyncProperty(steps, check), seeded(20));
  });
});
