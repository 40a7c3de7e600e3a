import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../run.mjs";
import { ROOT, readManifest } from "../workspace.mjs";
import { newProject } from "./npm.mjs";

/** Installs the oldest TypeScript that we support and our own, apart from any project, and gives their commands. */
export function installCompilers(installer, folder) {
  const ranges = { oldest: "^5.9", own: readManifest(ROOT).devDependencies.typescript };
  return Object.entries(ranges).map(([name, range]) => {
    installer.install(newProject(join(folder, name)), `typescript@${range}`);
    return join(folder, name, "node_modules/.bin/tsc");
  });
}

/** Imports each specifier in a project, and type-checks that with every declaration that it reaches. */
export function tryImports(project, specifiers, compilers) {
  const imports = specifiers.map((specifier, at) => `import * as entry${at} from "${specifier}";\n`).join("");
  const program = `${imports}console.log(JSON.stringify([${specifiers.map((_, at) => `Object.keys(entry${at}).length`)}]));\n`;
  writeFileSync(join(project, "imports.js"), program);
  const counts = JSON.parse(run(project, process.execPath, ["imports.js"]));
  for (const [at, count] of counts.entries()) assert(count > 0, `${specifiers[at]} exports nothing`);

  // No `types` and no DOM: what the declarations need, the packages must bring.
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    noEmit: true,
    module: "nodenext",
    lib: ["es2023"],
    types: [],
  };
  writeFileSync(join(project, "imports.ts"), imports);
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["imports.ts"] }));
  for (const tsc of compilers) run(project, tsc, ["--project", "."]);
}

/**
 * A project with one package. npm finds the others that it needs in their tarballs, and nests every dependency below
 * its user, so that no package finds one that another has brought.
 */
export function installAlone(installer, folder, found, packages) {
  const others = packages.filter((other) => other !== found);
  const overrides = Object.fromEntries(others.map(({ name, tarball }) => [name, `file:${tarball}`]));
  const project = newProject(folder, { overrides });
  installer.install(project, "--install-strategy=nested", "--ignore-scripts", found.tarball);
  return project;
}
