import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { scratchFolder } from "@quadlog/test-support";
import { onTestFinished } from "vitest";
import { ROOT } from "./pages.mjs";
import { Ports } from "./ports.mjs";

export const QUADLOG = join(ROOT, "apps/cli/bin/quadlog.js");
/** Where a page's output says that the reader stands. */
const HOME = "/home/you";
/** What installing or trying an example leaves in its folder. */
const LEFT_OVER = new Set(["node_modules", ".quadlog", "public"]);

/** A reader's shell in a new folder, or in a copy of `example`, with `quadlog` on its path and the packages installed. */
export class Shell {
  #scratch = realpathSync(scratchFolder({ "bin/quadlog": `#!/bin/sh\nexec node "${QUADLOG}" "$@"\n` }));
  #home = join(this.#scratch, "you");
  #ports = new Ports();
  #servers = [];
  #status = 0;
  #env = {
    PATH: [join(this.#scratch, "bin"), dirname(process.execPath), process.env.PATH].join(delimiter),
    HOME: this.#home,
    PWD: this.#home,
    QUADLOG_AUTHOR: "Ada",
  };

  constructor(example) {
    chmodSync(join(this.#scratch, "bin/quadlog"), 0o755);
    symlinkSync(join(example ?? join(ROOT, "tooling/docs"), "node_modules"), join(this.#scratch, "node_modules"));
    if (example) cpSync(example, this.#home, { recursive: true, filter: (path) => !LEFT_OVER.has(basename(path)) });
    else mkdirSync(this.#home);
    onTestFinished(() => Promise.all([this.#stopServers(), this.#ports.close()]));
  }

  get folder() {
    return this.#env.PWD;
  }

  async write(path, content) {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), await this.#ports.toReal(content));
  }

  /** Gives the status, and both streams as `output`. A server's port is taken to be the one in `shown`. */
  async run(command, shown = "") {
    const real = await this.#ports.toReal(command);
    let output = "";
    if (command === "kill %1") await this.#stopServers();
    else if (command.endsWith(" &")) output = await this.#start(real.slice(0, -2), shown);
    else output = await this.#finish(real);
    return { status: this.#status, output: this.#ports.toPage(output.replaceAll(this.#home, HOME)) };
  }

  #bash(script) {
    const options = { cwd: this.folder, env: this.#env, stdio: ["ignore", "pipe", "inherit"] };
    return spawn("bash", ["--norc", "-c", `exec 2>&1\n${script}`], options);
  }

  async #finish(command) {
    // Each command has a bash of its own, and hands its variables, functions and folder to the next.
    const state = join(this.#scratch, "state");
    const child = this.#bash(`trap 'env -0 >"${state}"' EXIT; set -a -o pipefail; (exit ${this.#status})\n${command}`);
    const [output, [status]] = await Promise.all([text(child.stdout), once(child, "close")]);
    const variables = readFileSync(state, "utf8").split("\0").filter(Boolean);
    this.#env = Object.fromEntries(variables.map((variable) => variable.split(/=(.*)/s)));
    this.#status = status;
    return output;
  }

  async #start(command, shown) {
    const child = this.#bash(`exec env ${command} --port 0`);
    const ended = once(child, "close");
    this.#servers.push({ child, ended });
    const [line] = await Promise.race([once(createInterface(child.stdout), "line"), ended]);
    this.#ports.learn(shown, String(line));
    this.#status = 0;
    return `${line}\n`;
  }

  async #stopServers() {
    const servers = this.#servers.splice(0);
    for (const { child } of servers) child.kill();
    await Promise.all(servers.map(({ ended }) => ended));
    this.#status = 0;
  }
}
