import assert from "node:assert/strict";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { openRepository } from "@quadlog/repository";
import { Ledger } from "../ledger.mjs";
import { startServer } from "../processes.mjs";
import { randomFrom } from "../random.mjs";
import { OTHERS, usageOf, WRITES } from "./requests.mjs";

const CLIENTS = 4;
const PARTS = 6;
/** A shorter run ends before the threads have started and their caches are full. */
const SECONDS_TO_JUDGE_MEMORY = 300;

/** The median of each sixth of the samples. */
export function mediansOf(samples) {
  return Array.from({ length: PARTS }, (_, n) => {
    const part = samples.slice(Math.floor((n * samples.length) / PARTS), Math.ceil(((n + 1) * samples.length) / PARTS));
    return part.sort((a, b) => a - b)[part.length >> 1];
  });
}

/** Flat is no more than a tenth higher in the last sixth than in the third or the fourth. */
export const isFlat = (medians) => medians[5] <= 1.1 * Math.max(medians[2], medians[3]);

/** Four clients, each with a graph of its own, do `rate` things a second in all, for `seconds` and at least `count` each. */
export async function runSoak(parent, { seed, seconds = 1800, rate = 20, count = 1, onProgress }) {
  const ledger = await Ledger.create(join(parent, "repository"));
  const server = await startServer(ledger.folder, [], { env: { QUADLOG_WITNESS: "" } });
  const started = performance.now();
  const elapsed = () => (performance.now() - started) / 1000;
  const [done, samples] = [{}, []];
  let running = true;

  async function client(_, number) {
    const random = randomFrom(seed * 100 + number);
    const kinds = [...Object.keys(WRITES), ...Object.keys(OTHERS)];
    let last;
    for (let n = 0; running && (n < count || elapsed() < seconds); n++) {
      const pause = sleep((1000 * CLIENTS) / rate);
      const kind = kinds[n] ?? random.pick(kinds);
      if (kind in WRITES) {
        const write = ledger.plan(random.between(2, random.share() < 0.02 ? 1000 : 60), number + 1);
        last = { ...write, id: await WRITES[kind](server.url, write) };
        assert.ok(last.id, "the server did not answer a write");
        ledger.acknowledge(write, last.id);
      } else await OTHERS[kind](server.url, last);
      done[kind] = (done[kind] ?? 0) + 1;
      await pause;
    }
  }
  async function sample() {
    for (; running; await sleep(1000)) {
      samples.push(await usageOf(server.url));
      onProgress?.({ seconds: Math.round(elapsed()), commits: ledger.writes.length, ...samples.at(-1) });
    }
  }
  try {
    await Promise.all([
      sample(),
      Promise.all(Array.from({ length: CLIENTS }, client)).finally(() => (running = false)),
    ]);
    const { status, stderr } = await server.kill("SIGTERM");
    assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
  } finally {
    running = false;
    await server.kill();
  }
  const figures = {
    seconds: Math.round(elapsed()),
    commits: ledger.writes.length - 1,
    done,
    megabytes: mediansOf(samples.map(({ megabytes }) => megabytes)),
    threads: mediansOf(samples.map(({ threads }) => threads)),
  };

  // Answers to different clients may come in another order than their commits. Each client's own are in order.
  const repository = await openRepository(ledger.folder);
  const ordinals = new Map(
    (await repository.log({ limit: Number.MAX_SAFE_INTEGER })).map(({ id, ordinal }) => [id, ordinal]),
  );
  await repository.close();
  ledger.writes.sort((a, b) => ordinals.get(a.id) - ordinals.get(b.id));
  await ledger.check();
  if (seconds >= SECONDS_TO_JUDGE_MEMORY)
    assert.ok(isFlat(figures.megabytes), `memory grew: ${JSON.stringify(figures)}`);
  return figures;
}
