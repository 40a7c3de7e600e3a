import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { request } from "node:https";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { listen } from "@quadlog/test-stores";
import { scratchFolder } from "@quadlog/test-support";
import { expect, it, onTestFinished, vi } from "vitest";
import { pageOf, ROOT } from "./pages.mjs";
import { QUADLOG } from "./shell.mjs";

const SITE = "graphs.example.org";
const LOGIN = "ada:a long password";
const env = { PATH: `${process.env.PATH}:/usr/sbin` };
const { blocks } = pageOf("", readFileSync(join(ROOT, "docs/production.md"), "utf8"));
const shown = (language) => blocks.find((block) => block.language === language).body;
const quadlog = (args, input) => execFileSync(process.execPath, [QUADLOG, ...args], { input, env });

const isAbsent = ["nginx", "openssl"].some((program) => spawnSync(program, ["-h"], { env }).error);
const test = isAbsent ? () => it.todo("skipped: needs the Debian packages nginx and openssl") : it;

function start(program, args) {
  const child = spawn(program, args, { env, stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(child, "close");
  onTestFinished(() => child.kill() && ended);
  return child;
}

/** Starts the server behind the page's nginx file, with only paths and ports changed. Gives a way to send it requests. */
async function behindProxy(folder, args, directives = "") {
  const [line] = await once(createInterface(start(process.execPath, [QUADLOG, ...args, "--port", "0"]).stdout), "line");
  const spare = await listen(() => {});
  const { port } = new URL(spare.origin);
  await spare.stop();

  const certify = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=${SITE} -keyout key.pem -out certificate.pem`;
  execFileSync("openssl", certify.split(" "), { cwd: folder, stdio: "ignore" });
  const site = shown("nginx")
    .replace("listen 443 ssl;", `listen 127.0.0.1:${port} ssl; ${directives}`)
    .replace("http://127.0.0.1:7070", line.split(" ").at(-1))
    .replace(/\/etc\/quadlog|\/var\/log\/nginx/g, folder);
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (it) => `${it}_temp_path ${folder}/${it};`,
  );
  const main = `daemon off; pid ${folder}/pid; events {} http { access_log off; ${temporary.join(" ")}\n${site} }`;
  writeFileSync(join(folder, "nginx.conf"), main);
  // Started by root, nginx reads its passwords as another user.
  chmodSync(folder, 0o755);
  start("nginx", ["-c", join(folder, "nginx.conf"), "-e", join(folder, "errors.log")]);

  const tls = { host: "127.0.0.1", port, servername: SITE, ca: readFileSync(join(folder, "certificate.pem")) };
  const open = (path, { headers, ...options }) =>
    request({ ...tls, agent: false, auth: LOGIN, path, headers: { host: SITE, ...headers }, ...options });
  async function send(path, { body, ...options } = {}) {
    const [response] = await once(open(path, { method: body ? "POST" : "GET", ...options }).end(body), "response");
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  await vi.waitFor(() => send("/health"), 30_000);
  return { open, send };
}

const update = (origin) => ({
  headers: { "content-type": "application/sparql-update", origin },
  body: "INSERT DATA { <urn:a> <urn:p> 1 }",
});

test("the unit's command serves uploads, events and long URLs through the proxy", async () => {
  const folder = scratchFolder();
  const root = join(folder, "graphs");
  quadlog(["admin", "ada", "--root", root], LOGIN.slice(4));
  const command = /^ExecStart=.* quadlog (.*)/m.exec(shown("systemd"))[1].replace("/var/lib/quadlog/graphs", root);
  const { open, send } = await behindProxy(folder, command.split(" "));

  const made = await send("/system/accounts/ada/repositories", {
    headers: { "content-type": "application/json" },
    body: '{"repository": {"name": "books"}}',
  });
  expect(JSON.parse(made.body).location).toContain(`https://${SITE}/`);
  const [events] = await once(open("/ada/books/events", {}).end(), "response");
  onTestFinished(() => void events.destroy());

  // The upload is never finished, so only a proxy that passes it on as it comes can give this answer.
  const upload = { method: "PUT", headers: { "content-type": "text/turtle" } };
  const stranger = open("/ada/books/service?default", { ...upload, auth: undefined }).on("error", () => {});
  stranger.write("<urn:a> ");
  expect((await once(stranger, "response"))[0].statusCode).toBe(401);
  stranger.destroy();
  const huge = open("/ada/books/service?default", upload).on("error", () => {});
  huge.setHeader("content-length", 3e9).write("<urn:a> ");
  expect(await text((await once(huge, "response"))[0])).toContain("too-large");
  huge.destroy();

  const big = Array.from({ length: 2000 }, (_, n) => `<urn:book:${n}> <urn:text> "${n}${"x".repeat(10_000)}" .\n`);
  const put = await send("/ada/books/service?default", { ...upload, body: big.join("") });
  expect(JSON.parse(put.body)).toMatchObject({ inserted: 2000 });
  let event;
  for await (event of createInterface(events)) if (event.startsWith("data:")) break;
  expect(JSON.parse(event.slice(5))).toMatchObject({ ordinal: 1, author: "ada" });

  for (const length of [900, 200_000]) {
    const { body } = await send(`/ada/books/sparql?revision-id=1&query=ASK%7B%7D%23${"x".repeat(length)}`);
    expect(JSON.parse(body).boolean).toBe(true);
  }
  expect((await send("/ada/books/sparql", update("https://other.example"))).status).toBe(403);
  expect((await send("/ada/books/sparql", update(`https://${SITE}`))).status).toBe(200);
  expect((await send("/ui/")).body).toContain("<script");
  expect(readFileSync(join(folder, "quadlog.log"), "utf8")).toMatch(/^[^?]*GET \/ada\/books\/sparql"[^?]*$/);
});

test("a server with no accounts refuses foreign hosts and origins through the proxy", async () => {
  const folder = scratchFolder({ passwords: `${LOGIN.replace(":", ":{PLAIN}")}\n` });
  quadlog(["init", folder]);
  const { send } = await behindProxy(
    folder,
    ["-C", folder, "serve", "--public-url", `https://${SITE}`],
    `auth_basic Quadlog; auth_basic_user_file ${folder}/passwords;`,
  );
  expect((await send("/summary", { auth: undefined })).status).toBe(401);
  expect((await send("/summary", { headers: { host: "other.example" } })).body).toContain("foreign-host");
  expect((await send("/sparql", update("https://other.example"))).body).toContain("foreign-origin");
  expect(JSON.parse((await send("/sparql", update(`https://${SITE}`))).body)).toMatchObject({ ordinal: 1 });
});
