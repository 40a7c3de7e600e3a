import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { repository } from "./cli.fixture.js";

const triple = "<urn:a> <urn:p> 1 .\n";

it("never writes over a store, wherever it is", () => {
  const { commit, folder, json, run } = repository({ "a.ttl": triple });
  commit("add", triple);
  copyFileSync(join(folder, ".quadlog/store.sqlite"), join(folder, "data"));
  for (const args of [
    ["export", "-o", ".quadlog/store.sqlite"],
    ["convert", "a.ttl", "-o", "data"],
  ])
    expect(run([...args, "--format", "turtle"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("database"),
    });
  expect(json(["verify"])).toMatchObject({ ok: true, commits: 1 });
});

it("wants --format for an extension that names no RDF format", () => {
  const { commit, folder, run, succeed } = repository({ "a.ttl": triple });
  commit("add", triple);
  expect(run(["export", "-o", "a.csv.gz"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(".csv is not"),
  });
  expect(run(["convert", "a.ttl", "-o", "a.jsnold"]).status).toBe(2);
  expect(existsSync(join(folder, "a.jsnold"))).toBe(false);
  succeed(["export", "-o", "release-1.0"]);
  succeed(["export", "-o", "a.csv", "--format", "turtle"]);
  for (const name of ["release-1.0", "a.csv"]) expect(readFileSync(join(folder, name), "utf8")).toBe(triple);
});
