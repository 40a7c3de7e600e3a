import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Makes `folder` hold `reports` (file name to text) and nothing else. */
export function writeReports(folder, reports) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(reports)) writeFileSync(join(folder, name), text);
}

/** The diff from the reports in one folder to those in another, which is empty when they are the same. */
export function difference(kept, current) {
  const { status, stdout, stderr, error } = spawnSync(
    "git",
    ["diff", "--no-index", "--no-color", "--no-ext-diff", kept, current],
    { encoding: "utf8", maxBuffer: 1 << 26 },
  );
  if (status !== 0 && !stdout) throw error ?? new Error(stderr);
  return stdout;
}
