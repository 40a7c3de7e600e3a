import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { listen } from "@quadlog/test-stores";
import { scratchFolder } from "@quadlog/test-support";
import { expect, it } from "vitest";
import { scratchLedger } from "../ledger.fixture.js";
import { BIN, start, startServer } from "../processes.mjs";
import { outcomeOfResponse, post } from "./trials.fixture.mjs";

const CAP = "--max-old-space-size=256";

/** The error that the page gives for each limit. */
const DOCUMENTED = Object.fromEntries(
  readFileSync(new URL("../../../../docs/limits.md", import.meta.url), "utf8")
    .split("\n")
    .map((line) => line.split("|").map((cell) => cell.trim()))
    .filter(([, name, byDefault]) => byDefault && name !== "Limit" && !name.startsWith("-"))
    .map(([, name, , , past]) => [name, /`(.*?)`/.exec(past)?.[1] ?? past]),
);

function expectAsDocumented(outcomes) {
  expect(outcomes).toEqual(outcomes.map(([name]) => [name, "passes", DOCUMENTED[name.split(":")[0]]]));
}

it("every row of the page has a trial", () => {
  const here = new URL(".", import.meta.url);
  const sources = readdirSync(here).map((name) => readFileSync(new URL(name, here), "utf8"));
  const tried = new Set(sources.join("").match(/(?<=^ +"?)[A-Z][^":\n]*(?=(?::[^"\n]*)?"?: (?:\[|lasting))/gm));
  expect([...tried].sort()).toEqual(Object.keys(DOCUMENTED).sort());
});

it.each(["library", "commit", "pool", "hosting"])(
  "each %s limit lets its edge pass, and does as documented past it",
  async (part) => {
    const script = fileURLToPath(new URL(`${part}-edges.fixture.mjs`, import.meta.url));
    await using child = start([process.execPath, CAP, script, scratchFolder()]);
    const { status, stdout, stderr } = await child.ended;
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expectAsDocumented(
      stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    );
  },
);

const outcomeOf = async (answer) => outcomeOfResponse(await answer);

async function tryEdges(edges) {
  const outcomes = [];
  for (const [name, [within, past, trial]] of Object.entries(edges))
    outcomes.push([name, await outcomeOf(trial(within)), await outcomeOf(trial(past))]);
  expectAsDocumented(outcomes);
}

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
  await using server = await startServer(
    ledger.folder,
    ["--allow-fetch-from", `${remote.origin}/`, "--limit", "body-size=2MB"],
    { node: [CAP] },
  );
  const { url } = server;
  const upload = `${url}/commits?dry-run`;
  const padded = (start, length) => start.padEnd(length, `#${" ".repeat(998)}\n`);
  const part = `--b\r\nContent-Disposition: form-data; name="add"; filename="a.nt"\r\n\r\n<a:s> <a:p> <a:o> .\r\n`;
  const pattern = (count) => Array.from({ length: count }, (_, n) => `GRAPH ?g${n} { ?s${n} ?p${n} ?o${n} }`).join(" ");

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
    "Redirects of what the server fetches": [
      5,
      6,
      (n) => post(`${url}/sparql?dry-run`, "application/sparql-update", `LOAD <${remote.origin}/${n}>`),
    ],
    "A page of the log": [1000, 1001, (n) => fetch(`${url}/commits?limit=${n}`)],
    "A page of a diff": [10_000, 10_001, (n) => fetch(`${url}/diff?limit=${n}`)],
    "A name in a path": [1000, 1001, (n) => fetch(`${url}/commits/${"HEAD~".padEnd(n, "0")}`)],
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
