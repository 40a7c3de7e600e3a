// For the scripts that try limits. Each runs under a memory cap, and prints a line of JSON for each edge.
import { setTimeout as sleep } from "node:timers/promises";
import { isQuadlogError } from "@quadlog/rdf-core";
import FakeTimers from "@sinonjs/fake-timers";

/** What a trial saw happen, in the words of docs/limits.md. */
class Seen extends Error {}

/** Ends a trial with those words, if the condition holds. */
export function seenIf(condition, words) {
  if (condition) throw new Seen(words);
}

async function outcomeOf(trial, amount) {
  try {
    const response = await trial(amount);
    return response instanceof Response ? await outcomeOfResponse(response) : "passes";
  } catch (error) {
    return error instanceof Seen ? error.message : isQuadlogError(error) ? error.code : String(error.stack);
  }
}

/** The code of the error, also inside the answer to an RPC call, or the status of one that has no code of its own. */
export async function outcomeOfResponse(response) {
  const body = await response.text();
  if (response.ok) return /(?<="code":|<int>)-32\d{3}|(?<="data":\{"code":")[^"]+/.exec(body)?.[0] ?? "passes";
  const { code = "invalid-request" } = JSON.parse(body);
  return code === "invalid-request" ? String(response.status) : code;
}

/** Takes, by the name of a row and perhaps a colon and a case: what passes, what does not, and the trial. */
export async function tryEdges(edges) {
  for (const [name, [within, past, trial]] of Object.entries(edges))
    console.log(JSON.stringify([name, await outcomeOf(trial, within), await outcomeOf(trial, past)]));
}

/** Runs work while the clocks or timers named move only by `clock.tick`. */
export async function withClock(toFake, work) {
  const clock = FakeTimers.install({ toFake, now: Date.now(), shouldClearNativeTimers: true });
  try {
    return await work(clock);
  } finally {
    clock.uninstall();
  }
}

/** Has no limit of its own, so that a slow machine only makes it slow. */
export async function until(holds) {
  while (!(await holds())) await sleep(10);
}

export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, opened };
}

export const each = (count, item, between = " ") => Array.from({ length: count }, (_, n) => item(n)).join(between);

export const post = (url, type, body, headers = {}) =>
  fetch(url, { method: "POST", headers: { "content-type": type, ...headers }, body });
