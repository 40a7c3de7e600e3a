import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import type { Derived, Job, Refusal } from "./job.js";

// A worker cannot load TypeScript, so this names the built file, from src/ and from dist/ alike.
const WORKER = new URL("../dist/worker.js", import.meta.url);
const LONGEST_TIMER = 2 ** 31 - 1;

/** The worker of the last job that ended well, kept since the reasoner takes a while to load. */
let idle: Worker | undefined;

/** Runs a job in a thread of its own, which is ended at the time limit whatever it is doing. */
export async function runJob(job: Job, timeout: number, signal?: AbortSignal): Promise<Derived | Refusal> {
  signal?.throwIfAborted();
  const worker = idle ?? new Worker(WORKER, { env: {}, execArgv: [] });
  idle = undefined;
  const stop = new AbortController();
  const abort = () => stop.abort();
  const timer = setTimeout(abort, Math.min(timeout, LONGEST_TIMER));
  signal?.addEventListener("abort", abort);
  try {
    worker.ref();
    worker.postMessage(job);
    const [answer] = await once(worker, "message", { signal: stop.signal });
    worker.unref();
    if (idle) void worker.terminate();
    else idle = worker;
    return answer;
  } catch (cause) {
    await worker.terminate();
    signal?.throwIfAborted();
    if (!stop.signal.aborted)
      throw new QuadlogError("rules-failed", `the reasoner stopped: ${messageOf(cause)}`, { cause });
    throw new QuadlogError("time-limit", `the rules reached no fixed point within ${timeout / 1000} s`, {
      hint: "Look for a rule that makes a new term from each of its own conclusions, or raise the time limit.",
    });
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
}
