import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { scratchFolder } from "@quadlog/test-support";
import { describe, expect, it, onTestFinished } from "vitest";
import { BIN, repository } from "../cli.fixture.js";

const ODD = "odd $(touch ran) `touch ran` it's *.ttl";

/** How each shell starts, and the line that its user puts in a start-up file. */
const SHELLS = {
  bash: ["bash --norc -i", 'eval "$(quadlog completion bash)"'],
  zsh: ["zsh -f -i", 'autoload -U compinit; compinit -u -D; eval "$(quadlog completion zsh)"'],
  fish: ["fish --no-config -i", "quadlog completion fish | source"],
};

/** What is typed before Tab and Enter, and the arguments that the command then gets. */
const CASES = [
  ["expo", ["export"]],
  ["commit --dry", ["commit", "--dry-run"]],
  ["export --format=tur", ["export", "--format=turtle"]],
  ["serve --limit body", ["serve", "--limit", "body-size="]],
  ["commit --add od", ["commit", "--add", ODD]],
  ["convert --output=od", ["convert", `--output=${ODD}`]],
  ["backup my", ["backup", expect.stringMatching(/^my folder\/?$/)]],
  ["log -C 'my folder' --at rel", ["log", "-C", "my folder", "--at", "release/1@x"]],
  ["blame od", ["blame", "od"]],
];

/** Completes with the real command, and only notes the arguments of any other call. */
const COMMAND = `#!/bin/sh
[ "$1" = completion ] && exec "$NODE" "$QUADLOG" "$@"
printf '%s\\t' "$@" >> "$HOME/calls"; echo >> "$HOME/calls"
`;

describe.each(Object.entries(SHELLS))("%s", (shell, [start, setUp]) => {
  // Util-linux's script gives the shell a terminal. CI installs both, so there their absence is a failure.
  const isMissing = [shell, "script"].some((program) => spawnSync(program, ["--version"]).status !== 0);
  if (isMissing && !process.env.CI) return it.todo(`skipped: needs ${shell}, and script from util-linux`);

  it("completes what is typed at its prompt, and runs no part of a name", { timeout: 180_000 }, async () => {
    const { folder, commit, succeed } = repository({ [ODD]: "", "my file": "" });
    commit("add", ":a :p 1 .");
    succeed(["tag", "release/1@x"]);
    succeed(["backup", "my folder"]);
    const home = scratchFolder({ quadlog: COMMAND, calls: "" });
    chmodSync(join(home, "quadlog"), 0o755);
    const env = {
      PATH: home + delimiter + process.env.PATH,
      HOME: home,
      TERM: "dumb",
      NODE: process.execPath,
      QUADLOG: BIN,
    };
    const terminal = spawn("script", ["-qec", start, "/dev/null"], {
      cwd: folder,
      env,
      stdio: ["pipe", "ignore", "ignore"],
    });
    onTestFinished(() => void terminal.kill("SIGKILL"));
    const lines = [setUp, ...CASES.map(([typed]) => `quadlog ${typed}\t`), "exit"];
    terminal.stdin.write(lines.map((line) => `${line}\n`).join(""));
    await once(terminal, "exit");

    const calls = readFileSync(join(home, "calls"), "utf8").split("\t\n").slice(0, -1);
    expect(calls.map((call) => call.split("\t"))).toEqual(CASES.map(([, words]) => words));
    expect(existsSync(join(folder, "ran"))).toBe(false);
  });
});
