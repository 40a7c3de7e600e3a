import { getHeapStatistics } from "node:v8";
import { QuadlogError } from "@quadlog/rdf-core";
import type { Limits } from "../options.js";

/** How long the engine computes before it lets the event loop turn, so that signals and other requests get through. */
const TURN_MILLISECONDS = 10;
const LONGEST_TIMER = 2 ** 31 - 1;
const LONGEST_STRING = 2 ** 28;
/** A limit above the heap would let one query end the process. What is held is an estimate, hence the margin. */
const USUAL_MEMORY_LIMIT = Math.min(1024, Math.floor(getHeapStatistics().heap_size_limit / 4 / 2 ** 20)) * 2 ** 20;

/** The memory that one operator holds. Disposing gives it back. */
export interface Account extends Disposable {
  hold(bytes: number): void;
  /** Adds a key to a set and holds its bytes, unless it is there already. */
  isNew(seen: Set<string>, key: string): boolean;
}

/** Holds one request to its limits. */
export class Guard {
  readonly signal: AbortSignal | undefined;
  readonly stopFlag: Int32Array | undefined;
  readonly deadline: number;
  readonly memoryLimit: number;
  readonly #timeout: number;
  #held = 0;
  #ticks = 0;
  #nextTurn: number;
  #stopper: AbortController | undefined;

  constructor({ signal, stopFlag, timeout = Infinity, memoryLimit = USUAL_MEMORY_LIMIT }: Limits) {
    for (const [name, value] of Object.entries({ timeout, memoryLimit })) {
      if (!(typeof value === "number" && value > 0)) {
        throw new QuadlogError("invalid-option", `${name} must be a number above 0`, { hint: "Infinity is no limit." });
      }
    }
    const now = performance.now();
    this.signal = signal;
    this.stopFlag = stopFlag;
    this.memoryLimit = memoryLimit;
    this.deadline = now + timeout;
    this.#timeout = timeout;
    this.#nextTurn = now + TURN_MILLISECONDS;
  }

  /** Throws if the request must stop. */
  readonly check = (): void => {
    if (this.#isAborted() || (this.deadline !== Infinity && performance.now() >= this.deadline)) throw this.#reason();
  };

  /** Cheap enough for every row of a loop: `if (guard.isDue()) await guard.pause()`. */
  isDue(): boolean {
    return (++this.#ticks & 31) === 0 && performance.now() >= this.#nextTurn;
  }

  async pause(): Promise<void> {
    await new Promise((resolve) => setImmediate(resolve));
    this.#nextTurn = performance.now() + TURN_MILLISECONDS;
    this.check();
  }

  /** For between steps that may each take long. */
  breathe(): Promise<void> | undefined {
    this.check();
    return performance.now() >= this.#nextTurn ? this.pause() : undefined;
  }

  /** Fires when the request stops, for work that others do on its behalf. */
  get stopped(): AbortSignal {
    this.#stopper ??= new AbortController();
    return this.#stopper.signal;
  }

  stop(): void {
    this.#stopper?.abort();
  }

  /** Waits for work, but no longer than the limits allow, since a source or an endpoint may never answer. */
  race<Result>(work: Promise<Result>): Promise<Result> {
    const { signal, deadline } = this;
    if (!signal && deadline === Infinity) return work;
    let timer: NodeJS.Timeout | undefined;
    let giveUp = () => {};
    return new Promise<Result>((resolve, reject) => {
      giveUp = () => {
        reject(this.#reason());
        this.stop();
      };
      const left = deadline - performance.now();
      if (left < LONGEST_TIMER) timer = setTimeout(giveUp, Math.ceil(left));
      if (signal?.aborted) giveUp();
      signal?.addEventListener("abort", giveUp);
      work.then(resolve, reject);
    }).finally(() => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", giveUp);
    });
  }

  /** `purpose` completes "… needs more memory". */
  account(purpose: string): Account {
    let mine = 0;
    const hold = (bytes: number) => {
      mine += bytes;
      this.#held += bytes;
      if (bytes > 0 && this.#held > this.memoryLimit) throw this.#outOfMemory(purpose);
    };
    return {
      hold,
      isNew(seen, key) {
        if (seen.size === seen.add(key).size) return false;
        hold(80 + key.length);
        return true;
      },
      [Symbol.dispose]: () => hold(-mine),
    };
  }

  readonly allowString = (length: number): void => {
    if (length > LONGEST_STRING || length * 2 > this.memoryLimit) throw this.#outOfMemory("a computed string");
  };

  #outOfMemory(purpose: string): QuadlogError {
    const limit = this.memoryLimit % 2 ** 20 === 0 ? `${this.memoryLimit / 2 ** 20} MiB` : `${this.memoryLimit} bytes`;
    return new QuadlogError("memory-limit", `${purpose} is past the memory limit of ${limit}`, {
      hint: "Narrow the pattern, add a LIMIT, or raise the memory limit.",
    });
  }

  #isAborted(): boolean {
    return this.signal?.aborted === true || (this.stopFlag !== undefined && Atomics.load(this.stopFlag, 0) !== 0);
  }

  #reason(): unknown {
    if (this.signal?.aborted) return this.signal.reason;
    if (this.#isAborted()) return new QuadlogError("aborted", "the request was stopped");
    return new QuadlogError("time-limit", `the request is past its time limit of ${this.#timeout} ms`, {
      hint: "Narrow the pattern, add a LIMIT, or raise the time limit.",
    });
  }
}
