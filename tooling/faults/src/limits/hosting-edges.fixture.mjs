// The limits of accounts and hosted repositories. The server runs in this process, whose date stands still until it is moved.
import assert from "node:assert/strict";
import { scryptSync } from "node:crypto";
import { existsSync } from "node:fs";
import { Changeset } from "@quadlog/changeset";
import { serialize } from "@quadlog/rdf-core";
import { initRepository } from "@quadlog/repository";
import { serveRoot, setAdministrator } from "@quadlog/server";
import Database from "better-sqlite3";
import { each, post, seenIf, tryEdges, withClock } from "./trials.fixture.mjs";

const root = process.argv[2];
const [PASSWORD, MINUTE, DAY] = ["correct horse", 60_000, 86_400_000];
const TEXT = 100_000;
for (let n = 0; n < 9; n++) await initRepository(`${root}/shelf/r${n}`);
await setAdministrator(root, "root", PASSWORD);

// With a public address, the server believes the X-Forwarded-For of a proxy on loopback.
const server = await serveRoot(root, {
  port: 0,
  ui: false,
  publicUrl: "http://localhost",
  limits: { readThreads: 1, queryLength: TEXT },
});
const { url } = server;

/** A hash names its own costs. At the real ones, the failed logins would take a minute. */
function giveCheapPassword(name) {
  const key = scryptSync(PASSWORD, "salt", 32, { N: 16, r: 1, p: 1 }).toString("base64url");
  const database = new Database(`${root}/.hosting/accounts.sqlite`);
  database.prepare("UPDATE accounts SET password = ? WHERE name = ?").run(`scrypt$4$1$1$salt$${key}`, name);
  database.close();
  return name;
}
const basic = (name, password = PASSWORD) => ({ authorization: `Basic ${btoa(`${name}:${password}`)}` });
const headers = basic(giveCheapPassword("root"));
const send = (path, body = {}, as = headers) => post(url + path, "application/json", JSON.stringify(body), as);
async function must(answer) {
  const response = await answer;
  assert.ok(response.ok, await response.clone().text());
  return response.json();
}
const get = (path) => fetch(url + path, { headers });

let made = 0;
const create = (details) => send("/system/accounts", { account: { name: `a${++made}`, ...details } });
const newAccount = async () => giveCheapPassword((await must(create())).name);
const newToken = (details) => send("/system/accounts/root/tokens", { name: "a", scope: "read", ...details });
const useToken = (token) => fetch(`${url}/system/session`, { headers: { authorization: `Bearer ${token}` } });
const rpcQuery = (query) => ({ jsonrpc: "2.0", id: 1, method: "Query", params: ["shelf/r0", query] });
const history = async () => (await must(get("/system/accounts/shelf/repositories/r0/service_history"))).queries;

const dryRun = (path, type, body) => post(`${url}/shelf/r1/${path}?dry-run`, type, body, headers);
/** The longest text of a type that is read into memory, and one more byte. */
const inMemory = (path, type, start) => [TEXT, TEXT + 1, (n) => dryRun(path, type, start.padEnd(n))];
const view = { name: "names", text: "CONSTRUCT { <a:s> <a:p> ?name } {}" };
await must(send("/shelf/r1/views", view));

await withClock(["Date"], async (clock) => {
  const logIn = (name, client, password) =>
    fetch(`${url}/system/session`, { headers: { ...basic(name, password), "x-forwarded-for": `192.0.2.${client}` } });

  /** Fails so often, spread over names and clients, and then gives the right password. */
  async function failLogins(count, { names = 1, clients = 1, wait = 0 }) {
    clock.tick(15 * MINUTE);
    const accounts = [];
    while (accounts.length < names) accounts.push(await newAccount());
    for (let n = 0; n < count; n++) assert.equal((await logIn(accounts[n % names], n % clients, "wrong")).status, 401);
    clock.tick(wait);
    return logIn(accounts[0], 0);
  }

  /** Uses a secret, which `issue` gives, so long after. */
  const lasting = (time, issue, use) => [
    time - 1,
    time,
    async (n) => {
      const issued = await must(issue());
      clock.tick(n);
      return use(issued);
    },
  ];

  return tryEdges({
    "Open repositories": [
      8,
      9,
      async (count) => {
        for (let n = 0; n < count; n++) await must(get(`/shelf/r${n}/summary`));
        // SQLite removes its log when the last connection closes. The thread gets to that before another request.
        await must(get(`/shelf/r${count - 1}/summary`));
        const isOpen = (n) => existsSync(`${root}/shelf/r${n}/.quadlog/store.sqlite-wal`);
        seenIf(!isOpen(0) && isOpen(1), "The one unused for longest is closed");
      },
    ],
    "Repositories in a status check": [
      5,
      6,
      async (count) => {
        const name = await newAccount();
        for (let n = 0; n < count; n++)
          await must(send(`/system/accounts/${name}/repositories`, { repository: { name: `r${n}` } }));
        const { repositories } = await must(get(`/system/status?accounts=${name}`));
        seenIf(repositories.length < count, "So many are picked at random");
      },
    ],
    "Text held in memory: an update": inMemory("sparql", "application/sparql-update", "CLEAR ALL"),
    "Text held in memory: a patch": inMemory("commits", "application/rdf-patch", "A <a:s> <a:p> <a:o> ."),
    "Text held in memory: a changeset": inMemory(
      "commits",
      "application/trig",
      await serialize(Changeset.from({ add: "<a:s> <a:p> 1 ." }).toRdf(), { format: "trig" }),
    ),
    "Text held in memory: a table": inMemory("views/names", "text/csv", "name\nAda"),
    "Text held in memory: a transaction": [
      TEXT - 20,
      TEXT,
      async (n) => {
        const { id } = await must(fetch(`${url}/shelf/r1/transactions`, { method: "POST", headers }));
        const statement = `<a:s> <a:p> "${"x".repeat(n)}" .`;
        return post(`${url}/shelf/r1/service?default&txid=${id}`, "text/turtle", statement, headers);
      },
    ],
    "A dry run's preview": [
      1000,
      1001,
      async (n) => {
        const add = each(n, (at) => `<a:s> <a:p> "value ${at}" .`);
        const answer = await must(post(`${url}/shelf/r1/commits?action=add&dry-run`, "text/turtle", add, headers));
        assert.equal(answer.inserted, n);
        seenIf(JSON.stringify(answer.resources).match(/"value \d+"/g).length < n, "The rest is only counted");
      },
    ],
    "A URL that gets Memento links": [
      1000,
      1001,
      async (n) => {
        const response = await get("/shelf/r1/service?default&revision-id=HEAD~".padEnd(n, "0"));
        seenIf(response.ok && !response.headers.get("link")?.includes("timemap"), "The links are left out");
        return response;
      },
    ],
    "Query history": [
      1000,
      1001,
      async (count) => {
        for (let sent = (await history()).length; sent < count; sent += 100) {
          const batch = Array.from({ length: Math.min(100, count - sent) }, (_, n) =>
            rpcQuery(sent + n ? "ASK {}" : "ASK { }"),
          );
          await must(send("/rpc/2012-06-01", batch));
        }
        const entries = await history();
        assert.equal(entries.length, 1000);
        seenIf(entries.at(-1).text !== "ASK { }", "The oldest go");
      },
    ],
    "A text in the query history": [
      1000,
      1001,
      async (n) => {
        await must(send("/rpc/2012-06-01", rpcQuery("ASK {}".padEnd(n))));
        seenIf((await history())[0].text.length < n, "It is cut");
      },
    ],
    "An RPC request's results": [
      2 ** 24 - 200,
      2 ** 24,
      (n) => {
        const doubling = each(14, (at) => `BIND(CONCAT(?v${at}, ?v${at}) AS ?v${at + 1})`);
        const query = `SELECT (SUBSTR(?v14, 1, ${n}) AS ?v) { BIND("${"x".repeat(1024)}" AS ?v0) ${doubling} }`;
        return send("/rpc/2012-06-01", rpcQuery(query));
      },
    ],
    "A body for administration: MarkLogic's permissions": [
      2 ** 16,
      2 ** 16 + 1,
      async (n) => {
        const graph = `${url}/v1/graphs?database=shelf/r1&graph=urn:g`;
        await post(graph, "text/turtle", "<a:s> <a:p> 1 .", headers);
        const body = JSON.stringify({ permissions: [] }).padEnd(n);
        return post(`${graph}&category=permissions`, "application/json", body, headers);
      },
    ],
    "Other texts: a token's name": [200, 201, (n) => newToken({ name: "a".repeat(n) })],
    "Other texts: an email address": [254, 255, (n) => create({ email: `${"a@".padEnd(n - 4, "a")}.org` })],
    "Other texts: a home page": [2000, 2001, (n) => create({ homepage: "http://example.org/".padEnd(n, "a") })],
    "Other texts: a description": [
      2000,
      2001,
      (n) => send("/system/accounts/root/repositories", { repository: { name: `r${n}`, description: "a".repeat(n) } }),
    ],
    "A password: shortest": [8, 7, (n) => create({ password: "a".repeat(n) })],
    "A password: longest": [1024, 1025, (n) => create({ password: "a".repeat(n) })],
    "A token's life: a login": lasting(
      30 * DAY,
      () => get("/system/accounts/root/configuration"),
      ({ accessToken }) => useToken(accessToken),
    ),
    "A token's life: made by name": lasting(
      2 * DAY,
      () => newToken({ expiresInDays: 2 }),
      ({ token }) => useToken(token),
    ),
    "A code's life: a password reset": lasting(
      DAY,
      async () => send(`/system/accounts/${await newAccount()}/password-reset`),
      ({ code }) => send("/system/password-reset", { code, password: PASSWORD }, {}),
    ),
    "A code's life: an invitation": lasting(
      7 * DAY,
      () => send("/system/invitations"),
      ({ code }) => send("/system/signup", { code, name: `a${++made}`, password: PASSWORD }, {}),
    ),
    "Days until expiry": [36_500, 36_501, (expiresInDays) => newToken({ expiresInDays })],
    "Failed logins in 15 min: a name from one address": [9, 10, (n) => failLogins(n, {})],
    "Failed logins in 15 min: one address": [49, 50, (n) => failLogins(n, { names: 6 })],
    "Failed logins in 15 min: a name": [99, 100, (n) => failLogins(n, { clients: 12 })],
    "Failed logins in 15 min: the time": [15 * MINUTE, 15 * MINUTE - 1, (wait) => failLogins(10, { wait })],
  });
});
await server.close();
