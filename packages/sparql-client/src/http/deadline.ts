import { QuadlogError } from "@quadlog/rdf-core";
import type { RequestOptions } from "../options.js";

/** One signal for a call's time limit and its caller's signal. */
export class Deadline {
  readonly #controller = new AbortController();
  readonly #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #outer: AbortSignal | undefined;
  readonly #forward = () => this.#controller.abort(this.#outer?.reason);

  constructor(endpoint: string, { timeout, signal }: RequestOptions, isWrite: boolean) {
    signal?.throwIfAborted();
    this.#outer = signal;
    signal?.addEventListener("abort", this.#forward);
    if (timeout === undefined || timeout >= 2 ** 31) return;
    this.#timer = setTimeout(() => {
      const hint = isWrite ? MAY_BE_APPLIED : "Ask for less, or raise the time limit.";
      this.#controller.abort(
        new QuadlogError("time-limit", `${endpoint} did not answer within ${timeout} ms`, { hint }),
      );
    }, timeout);
    // An answer that nobody reads must not keep the process alive. Browsers have no `unref`.
    this.#timer.unref?.();
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  wait(milliseconds: number): Promise<void> {
    this.signal.throwIfAborted();
    return new Promise((resolve, reject) => {
      const timer = setTimeout(resolve, milliseconds);
      this.signal.addEventListener("abort", () => {
        clearTimeout(timer);
        reject(this.signal.reason);
      });
    });
  }

  release(): void {
    clearTimeout(this.#timer);
    this.#outer?.removeEventListener("abort", this.#forward);
  }
}

export const MAY_BE_APPLIED = "The store may have applied the write. Look before you send it again.";
