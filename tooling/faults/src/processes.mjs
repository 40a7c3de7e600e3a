import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export const BIN = fileURLToPath(new URL("../../../apps/cli/bin/quadlog.js", import.meta.url));

const running = new Set();
process.on("exit", () => {
  for (const child of running) child.kill("SIGKILL");
});

/** Starts a program. `lines(n)` reads its descriptor n, of which 3 is the witness's. Disposing of it kills it. */
export function start([program, ...args], { env, ...options } = {}) {
  const child = spawn(program, args, {
    stdio: ["pipe", "pipe", "pipe", "pipe"],
    env: { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined, QUADLOG_WITNESS: "3", ...env },
    ...options,
  });
  running.add(child);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  child.stdin.on("error", () => {});
  child.stdio[3].resume();
  const ended = once(child, "close").then(([status, signal]) => {
    running.delete(child);
    return { status, signal, ...output };
  });
  const lines = (descriptor) => createInterface({ input: child.stdio[descriptor] });

  /** The match of the first such line. It fails if the program ends before. */
  function said(descriptor, pattern) {
    return new Promise((resolve, reject) => {
      lines(descriptor).on("line", (line) => pattern.test(line) && resolve(pattern.exec(line)));
      ended.then((end) => reject(new Error(`it ended without saying ${pattern}: ${JSON.stringify(end)}`)));
    });
  }
  function kill(signal = "SIGKILL") {
    child.kill(signal);
    return ended;
  }
  return { pid: child.pid, stdin: child.stdin, ended, lines, said, kill, [Symbol.asyncDispose]: () => kill() };
}

/** `before` is a program that runs Node in its turn, and `node` has Node's own options. */
export function startQuadlog(folder, args, { before = [], node = [], ...options } = {}) {
  return start([...before, process.execPath, ...node, BIN, ...(folder ? ["-C", folder] : []), ...args], options);
}

/** Runs the command to its end. */
export function quadlog(folder, args, { input = "", ...options } = {}) {
  const command = startQuadlog(folder, args, options);
  command.stdin.end(input);
  return command.ended;
}

export async function startServer(folder, args = [], options = {}) {
  const server = startQuadlog(folder, ["serve", "--port", "0", "--author", "server", ...args], options);
  const [, url] = await server.said(1, /^listening on (\S+)/);
  return { ...server, url };
}
