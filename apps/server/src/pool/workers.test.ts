import { once } from "node:events";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get as httpGet, request as httpRequest } from "node:http";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { openRepository } from "@quadlog/repository";
import { expect, it } from "vitest";
import { newServer } from "../server.fixture.js";

const NUMBERS = `:a :n ${Array.from({ length: 300 }, (_, n) => n).join(", ")} .`;
const PRODUCT = "{ ?a ?p ?x . ?b ?q ?y . ?c ?r ?z . ?d ?s ?w . ?e ?t ?v FILTER(?x + ?y + ?z + ?w + ?v >= 0) }";
const ENDLESS = `/sparql?query=${encodeURIComponent(`SELECT (COUNT(*) AS ?n) ${PRODUCT}`)}`;
const RUNNING = 'quadlog_jobs_running{lane="read"}';
const eventually = (read) => expect.poll(read, { timeout: 60_000 });

it("stops a query at its time limit or when its client leaves, and sheds overload", async () => {
  const { put, get, send, metric, query } = await newServer({ limits: { readThreads: 2, queueLength: 1 } });
  await put("/service?default", NUMBERS);
  expect((await get(`${ENDLESS}&timeout=200ms`)).json).toMatchObject({ status: 504, code: "time-limit" });
  await eventually(() => metric(RUNNING)).toBe(0);

  const clients = new AbortController();
  const start = () => send("GET", ENDLESS, { signal: clients.signal }).catch(() => {});
  start();
  await eventually(() => metric(RUNNING)).toBe(1);
  expect((await query("ASK { :a :n 1 }")).json.boolean).toBe(true);
  start();
  await eventually(() => metric(RUNNING)).toBe(2);
  start();
  await eventually(() => metric('quadlog_jobs_queued{lane="read"}')).toBe(1);
  expect(await query("ASK {}")).toMatchObject({ status: 503, headers: { "retry-after": "1" } });
  expect((await put("/service?graph=urn:g", ":a :n 1 .")).status).toBe(201);

  clients.abort();
  await eventually(() => metric(RUNNING)).toBe(0);
  // A thread that had to be ended by force would be missing.
  expect(await metric('quadlog_worker_threads{lane="read"}')).toBe(2);
});

it("streams no faster than the client reads, and cuts an answer that fails midway", async () => {
  const { put, url, query, metric, get } = await newServer({ limits: { readThreads: 1, idleTimeout: 3000 } });
  await put("/service?default", NUMBERS);
  const rows = `/sparql?query=${encodeURIComponent(`SELECT * ${PRODUCT}`)}`;
  const [stalled] = await once(httpGet(url + rows), "response");
  stalled.on("error", () => {});
  // The only thread takes this one once the endless answer has filled its buffers.
  expect((await query("ASK {}")).status).toBe(200);
  await eventually(() => metric(RUNNING)).toBe(0);
  stalled.destroy();
  await expect(get(`${rows}&timeout=2.5`)).rejects.toThrow("terminated");
});

it("refuses big, stalled and cut-off bodies, and changes nothing", async () => {
  const { url, send, put, query, get } = await newServer({
    limits: { bodySize: 100_000, queryLength: 1000, idleTimeout: 500 },
  });
  const big = `<urn:a> <urn:p> "${"x".repeat(5_000_000)}" .`;
  const headers = { "content-type": "text/turtle", "content-encoding": "gzip" };
  expect((await send("PUT", "/service?default", { body: gzipSync(big), headers })).json.code).toBe("too-large");
  expect((await query(`ASK {} #${"x".repeat(1000)}`)).status).toBe(413);
  expect((await get(`/sparql?query=ASK{}${"+".repeat(1000)}`)).status).toBe(413);

  function begin(length) {
    const request = httpRequest(`${url}/service?default`, {
      method: "PUT",
      headers: { "content-type": "text/turtle", "content-length": length },
    });
    request.on("error", () => {}).write("<urn:a> <urn:p> 1 .\n");
    return request;
  }
  expect((await once(begin(10 ** 9), "response"))[0].statusCode).toBe(413);
  const cut = begin(5000);
  await get("/health");
  cut.destroy();
  expect((await once(begin(5000), "response"))[0].statusCode).toBe(408);
  expect((await put("/service?default", ":b :p 2 .")).json).toMatchObject({ ordinal: 1, deleted: 0 });
});

/** Blocks its whole thread, as a big commit does, until a file appears; or, asked to, crashes it. */
const GATE = `import { existsSync, writeFileSync } from "node:fs";
export default { type: "urn:Gate", create: () => ({ async handleState(state, commit) {
  if (state !== "transaction_ended") return;
  if (existsSync(new URL("crash", import.meta.url))) await new Promise(() => setImmediate(() => { throw new Error("boom"); }));
  writeFileSync(new URL("entered", import.meta.url), "");
  while (!existsSync(new URL("open", import.meta.url))) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
} }) };`;
const gated = (files = {}) =>
  newServer({ files: { "gate.mjs": GATE, ...files }, middlewares: '[ a <urn:Gate> ; ql:module "./gate.mjs" ]' });

it("answers readers during a commit, and finishes accepted commits on shutdown", async () => {
  const { post, get, query, folder, close, metric } = await gated();
  const writes = [1, 2].map((n) => post("/service?default", `:a :n ${n} .`));
  await eventually(() => existsSync(join(folder, "entered"))).toBe(true);
  await eventually(() => metric('quadlog_jobs_queued{lane="write"}')).toBe(1);
  expect((await query("ASK { ?s ?p ?o }")).json.boolean).toBe(false);
  const closed = close();
  await eventually(async () => (await get("/ready")).status).toBe(503);
  writeFileSync(join(folder, "open"), "");
  await closed;
  expect((await Promise.all(writes)).map(({ status }) => status)).toEqual([200, 200]);
  await using repository = await openRepository(folder);
  expect((await repository.statements()).size).toBe(2);
});

it("outlives a middleware that crashes its thread", async () => {
  const { post, folder, expectData } = await gated({ crash: "", open: "" });
  expect((await post("/service?default", ":a :n 1 .")).json).toMatchObject({ status: 500, code: "outcome-unknown" });
  rmSync(join(folder, "crash"));
  expect((await post("/service?default", ":a :n 2 .")).status).toBe(200);
  await expectData(":a :n 2 .");
});

/** Keeps many new objects alive, as hours of requests do bit by bit, and notes the space that V8 then has for them. */
const CHURN = `import { writeFileSync } from "node:fs";
import { getHeapSpaceStatistics } from "node:v8";
export default { type: "urn:Churn", create: () => ({ handleState(state) {
  if (state !== "transaction_ended") return;
  const kept = Array.from({ length: 2_000_000 }, (_, n) => ({ n }));
  const { space_size } = getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space");
  writeFileSync(new URL("space", import.meta.url), String(space_size));
  kept.length = 0;
} }) };`;

it("does not let a thread's space for new objects grow with the work that it has done", async () => {
  const { post, folder } = await newServer({
    files: { "churn.mjs": CHURN },
    middlewares: '[ a <urn:Churn> ; ql:module "./churn.mjs" ]',
  });
  expect((await post("/service?default", ":a :n 1 .")).status).toBe(200);
  expect(Number(readFileSync(join(folder, "space"), "utf8"))).toBeLessThanOrEqual(12 * 2 ** 20);
});
