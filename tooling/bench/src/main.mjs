import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const known = readdirSync(here("scenarios"))
  .filter((file) => file.endsWith(".mjs"))
  .map((file) => file.slice(0, -".mjs".length));

const USAGE = `usage: npm run bench -- [NAME…] [--size N] [--keep DIR] [--cpu]
  NAME        ${known.join(", ")}; all of them by default
  --size N    triples in the shop data, 1000000 by default
  --keep DIR  keep generated data there, and use it again
  --cpu       report CPU time in place of elapsed time, for a busy machine`;

function refuse(problem) {
  console.error(`error: ${problem}\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const [text, flag] = [{ type: "string" }, { type: "boolean" }];
  try {
    return parseArgs({ allowPositionals: true, options: { size: text, keep: text, cpu: flag, help: flag } });
  } catch (error) {
    return refuse(error.message);
  }
}

const { values, positionals } = readArguments();
if (values.help) {
  console.log(USAGE);
  process.exit(0);
}
const size = Number(values.size ?? 1_000_000);
if (!Number.isInteger(size) || size < 1000) refuse("--size takes a whole number, 1000 or more");
for (const name of positionals) if (!known.includes(name)) refuse(`there is no scenario "${name}"`);

const folder = values.keep ? resolve(values.keep) : mkdtempSync(join(tmpdir(), "quadlog-bench-"));
mkdirSync(folder, { recursive: true });
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${values.cpu ? "CPU" : "elapsed"} time`);

// Ctrl-C ends the running scenario, and this process lives on to remove the data.
process.on("SIGINT", () => {});
for (const name of positionals.length > 0 ? positionals : known) {
  // A process each, so that no scenario inherits another's heap or warmed-up code.
  const { status, signal } = spawnSync(process.execPath, [here("run-scenario.mjs"), name, size, folder], {
    stdio: "inherit",
    env: { ...process.env, QUADLOG_BENCH_CLOCK: values.cpu ? "cpu" : "elapsed" },
  });
  if (status !== 0) process.exitCode = 1;
  if (signal === "SIGINT") break;
}
if (!values.keep) rmSync(folder, { recursive: true });
