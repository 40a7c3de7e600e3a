// The long runs. docs/reliability.md says what each one checks.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { SEED } from "./random.mjs";

const RUNS = {
  kills: async () => (await import("./kills/kills.mjs")).runKills,
  crowd: async () => (await import("./crowd/crowd.mjs")).runCrowd,
  soak: async () => (await import("./soak/soak.mjs")).runSoak,
};
const USAGE = `usage: npm run faults -- [${Object.keys(RUNS).join(" | ")}]... [--count N] [--seconds N] [--rate N] [--kind KIND]...`;

function readArguments() {
  const text = { type: "string" };
  const options = { count: text, seconds: text, rate: text, kind: { ...text, multiple: true } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const { kind: kinds, ...amounts } = values;
  const numbers = Object.entries(amounts).map(([name, value]) => [name, Number(value)]);
  for (const [name, value] of numbers) if (!(value > 0)) throw new Error(`--${name} takes a positive number`);
  for (const name of positionals) if (!Object.hasOwn(RUNS, name)) throw new Error(`there is no run called ${name}`);
  return [positionals.length > 0 ? positionals : Object.keys(RUNS), { ...Object.fromEntries(numbers), kinds }];
}

let names, options;
try {
  [names, options] = readArguments();
} catch (error) {
  console.error(`${error.message}\n${USAGE}`);
  process.exit(2);
}
// Exiting, unlike dying of the signal, takes the child processes along.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(130));

let told = performance.now();
function onProgress(figures) {
  if (performance.now() - told < 30_000) return;
  told = performance.now();
  console.error(JSON.stringify(figures));
}

for (const name of names) {
  const folder = mkdtempSync(join(tmpdir(), `quadlog-${name}-`));
  console.error(`${name}, with seed ${SEED}, in ${folder}, which is kept if the run fails`);
  const figures = await (await RUNS[name]())(folder, { ...options, seed: SEED, onProgress });
  console.log(JSON.stringify({ [name]: figures }, null, 2));
  rmSync(folder, { recursive: true });
}
