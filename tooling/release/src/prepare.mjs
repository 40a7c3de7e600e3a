// The root's `prepare` script. npm runs it before it packs the root, which is how it installs from a git URL, and after
// `npm install` in a clone. It runs before anything is installed, so it imports nothing but Node and files beside it.
import { spawnSync } from "node:child_process";
import { existsSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { assembleRootPackage } from "./root-package.mjs";
import { ROOT } from "./workspace.mjs";

// pnpm runs it too, at the end of the install that the set-up starts.
const isPnpm = basename(process.env.npm_execpath ?? "").startsWith("pnpm");
// npm clones a git dependency into its cache, and runs this twice there.
const isThrowaway = ROOT.split(sep).includes("_cacache");

// With --global, npm's install inside that clone is global too. It puts a link to the clone in the place of the package,
// and would leave that link dangling. Failing makes npm take it back.
const globalFolder = join(process.env.npm_config_global_prefix ?? "", "lib/node_modules/quadlog");
if (isThrowaway && existsSync(globalFolder) && realpathSync(globalFolder) === realpathSync(ROOT)) {
  console.error("To install Quadlog globally from git, add a flag: npm install --global --install-links URL");
  process.exit(1);
}

// With no lock file, a later `npm install` would start from pnpm's links, take each dependency for a project of the user's,
// and try to install its development tools. Git ignores this empty one.
const npmLock = join(ROOT, "package-lock.json");
if (isPnpm && !existsSync(npmLock)) writeFileSync(npmLock, '{ "lockfileVersion": 3, "packages": { "": {} } }\n');

if (!isPnpm && !(isThrowaway && existsSync(join(ROOT, "dist")))) {
  const setup = [join(ROOT, "tooling/scripts/setup.mjs"), ...(isThrowaway ? ["--build-only"] : [])];
  const { status } = spawnSync(process.execPath, setup, { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
  assembleRootPackage(join(ROOT, "dist"));
  // npm would read all of it before packing.
  if (isThrowaway) rmSync(join(ROOT, "node_modules"), { recursive: true });
}
