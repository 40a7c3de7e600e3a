import { appendFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { openRepository } from "@quadlog/repository";
import { expect, it, vi } from "vitest";
import { BOOKS, newTeam, SETTINGS } from "../hosting/hosting.fixture.js";
import { newServer } from "../server.fixture.js";

it("tells the log, and not the client, what is wrong with the server's own files", async () => {
  const log = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const { ada, root } = await newTeam({ logLevel: "warn" });
  await ada.must("POST", "/system/accounts/ada/repositories", { name: "gone" });
  await ada.must("POST", "/system/accounts/ada/repositories", { name: "broken" });
  rmSync(join(root, "ada/gone"), { recursive: true });
  appendFileSync(join(root, "ada/broken/manifest/service.ttl"), 'oops "hunter2" .');
  await ada.update(BOOKS, "INSERT DATA { :a :p 1 }");
  expect((await ada.get(`${SETTINGS}/revisions`)).text).toMatch(/^\w{64}\n$/);
  expect(log.mock.calls).toEqual([]);

  const answers = [await ada.get("/ada/gone/summary"), await ada.get("/ada/broken/summary")];
  const logged = log.mock.calls.join();
  log.mockRestore();
  for (const { json, text } of answers) {
    expect(json).toMatchObject({ status: 500, code: "repository-unavailable" });
    expect(text).not.toMatch(new RegExp(`${basename(root)}|hunter2|service.ttl`));
  }
  expect(logged).toMatch(/ada\/gone.*ada\/broken\/manifest\/service.ttl/s);
});

it("names no file of a broken source, or one that a middleware cannot read", async () => {
  const { ada, root } = await newTeam();
  await ada.must("POST", "/system/accounts/ada/repositories", { name: "copy", class: "text", source: "books" });
  appendFileSync(join(root, "ada/books/manifest/service.ttl"), "oops");
  // The writing thread has the source's manifest from before, and a reading one has not.
  const copied = await ada.get("/ada/copy/summary");
  expect([copied.json.code, copied.text.includes("service.ttl")]).toEqual(["source-missing", false]);

  const middleware = `import fs from "node:fs";
    export default { type: "urn:M", create: () => ({ handleState: () => void fs.readFileSync("secret-place") }) };`;
  const { update } = await newServer({
    files: { "m.mjs": middleware },
    middlewares: '[ a <urn:M> ; ql:module "./m.mjs" ]',
  });
  const { json, text } = await update("INSERT DATA { :a :p 1 }");
  expect([json.status, json.code, text.includes("secret-place")]).toEqual([500, "middleware-failed", false]);
});

it("names no file when the store is locked", async () => {
  const { folder, update } = await newServer({ lockTimeout: 0 });
  await using repository = await openRepository(folder, { onNoChange: "skip" });
  let answer: { json: object; text: string };
  const holdingTheLock = async () => {
    answer = await update("INSERT DATA { :a :p 1 }");
    throw new Error("enough");
  };
  await expect(repository.commit(holdingTheLock)).rejects.toThrow("enough");
  expect(answer.json).toMatchObject({ status: 503, code: "store-locked" });
  expect(answer.text).not.toContain(basename(folder));
});

it("says where to go from a repository's bare address, and what plain data lacks", async () => {
  const { get, post, folder } = await newServer();
  expect((await get(`/local/${basename(folder)}`)).json.hint).toContain(`/local/${basename(folder)}/sparql`);
  expect((await post("/commits", ":a :p 1 .")).json).toMatchObject({
    status: 400,
    hint: expect.stringContaining("action"),
  });
});
