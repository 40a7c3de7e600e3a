// Installs Quadlog outside the checkout in each way that a user does, and uses it. See CONTRIBUTING.md.
import assert from "node:assert/strict";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { run } from "../run.mjs";
import { faultsOf, packAll } from "../tarballs.mjs";
import { entryPoints, publicEntryPoints, ROOT } from "../workspace.mjs";
import { BROWSER_PACKAGES, tryInBrowser } from "./browser.mjs";
import { installAlone, installCompilers, tryImports } from "./imports.mjs";
import { Installer, newProject } from "./npm.mjs";
import { tryCommand, tryLibrary, tryMiddlewarePackage } from "./product.mjs";

const { values, positionals } = parseArgs({ options: { "reuse-sqlite": { type: "boolean" } }, allowPositionals: true });
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "quadlog-release-")));
const installer = new Installer(join(scratch, "prebuilds"));
if (values["reuse-sqlite"]) installer.keepSqlite(join(ROOT, "node_modules/better-sqlite3"));

const packages = packAll(join(scratch, "packed"));
const libraries = packages.filter((found) => entryPoints(found).length > 0);
const compilers = installCompilers(installer, join(scratch, "compilers"));
const stamp = join(
  scratch,
  run(scratch, "npm", ["pack", "--silent", join(ROOT, "examples/middleware-package")]).trim(),
);
const gitUrl = `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}#${run(ROOT, "git", ["rev-parse", "HEAD"]).trim()}`;
if (run(ROOT, "git", ["status", "--porcelain"])) console.log("The trials of git see only what is committed.");

async function tryProject(project, from) {
  const command = join(project, "node_modules/.bin/quadlog");
  await tryCommand(command, project);
  tryMiddlewarePackage(command, project);
  tryLibrary(project, from);
}

const TRIALS = {
  async publint() {
    const faults = await Promise.all(packages.map(({ tarball }) => faultsOf(tarball)));
    assert.deepEqual(
      faults.flatMap((list, at) => list.map((fault) => `${packages[at].name}: ${fault}`)),
      [],
    );
  },
  async git(folder) {
    installer.install(newProject(folder), gitUrl, stamp);
    await tryProject(folder, (id) => (id === "repository" ? "quadlog" : `quadlog/${id}`));
    tryImports(
      folder,
      ["quadlog", ...libraries.flatMap(publicEntryPoints).map(({ id }) => `quadlog/${id}`)],
      compilers,
    );
  },
  async "git-global"(folder) {
    const prefix = join(folder, "prefix");
    const project = newProject(join(folder, "project"));
    installer.install(project, "--global", "--prefix", prefix, "--install-links", gitUrl);
    installer.install(project, stamp);
    await tryCommand(join(prefix, "bin/quadlog"), project);
    tryMiddlewarePackage(join(prefix, "bin/quadlog"), project);
  },
  async tarballs(folder) {
    installer.install(newProject(folder), ...packages.map(({ tarball }) => tarball), stamp);
    await tryProject(folder, (id) => `@quadlog/${id}`);
  },
  async browser(folder) {
    const wanted = packages.filter(({ name }) => BROWSER_PACKAGES.includes(name));
    installer.install(newProject(folder), ...wanted.map(({ tarball }) => tarball));
    await tryInBrowser(folder);
  },
};
for (const found of libraries) {
  const specifiers = entryPoints(found).map(({ specifier }) => specifier);
  TRIALS[`alone-${found.id}`] = (folder) =>
    tryImports(installAlone(installer, folder, found, packages), specifiers, compilers);
}

const chosen = positionals.length > 0 ? positionals : Object.keys(TRIALS);
let failed = 0;
for (const name of chosen) {
  const start = Date.now();
  try {
    assert(Object.hasOwn(TRIALS, name), `The trials are ${Object.keys(TRIALS).join(", ")}.`);
    await TRIALS[name](join(scratch, name));
    console.log(`ok      ${name} (${Math.round((Date.now() - start) / 1000)} s)`);
    rmSync(join(scratch, name), { recursive: true, force: true });
  } catch (error) {
    failed++;
    console.log(`FAILED  ${name}\n${error.stack}\n`);
  }
}
console.log(`${chosen.length - failed} passed, ${failed} failed`);
if (failed === 0) rmSync(scratch, { recursive: true });
else console.log(`What failed is left in ${scratch}.`);
process.exitCode = failed > 0 ? 1 : 0;
