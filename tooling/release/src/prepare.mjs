// The root's `prepare` script. npm runs it before it packs the root, which is how it installs from a git URL, and after
// `npm install` in a clone. It runs before anything is installed, so it imports nothing but Node and files beside it.
import { spawnSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { assembleRootPackage } from "./root-package.mjs";
import { ROOT } from "./workspace.mjs";

// pnpm runs it too, at the end of the install that the set-up starts.
const isPnpm = basename(process.env.npm_execpath ?? "").startsWith("pnpm");
// npm clones a git dependency into its cache, and runs this twice there.
const isThrowaway = ROOT.split(sep).includes("_cacache");

if (!isPnpm && !(isThrowaway && existsSync(join(ROOT, "dist")))) {
  const setup = [join(ROOT, "tooling/scripts/setup.mjs"), ...(isThrowaway ? ["--build-only"] : [])];
  const { status } = spawnSync(process.execPath, setup, { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
  assembleRootPackage(join(ROOT, "dist"));
  // npm would read all of it before packing.
  if (isThrowaway) rmSync(join(ROOT, "node_modules"), { recursive: true });
}
