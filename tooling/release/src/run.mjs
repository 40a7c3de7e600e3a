import { spawnSync } from "node:child_process";

/** Runs a program to its end, and gives what it printed to stdout. A failure throws, with all that it printed. */
export function run(cwd, program, args, env = {}) {
  const { status, signal, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (status === 0) return stdout;
  const output = error?.message ?? stdout + stderr;
  throw new Error(`${program} ${args.join(" ")} ended with ${status ?? signal} in ${cwd}:\n${output}`);
}
