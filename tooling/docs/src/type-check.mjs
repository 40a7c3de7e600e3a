import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@quadlog/test-support";
import { ROOT } from "./pages.mjs";

export const TSC = join(ROOT, "node_modules/typescript/bin/tsc");

const TSCONFIG = {
  extends: join(ROOT, "tsconfig.base.json"),
  compilerOptions: {
    rootDir: ".",
    noEmit: true,
    declaration: false,
    checkJs: true,
    noImplicitAny: false,
    useUnknownInCatchVariables: false,
    moduleDetection: "force",
    typeRoots: [join(ROOT, "node_modules/@types")],
  },
  include: ["*.mjs", "*.mts"],
  exclude: [],
};

/** Type errors in programs. Running one would not show a renamed option, which JavaScript passes over. */
export function typeErrors(blocks) {
  const files = blocks.map(({ language, body }, index) => [`${index}.m${language}`, body]);
  const folder = scratchFolder({ ...Object.fromEntries(files), "tsconfig.json": JSON.stringify(TSCONFIG) });
  symlinkSync(join(ROOT, "tooling/docs/node_modules"), join(folder, "node_modules"));
  const { stdout, stderr } = spawnSync(process.execPath, [TSC, "--pretty", "false"], { cwd: folder, encoding: "utf8" });
  return (stdout + stderr).split(/\n(?! )/).flatMap((error) => {
    const [, index, line, message] = /^(\d+)\.m[jt]s\((\d+),\d+\): error (.*)/s.exec(error) ?? [];
    if (!message) return error ? [error] : [];
    const isUndeclared = /^TS(2304|2552|18004):/.test(message) && blocks[index].noRun;
    return isUndeclared || /^TS2307: [^']*'\./.test(message)
      ? []
      : [`${blocks[index].place}, line ${line}: ${message}`];
  });
}
