import { renameSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { workplace } from "../cli.fixture.js";

it("restores as its help says: by backing the backup up into the repository's place", () => {
  const { folder, succeed, json } = workplace();
  succeed(["init", "live"]);
  const { id } = json(["-C", "live", "update", "INSERT DATA { <urn:a> <urn:p> 1 }"]);
  expect(succeed(["-C", "live", "backup", "monday"])).toContain("to the folder");
  renameSync(join(folder, "live"), join(folder, "damaged"));
  expect(json(["-C", "monday", "backup", "live"])).toMatchObject({ id, ordinal: 1 });
  expect(json(["-C", "live", "verify"])).toMatchObject({ ok: true, commits: 1, statements: 1 });
});
