import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../run.mjs";
import { readManifest } from "../workspace.mjs";

/** An empty project of a user's. */
export function newProject(folder, fields = {}) {
  mkdirSync(folder, { recursive: true });
  const manifest = { name: "user", private: true, type: "module", ...fields };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  return folder;
}

/** Runs `npm install`. The first install that builds SQLite keeps the result, and later ones find it as a prebuilt binary. */
export class Installer {
  #prebuilds;

  constructor(prebuilds) {
    mkdirSync(prebuilds, { recursive: true });
    this.#prebuilds = prebuilds;
  }

  install(project, ...args) {
    const env = { npm_config_better_sqlite3_local_prebuilds: this.#prebuilds };
    run(project, "npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...args], env);
    this.keepSqlite(join(project, "node_modules/better-sqlite3"));
  }

  /** The name holds the version, so a build is never taken for another version's. */
  keepSqlite(folder) {
    const addon = "build/Release/better_sqlite3.node";
    if (!existsSync(join(folder, addon))) return;
    const { versions, platform, arch } = process;
    const name = `better-sqlite3-v${readManifest(folder).version}-node-v${versions.modules}-${platform}-${arch}.tar.gz`;
    if (!existsSync(join(this.#prebuilds, name))) run(folder, "tar", ["-czf", join(this.#prebuilds, name), addon]);
  }
}
