import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describeShared, sharedPath } from "@quadlog/test-support";
import Database from "better-sqlite3";
import { Parser, termToId } from "n3";
import { expect, it } from "vitest";
import { repository } from "./cli.fixture.js";

const fileOf = (release) => sharedPath("data/schemaorg", `${release}.ttl.gz`);
// Read by another parser than ours. The releases have no blank nodes.
const statements = (text) => [...new Set(new Parser().parse(text).map((quad) => termToId(quad)))].sort().join("\n");
const original = (release) => statements(gunzipSync(readFileSync(fileOf(release))).toString());

describeShared("twelve releases of schema.org", { needs: "data/schemaorg" }, () => {
  it("are committed as their differences, and each comes back", () => {
    const { folder, json, succeed, run } = repository();
    const rows = readFileSync(sharedPath("data/schemaorg/expected.tsv"), "utf8")
      .trim()
      .split("\n")
      .slice(1)
      .map((row) => row.split("\t"));
    const ordinals = rows.map(([release, , inserted, deleted]) => {
      const result = json(["commit", "--sync", fileOf(release), "-m", release]);
      expect(result).toMatchObject({
        changed: release !== "27.01",
        inserted: Number(inserted),
        deleted: Number(deleted),
      });
      return result.ordinal;
    });
    expect(json(["log"])).toHaveLength(11);
    rows.forEach(([release], at) => {
      expect(statements(succeed(["export", "--at", String(ordinals[at])])) === original(release), release).toBe(true);
    });
    expect(json(["diff", "--files", fileOf("29.0"), fileOf("30.0")])).toMatchObject({ inserted: 809, deleted: 59 });

    succeed(["revert", "HEAD"]);
    expect(statements(succeed(["export", "--format", "ntriples"])) === original("29.0")).toBe(true);
    expect(json(["verify"])).toEqual({ ok: true, commits: 12, statements: 17_199, faults: [] });

    new Database(join(folder, ".quadlog/store.sqlite"))
      .exec("UPDATE quads SET o = s WHERE (g, s, p, o) = (SELECT g, s, p, o FROM quads LIMIT 1)")
      .close();
    expect(run(["verify"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("in the data, but not in the history"),
    });
  }, 600_000);
});
