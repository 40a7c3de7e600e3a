import { readFileSync } from "node:fs";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { listen } from "@quadlog/test-stores";
import { scratchFolder } from "@quadlog/test-support";
import { expect, it } from "vitest";
import { scratchLedger } from "../ledger.fixture.js";
import { BIN, start, startServer } from "../processes.mjs";

const CAP = "--max-old-space-size=256";

/** The error that the page gives for each limit. */
const DOCUMENTED = Object.fromEntries(
  readFileSync(new URL("../../../../docs/limits.md", import.meta.url), "utf8")
    .split("\n")
    .map((line) => line.split("|").map((cell) => cell.trim()))
    .map(([, name, , , past]) => [name, /`(.*?)`/.exec(past)?.[1] ?? past]),
);

function expectAsDocumented(outcomes) {
  expect(outcomes).toEqual(outcomes.map(([name]) => [name, "passes", DOCUMENTED[name]]));
}

it("each limit of the libraries lets its edge pass, and refuses more with the documented error", async () => {
  const script = fileURLToPath(new URL("library-edges.fixture.mjs", import.meta.url));
  await using child = start([process.execPath, CAP, script, scratchFolder()]);
  const { status, stdout, stderr } = await child.ended;
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expectAsDocumented(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  );
});

async function outcomeOf(answer) {
  const response = await answer;
  const body = await response.text();
  const [rpcFault = "passes"] = /(?<="code":|<int>)-32\d{3}/.exec(body) ?? [];
  return response.ok ? rpcFault : (JSON.parse(body).code ?? String(response.status));
}

async function tryEdges(edges) {
  const outcomes = [];
  for (const [name, [within, past, trial]] of Object.entries(edges))
    outcomes.push([name, await outcomeOf(trial(within)), await outcomeOf(trial(past))]);
  expectAsDocumented(outcomes);
}

const post = (url, type, body, headers = {}) =>
  fetch(url, { method: "POST", headers: { "content-type": type, ...headers }, body });

/** The server hangs up on a body that is too big, and a client that is still sending may then miss the answer. */
const postPacked = (url, type, body) => post(url, type, gzipSync(body), { "content-encoding": "gzip" });

it("each limit of the server does the same, and the server goes on", async () => {
  const ledger = await scratchLedger();
  await using remote = await listen(({ url }, response) => {
    const left = Number(url.pathname.slice(1));
    response
      .writeHead(left ? 307 : 200, { location: `/${left - 1}`, "content-type": "text/turtle" })
      .end("<a:s> <a:p> 1 .");
  });
  const limits = ["body-size=2MB", "idle-timeout=2s", "transactions=2", "transaction-timeout=3s"];
  await using server = await startServer(
    ledger.folder,
    ["--allow-fetch-from", `${remote.origin}/`, ...limits.flatMap((limit) => ["--limit", limit])],
    { node: [CAP] },
  );
  const { url } = server;
  const upload = `${url}/commits?dry-run`;
  const padded = (start, length) => start.padEnd(length, `#${" ".repeat(998)}\n`);
  const part = `--b\r\nContent-Disposition: form-data; name="add"; filename="a.nt"\r\n\r\n<a:s> <a:p> <a:o> .\r\n`;
  const pattern = (count) => Array.from({ length: count }, (_, n) => `GRAPH ?g${n} { ?s${n} ?p${n} ?o${n} }`).join(" ");
  function stall(wait) {
    return new Promise((resolve, reject) => {
      const headers = { "content-type": "text/turtle" };
      const sending = request(`${upload}&action=add`, { method: "POST", headers }, async (response) => {
        clearTimeout(timer);
        resolve(new Response(await text(response), { status: response.statusCode }));
      });
      sending.on("error", reject).write("<a:s> <a:p> ");
      const timer = setTimeout(() => sending.end("1 ."), wait);
    });
  }
  let transaction = "";
  async function begin(count) {
    const response = await fetch(`${url}/transactions`, { method: "POST" });
    transaction = response.headers.get("location") ?? transaction;
    return count > 1 ? begin(count - 1) : response;
  }

  await tryEdges({
    "A request's body": [
      2 ** 21,
      2 ** 21 + 1,
      (n) => postPacked(`${upload}&action=add`, "text/turtle", padded("<a:s> <a:p> 1 .", n)),
    ],
    "Parts of a body": [
      10_000,
      10_001,
      (n) => post(upload, "multipart/form-data; boundary=b", `${part.repeat(n)}--b--\r\n`),
    ],
    "URL and headers": [2 ** 18 - 1000, 2 ** 18, (n) => fetch(`${url}/sparql?query=ASK{}${"+".repeat(n)}`)],
    "A served query's time": [
      1,
      8,
      (n) =>
        post(
          `${url}/sparql?timeout=${n > 1 ? "200ms" : 60}`,
          "application/sparql-query",
          `SELECT (SUM(RAND()) AS ?n) { ${pattern(n)} }`,
        ),
    ],
    "A silent client": [0, 60_000, stall],
    "Open transactions": [2, 1, begin],
    "An unused transaction": [0, 3500, (wait) => sleep(wait).then(() => fetch(transaction))],
    "Redirects of what the server fetches": [
      5,
      6,
      (n) => post(`${url}/sparql?dry-run`, "application/sparql-update", `LOAD <${remote.origin}/${n}>`),
    ],
    "A page of the log": [1000, 1001, (n) => fetch(`${url}/commits?limit=${n}`)],
  });
  expect(await outcomeOf(fetch(`${url}/ready`))).toBe("passes");
  await ledger.check();
});

it("the server takes a query of the greatest length, and refuses a longer one", async () => {
  await using server = await startServer((await scratchLedger()).folder, [], { node: [CAP] });
  const ask = (length) => postPacked(`${server.url}/sparql`, "application/sparql-query", "ASK {} #".padEnd(length));
  await tryEdges({ "Text held in memory": [2 ** 26, 2 ** 26 + 1, ask] });
});

it("each limit of a hosting server does the same", async () => {
  await using server = start([process.execPath, CAP, BIN, "serve", "--root", scratchFolder(), "--port", "0"]);
  const [, url] = await server.said(1, /^listening on (\S+)/);
  const create = (account, length = 0) =>
    post(`${url}/system/accounts`, "application/json", JSON.stringify({ account }).padEnd(length));
  const rpc = (type, body) => postPacked(`${url}/rpc/2012-06-01`, type, body);
  const call = { jsonrpc: "2.0", id: 1, method: "DescribeService" };
  const xmlCall = (depth) =>
    `<methodCall><methodName>DescribeService</methodName>${"<a>".repeat(depth - 1)}${"</a>".repeat(depth - 1)}</methodCall>`;
  await tryEdges({
    "An RPC request": [2 ** 20, 2 ** 20 + 1, (n) => rpc("application/json", JSON.stringify(call).padEnd(n))],
    "An RPC batch": [100, 101, (n) => rpc("application/json", JSON.stringify(Array(n).fill(call)))],
    "XML in a call": [64, 65, (n) => rpc("text/xml", xmlCall(n))],
    "A body for administration": [2 ** 16, 2 ** 16 + 1, (n) => create({ name: `a${n}` }, n)],
    "The name of an account or repository": [64, 65, (n) => create({ name: "a".repeat(n) })],
    "Other texts": [200, 201, (n) => create({ name: `a${n}`, fullName: "a".repeat(n) })],
  });
});
