import assert from "node:assert/strict";
import { put } from "../kills/rounds.mjs";
import { documentOf } from "../ledger.mjs";

async function send(url, expected, options) {
  const response = await fetch(url, options);
  const text = await response.text();
  assert.equal(response.status, expected, `${url}: ${text}`);
  return text;
}
const form = (fields, headers) => ({ method: "POST", body: new URLSearchParams(fields), headers });

/** Hangs up once the answer has begun. */
async function abandon(url, options) {
  const controller = new AbortController();
  const { status } = await fetch(url, { ...options, signal: controller.signal });
  assert.equal(status, 200);
  controller.abort();
}

const replacing = (write) =>
  `DROP SILENT GRAPH <${write.graph}>; INSERT DATA { GRAPH <${write.graph}> { ${documentOf(write, { triples: true })} } }`;

/** Ways to make a write. Each gives the id of its commit. */
export const WRITES = {
  put,
  async update(url, write) {
    const parameters = new URLSearchParams({ message: write.message });
    return JSON.parse(await send(`${url}/sparql?${parameters}`, 200, form({ update: replacing(write) }))).id;
  },
  async transaction(url, write) {
    const { id } = JSON.parse(await send(`${url}/transactions`, 201, { method: "POST" }));
    await send(`${url}/sparql?txid=${id}`, 200, form({ update: replacing(write) }));
    const parameters = new URLSearchParams({ message: write.message });
    return JSON.parse(await send(`${url}/transactions/${id}/commit?${parameters}`, 200, { method: "POST" })).id;
  },
};

/** All that is not a write. `write` is the client's own last one, which it must be able to read. */
export const OTHERS = {
  async count(url, write) {
    const query = `SELECT (COUNT(*) AS ?n) { GRAPH <${write.graph}> { ?s ?p ?o FILTER(?o != "not ${write.message}") } }`;
    assert.equal(await send(`${url}/sparql`, 200, form({ query }, { accept: "text/csv" })), `n\r\n${write.size}\r\n`);
  },
  // As a page does. Threads start on demand, and four clients alone would leave it to chance when the last one does.
  "many at once": (url, write) => Promise.all(Array.from({ length: 6 }, () => OTHERS.count(url, write))),
  async graph(url, write) {
    const text = await send(`${url}/service?graph=${write.graph}`, 200, {
      headers: { accept: "application/n-triples" },
    });
    assert.deepEqual(text.split("\n").sort(), documentOf(write, { triples: true }).split("\n").sort());
  },
  past(url, write) {
    const query = "SELECT ?s (COUNT(*) AS ?n) { GRAPH ?g { ?s ?p ?o } } GROUP BY ?s ORDER BY DESC(?n) LIMIT 10";
    return send(`${url}/sparql`, 200, form({ query, "revision-id": `${write.id}~1` }));
  },
  log: (url) => send(`${url}/commits?limit=20`, 200),
  diff: (url, write) => send(`${url}/diff?to=${write.id}`, 200),
  blame: (url) => send(`${url}/blame?resource=urn:s:1`, 200),
  "bad syntax": (url, write) => send(`${url}/sparql`, 400, form({ update: replacing(write).slice(0, -1) })),
  "abandoned query": (url) =>
    abandon(`${url}/sparql`, form({ query: "SELECT * { GRAPH ?g { ?a ?b ?c } GRAPH ?h { ?d ?e ?f } }" })),
  "abandoned events": (url, write) => abandon(`${url}/events?since=${write.id}~1`),
  async "aborted transaction"(url, write) {
    const { id } = JSON.parse(await send(`${url}/transactions`, 201, { method: "POST" }));
    await send(`${url}/sparql?txid=${id}`, 200, form({ update: `DROP GRAPH <${write.graph}>` }));
    await send(`${url}/transactions/${id}`, 204, { method: "DELETE" });
  },
};

export async function usageOf(url) {
  const metrics = await send(`${url}/metrics`, 200);
  const total = (name) =>
    [...metrics.matchAll(new RegExp(`^${name}\\S* (\\d+)`, "gm"))].reduce((sum, [, value]) => sum + Number(value), 0);
  return {
    megabytes: Math.round(total("process_resident_memory_bytes") / 2 ** 20),
    threads: total("quadlog_worker_threads"),
  };
}
