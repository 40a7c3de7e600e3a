// Installs and builds the workspace with nothing but Node and npm. Both steps are skipped when nothing changed.
// With --build-only it leaves SQLite uncompiled, for a clone that is packed and thrown away.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("../..", import.meta.url)));

// npm hands its flags to scripts, and those of `npm install --global --omit=dev` are not meant for the workspace.
const FOREIGN = /^npm_config_(?:global|location|prefix|omit|only|production|dry_run)$/i;
const inherited = Object.entries(process.env).filter(([name]) => !FOREIGN.test(name));
const env = { ...Object.fromEntries(inherited), TURBO_TELEMETRY_DISABLED: "1" };

function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: ["ignore", 2, 2], env });
  if (status !== 0) process.exit(status ?? 1);
}

// What `npm install` leaves here has none of the workspace's links.
if (existsSync("node_modules/.package-lock.json")) rmSync("node_modules", { recursive: true });

const installedLock = "node_modules/.pnpm/lock.yaml";
if (!existsSync(installedLock) || !readFileSync(installedLock).equals(readFileSync("pnpm-lock.yaml"))) {
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
  const scope = process.argv.includes("--build-only") ? " --ignore-scripts --filter . --filter @quadlog/cli..." : "";
  console.error("Installing. Where SQLite has to be compiled, this takes a few minutes.");
  run(`npx --yes ${packageManager} install --frozen-lockfile --prod=false --config.confirmModulesPurge=false${scope}`);
}
run("npm run --silent build");
