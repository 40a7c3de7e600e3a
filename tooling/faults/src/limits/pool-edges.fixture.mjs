// The limits of the server's threads, queues and connections. It runs in this process, so that its clock can be moved.
import assert from "node:assert/strict";
import { subscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { initRepository } from "@quadlog/repository";
import { serve } from "@quadlog/server";
import { listen } from "@quadlog/test-stores";
import { gate, post, seenIf, tryEdges, until, withClock } from "./trials.fixture.mjs";

const folder = process.argv[2];
await initRepository(folder);

// A request holds its thread for as long as this site keeps it waiting.
let held = gate();
const site = await listen(async ({ url }, response) => {
  await held.opened;
  if (url.pathname === "/document") return response.setHeader("content-type", "text/turtle").end("<a:s> <a:p> 1 .");
  response.setHeader("content-type", "application/sparql-results+json");
  response.end('{"head":{"vars":[]},"results":{"bindings":[{}]}}');
});
function release(requests) {
  held.open();
  return Promise.all(requests).finally(() => {
    held = gate();
    site.requests.length = 0;
  });
}

// Threads get this too: while the file is there, a fetch blocks its thread as a long parse does, deaf to any signal.
const [STUCK, ENTERED] = [`${folder}/stuck`, `${folder}/entered`];
writeFileSync(
  `${folder}/stick.cjs`,
  `const { existsSync, writeFileSync } = require("node:fs"), real = fetch;
  globalThis.fetch = (...args) => {
    while (existsSync(${JSON.stringify(STUCK)})) {
      writeFileSync(${JSON.stringify(ENTERED)}, "");
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
    return real(...args);
  };`,
);
process.env.NODE_OPTIONS = `--require ${JSON.stringify(`${folder}/stick.cjs`)}`;

let http;
subscribe("fastify.initialization", ({ fastify }) => {
  http = fastify.server;
  http.connectionsCheckingInterval = 20;
});
const start = (limits) => serve(folder, { port: 0, ui: false, allowFetchFrom: [site.origin], limits });
let server = await start({ readThreads: 2, queueLength: 3, transactions: 5 });

const TIMERS = ["setTimeout", "clearTimeout"];
const HELD_READ = `/sparql?query=${encodeURIComponent(`ASK { SERVICE <${site.origin}/sparql> {} }`)}`;
const read = () => fetch(server.url + HELD_READ);
const write = (parameters = "dry-run") =>
  post(`${server.url}/sparql?${parameters}`, "application/sparql-update", `LOAD <${site.origin}/document>`);

/** Not by `fetch`, which has timers of its own. */
const open = (path, options) => request(server.url + path, { agent: false, ...options });
async function answerTo(sent) {
  const [response] = await once(sent, "response");
  return new Response((await text(response)) || null, { status: response.statusCode });
}
const ask = (path, method) => answerTo(open(path, { method }).end());

async function metric(name, lane) {
  const metrics = await (await ask("/metrics")).text();
  return Number(new RegExp(`^quadlog_${name}\\{lane="${lane}"\\} (\\d+)`, "m").exec(metrics)[1]);
}

/** Sends requests one by one, each once the last has a thread, a place in the queue or an answer. */
async function pileUp(lane, count, threads, send) {
  const requests = [];
  let answered = 0;
  for (let n = 1; n <= count; n++) {
    requests.push(send().finally(() => answered++));
    const waiting = async () => (n > threads ? await metric("jobs_queued", lane) : 0);
    await until(async () => site.requests.length + answered + (await waiting()) === n);
  }
  return requests;
}
const worstOf = (responses) => responses.find(({ ok }) => !ok) ?? responses[0];

async function fillThreads(lane, count, send) {
  const requests = await pileUp(lane, count, 2, send);
  // A request may be in the queue only because its thread is still starting.
  await until(async () => (await metric("worker_threads", lane)) === site.requests.length);
  const running = site.requests.length;
  assert.ok(worstOf(await release(requests)).ok);
  seenIf(running < count, "Requests wait");
}

async function leaveRead(time) {
  rmSync(ENTERED, { force: true });
  writeFileSync(STUCK, "");
  const threads = await metric("worker_threads", "read");
  await withClock(TIMERS, async (clock) => {
    const sent = open(HELD_READ)
      .on("error", () => {})
      .end();
    await until(() => existsSync(ENTERED));
    const timers = clock.countTimers();
    sent.destroy();
    await until(() => clock.countTimers() > timers);
    clock.tick(time);
    rmSync(STUCK);
    await until(async () => (await metric("jobs_running", "read")) === 0);
  });
  await release([]);
  assert.ok((await fetch(`${server.url}/ready`)).ok);
  seenIf((await metric("worker_threads", "read")) < threads, "Its thread is ended");
}

/** Node times these itself, so the default is checked and then lowered. Gives all that came before the connection closed. */
async function converse(name, byDefault, lowered, talk) {
  assert.equal(http[name], byDefault);
  http[name] = lowered;
  const socket = connect(new URL(server.url).port, "127.0.0.1");
  const answers = text(socket);
  await talk(socket, "GET /health HTTP/1.1\r\nHost: localhost\r\n", "Connection: close\r\n\r\n");
  return answers.finally(() => (http[name] = byDefault));
}

/** Announces a body that is too big, and lets `wait` pass some time once it has been refused. */
function linger(wait) {
  return withClock(TIMERS, async (clock) => {
    const client = connect({ port: new URL(server.url).port, host: "127.0.0.1", allowHalfOpen: true });
    const [socket] = await once(http, "connection");
    client.write("POST /sparql HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/sparql-query\r\n");
    client.write(`Content-Length: ${2 ** 30}\r\n\r\n`);
    await once(socket, "finish");
    await wait(clock, socket);
    const { destroyed } = socket;
    client.destroy();
    await until(() => socket.closed);
    seenIf(destroyed, "The connection is closed");
  });
}

await tryEdges({
  "A silent client": [
    119_999,
    120_000,
    (n) =>
      withClock(TIMERS, async (clock) => {
        const sent = open("/commits?action=add&dry-run", {
          method: "POST",
          headers: { "content-type": "text/turtle" },
        });
        const answer = answerTo(sent.on("error", () => {}));
        sent.flushHeaders();
        await until(() => clock.countTimers() > 0);
        clock.tick(n);
        sent.end("<a:s> <a:p> 1 .");
        return answer;
      }),
  ],
  "Open transactions": [
    5,
    6,
    async (n) => {
      const answers = [];
      while (answers.length < n) answers.push(await ask("/transactions", "POST"));
      for (const answer of answers.slice(0, 5))
        await ask(`/transactions/${(await answer.clone().json()).id}`, "DELETE");
      return worstOf(answers);
    },
  ],
  "An unused transaction": [
    299_999,
    300_000,
    (n) =>
      withClock(TIMERS, async (clock) => {
        const { id } = await (await ask("/transactions", "POST")).json();
        clock.tick(n);
        return ask(`/transactions/${id}`, "DELETE");
      }),
  ],
  "Threads: reads": [2, 3, (n) => fillThreads("read", n, read)],
  "Threads: writes": [
    2,
    3,
    (n) =>
      // Commits to one repository take turns, but transactions do not.
      fillThreads("write", n, async () => {
        const { id } = await (await fetch(`${server.url}/transactions`, { method: "POST" })).json();
        return write(`txid=${id}`);
      }),
  ],
  "Waiting requests: reads": [3, 4, async (n) => worstOf(await release(await pileUp("read", 2 + n, 2, read)))],
  "Waiting requests: writes": [3, 4, async (n) => worstOf(await release(await pileUp("write", 1 + n, 1, write)))],
  "A read's wait for a thread": [
    30_000,
    30_001,
    (n) =>
      withClock(["performance"], async (clock) => {
        const requests = await pileUp("read", 3, 2, read);
        clock.tick(n);
        // Timers fire in order, and the queue is swept every 100 ms.
        await sleep(200);
        return worstOf(await release(requests));
      }),
  ],
  "A read after its client has gone": [4999, 5000, leaveRead],
  "Sending the headers": [
    60_000,
    50,
    async (n) => {
      const answer = await converse("headersTimeout", 60_000, n, async (socket, start, end) => {
        socket.write(start);
        if (n > 50) socket.write(await sleep(150, end));
      });
      seenIf(!answer.startsWith("HTTP/1.1 200"), answer.split(" ")[1]);
    },
  ],
  "A connection between requests": [
    72_000,
    50,
    async (n) => {
      const answers = await converse("keepAliveTimeout", 72_000, n, async (socket, start, end) => {
        socket.write(`${start}\r\n`);
        if (n > 50) socket.write(await sleep(150, start + end));
      });
      seenIf(answers.match(/HTTP\/1.1 200/g).length === 1, "It is closed");
    },
  ],
  "The rest of a refused body: in all": [29_999, 30_000, (n) => linger((clock) => clock.tick(n))],
  "The rest of a refused body: in silence": [
    false,
    true,
    (isSilent) =>
      linger((_, socket) => {
        assert.equal(socket.timeout, 2000);
        return isSilent && once(socket, "close");
      }),
  ],
  "A read when the server stops": [
    2999,
    3000,
    async (n) => {
      server ??= await start();
      const [answer] = await withClock(["Date"], async (clock) => {
        const requests = await pileUp("read", 1, 1, () => read().catch(() => {}));
        const closed = server.close();
        await until(() => !http.listening);
        clock.tick(n);
        await sleep(100);
        return release([...requests, closed]);
      });
      server = undefined;
      seenIf(!answer, "Its connection is closed");
      return answer;
    },
  ],
});
await site.stop();
