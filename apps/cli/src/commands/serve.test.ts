import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, it, onTestFinished } from "vitest";
import { BIN, repository } from "../cli.fixture.js";

it("serves the repository, shows the command line's commits as events, and stops in order", async () => {
  const { folder, commit, run } = repository();
  expect(run(["serve", "--limit", "query-timeout=30MB"]).status).toBe(2);
  const args = ["serve", "--port", "0", "--limit", "query-length=1KB", "--log-level", "info"];
  const server = spawn(process.execPath, [BIN, ...args], { cwd: folder });
  onTestFinished(() => void server.kill("SIGKILL"));
  let log = "";
  server.stderr.on("data", (text) => (log += text));
  const [, url] = /^listening on (http:\/\/127\.0\.0\.1:\d+)\n$/.exec(await once(server.stdout, "data"));
  expect((await fetch(`${url}/sparql?auth_token=secret&query=${"x".repeat(1025)}`)).status).toBe(413);

  const events = (await fetch(`${url}/events`)).body.pipeThrough(new TextDecoderStream());
  const { id } = commit("add", ":a :p 1 .");
  for await (const text of events) if (text.includes(`id: ${id}\nevent: commit`)) server.kill("SIGTERM");
  expect(server.exitCode ?? (await once(server, "close"))[0]).toBe(0);
  expect(
    log
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).req?.url),
  ).toContain("/sparql");
  expect(log).not.toContain("secret");
});
