import { expect, it } from "vitest";
import { defineMiddleware } from "./index.js";
import { newRepository } from "./repository.fixture.js";

const add = "<x:a> <x:p> 2 .";
const bytes = Buffer.from("ASK {}");

it.each([
  ["a message in place of the options", "invalid-option", (it) => it.commit({ add }, "Second")],
  ["a message among the actions", "invalid-changeset", (it) => it.commit({ add, message: "Second" })],
  ["a query as bytes", "invalid-option", (it) => it.query(bytes)],
  ["no update", "invalid-option", (it) => it.update()],
  ["a patch as bytes", "invalid-option", (it) => it.patch(bytes)],
  ["no rules", "invalid-option", (it) => it.infer()],
  ["no commit to revert", "unknown-revision", (it) => it.revert()],
  ["a tag with no name", "invalid-tag", (it) => it.tag()],
  ["a view with no name", "invalid-view", (it) => it.views.save(undefined, { text: "ASK {}" })],
])("refuses %s, and changes nothing", async (_, code, call) => {
  const repository = await newRepository();
  await repository.commit({ add: "<x:a> <x:p> 1 ." });
  await expect(call(repository)).rejects.toMatchObject({ code });
  expect([(await repository.log()).length, await repository.tags(), await repository.views.list()]).toEqual([
    1,
    [],
    [],
  ]);
});

it("tells a middleware's definition from a middleware", async () => {
  const definition = defineMiddleware({ type: "urn:x", create: () => ({ handleState() {} }) });
  const repository = await newRepository({ middlewares: [definition] });
  await expect(repository.commit({ add })).rejects.toMatchObject({ code: "invalid-middleware" });
});
