// Rewrites the reports in api/ from the built workspace. With --check it changes nothing, and fails if they differ.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { ROOT } from "../workspace.mjs";
import { cliReport } from "./cli.mjs";
import { difference, writeReports } from "./compare.mjs";
import { httpReport } from "./http.mjs";
import { packageReports } from "./packages.mjs";

const { check } = parseArgs({ options: { check: { type: "boolean" } } }).values;
const kept = join(ROOT, "api");
const scratch = mkdtempSync(join(tmpdir(), "quadlog-api-"));
try {
  const reports = {
    ...packageReports(scratch),
    "command-line.md": await cliReport(),
    "http.md": await httpReport(scratch),
  };
  const current = check ? join(scratch, "current") : kept;
  writeReports(current, reports);
  const diff = check && difference(kept, current);
  if (diff) {
    console.error(`${diff}\nThe public API has changed. If that is meant, run "npm run api" and add a changeset.`);
    process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
