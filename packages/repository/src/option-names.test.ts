import { expect, it } from "vitest";
import { teardownRepository } from "./index.js";
import { commitAll, newRepository } from "./repository.fixture.js";

const add = "<urn:a> <urn:p> 3 .";

it.each([
  ["commit", (repository) => repository.commit({ add }, { dryrun: true }), "It is spelt dryRun."],
  ["update", (repository) => repository.update("CLEAR ALL", { "dry-run": true }), "It is spelt dryRun."],
  ["revert", (repository) => repository.revert("HEAD", { expected: 1 })],
  ["a transaction's commit", async (repository) => (await repository.begin()).commit({ mesage: "x" })],
  ["query", (repository) => repository.query("ASK {}", { revision: 1 }), "A revision is given as at."],
  ["blame", (repository) => repository.blame("urn:a", "HEAD~1"), "Pass a revision as { at }."],
  ["prune, with a misspelt boundary", (repository) => repository.prune({ before: 2 })],
  ["prune, which has no dry run", (repository) => repository.prune({ dryRun: true })],
  ["teardown, which has no dry run", (repository) => teardownRepository(repository.folder, { dryRun: true })],
])("refuses an option that it would otherwise ignore: %s", async (_, call, hint = undefined) => {
  const repository = await newRepository();
  await commitAll(repository, { add: ":a :p 1 ." }, { add: ":a :p 2 ." });
  await expect(call(repository)).rejects.toMatchObject({ code: "invalid-option", hint });
  expect((await repository.log()).map(({ ordinal }) => ordinal)).toEqual([2, 1]);
});
