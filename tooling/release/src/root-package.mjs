import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import pnpmfile from "../../../.pnpmfile.cjs";
import { publicEntryPoints, publicPackages } from "./workspace.mjs";

/**
 * Makes the content of the package `quadlog`, which is all the built packages in one. npm installs one package from a
 * git URL, and would look for the others in the registry. They stay whole, in a `node_modules` of their own, where they
 * find each other and their workers as they do when installed apart. `quadlog/NAME` leads to `@quadlog/NAME`.
 */
export function assembleRootPackage(target) {
  rmSync(target, { recursive: true, force: true });
  for (const found of publicPackages()) {
    const { folder, manifest, name } = found;
    const copy = join(target, "node_modules", name);
    for (const path of manifest.files) cpSync(join(folder, path), join(copy, path), { recursive: true });
    write(join(copy, "package.json"), JSON.stringify(pnpmfile.hooks.beforePacking(manifest), null, 2));

    for (const { id, specifier, types } of publicEntryPoints(found)) {
      const hasDefault = /^export (?:default |\{[^}]*\bdefault\s*[,}])/m.test(readFileSync(types, "utf8"));
      const text = ["*", ...(hasDefault ? ["{ default }"] : [])].map((what) => `export ${what} from "${specifier}";`);
      for (const ending of [".js", ".d.ts"]) write(join(target, id + ending), text.join("\n"));
    }
  }
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${text}\n`);
}
