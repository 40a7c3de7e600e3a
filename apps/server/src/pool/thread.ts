import { createRequire } from "node:module";
import { Readable } from "node:stream";
import { Worker } from "node:worker_threads";
import { QuadlogError } from "@quadlog/rdf-core";
import { HttpError } from "../http/problem.js";
import { type Failure, type FromThread, type ThreadSettings, type ToThread, WINDOW } from "./messages.js";
import type { Task } from "./task.js";

/** How long a cancelled read may go on before its thread is ended. */
const GRACE = 5000;

/**
 * Left alone, V8 doubles each thread's space for new objects as work goes on, up to 32 MB, which is more than the thread
 * keeps alive. This stops it at 8 MB, for about a tenth more CPU time in big requests. Half as much costs up to half more.
 */
const resourceLimits = { maxYoungGenerationSizeMb: 12 };

interface Running {
  readonly task: Task;
  body?: Readable;
  /** Chunks that the client has not taken yet. */
  untaken: number;
  cancelled?: boolean;
  /** Runs while the job waits for its client, and once it has been cancelled. */
  timer?: NodeJS.Timeout;
  readonly deadline?: NodeJS.Timeout;
}

export interface ThreadOptions extends Omit<ThreadSettings, "cancelled"> {
  readonly writes: boolean;
  /** Called whenever the thread may have become free. */
  onChange(): void;
  /** `failure` is why it ended unasked. */
  onExit(failure: Error | undefined): void;
}

/** The main thread's end of one worker. */
export class Thread {
  ready = false;
  readonly #worker: Worker;
  readonly #running = new Map<number, Running>();
  readonly #forgetting = new Map<number, () => void>();
  readonly #cancelled = new Int32Array(new SharedArrayBuffer(4096));
  readonly #exited: Promise<void>;
  #lastId = 0;

  constructor(private readonly options: ThreadOptions) {
    const { limits, allowFetch } = options;
    const workerData: ThreadSettings = { limits, allowFetch, cancelled: this.#cancelled };
    const file = createRequire(import.meta.url).resolve("#worker");
    this.#worker = new Worker(file, { workerData, execArgv: [], resourceLimits });
    let failure: Error | undefined;
    this.#worker.on("message", (message: FromThread) => this.#receive(message));
    this.#worker.on("error", (error) => (failure = error));
    this.#exited = new Promise((resolve) => {
      this.#worker.once("exit", () => {
        this.#abandon(failure);
        options.onExit(failure);
        resolve();
      });
    });
  }

  /** A job that waits for its client leaves the thread free for another. */
  get isFree(): boolean {
    for (const { untaken, cancelled } of this.#running.values()) if (untaken < WINDOW || cancelled) return false;
    return this.ready;
  }

  get tasks(): Task[] {
    return Array.from(this.#running.values(), ({ task }) => task);
  }

  run(task: Task): void {
    const id = this.#nextId();
    const { timeLimit } = task.job.conditions;
    const expire = () =>
      this.#cancel(id, new QuadlogError("time-limit", `the request is past its time limit of ${timeLimit} ms`));
    const deadline = timeLimit === undefined ? undefined : setTimeout(expire, timeLimit).unref();
    this.#running.set(id, { task, untaken: 0, deadline });
    task.cancel = (reason) => this.#cancel(id, reason);
    this.#send({ kind: "run", id, job: task.job });
  }

  /** Closes a repository, once its running jobs have ended. */
  forget(folder: string): Promise<void> {
    return new Promise((resolve) => {
      const id = this.#nextId();
      this.#forgetting.set(id, resolve);
      this.#send({ kind: "forget", id, folder });
    });
  }

  /** Ends the thread, once its running jobs have ended. */
  close(): Promise<void> {
    this.#send({ kind: "close" });
    return this.#exited;
  }

  #nextId(): number {
    this.#lastId = (this.#lastId % 0x7fffffff) + 1;
    return this.#lastId;
  }

  #send(message: ToThread): void {
    this.#worker.postMessage(message);
  }

  #receive(message: FromThread): void {
    if (message.kind === "ready") this.ready = true;
    else if (message.kind === "forgotten") {
      this.#forgetting.get(message.id)?.();
      this.#forgetting.delete(message.id);
    } else this.#advance(message, this.#running.get(message.id) as Running);
    this.options.onChange();
  }

  #advance(message: Extract<FromThread, { id: number }>, running: Running): void {
    const { id } = message;
    if (message.kind !== "head" && message.kind !== "chunk") {
      clearTimeout(running.timer);
      clearTimeout(running.deadline);
      this.#running.delete(id);
    }
    if (running.cancelled && !this.options.writes) return;
    if (message.kind === "whole") running.task.resolve(message.answer);
    else if (message.kind === "failure") fail(running, errorOf(message.failure));
    else if (message.kind === "head") running.task.resolve({ ...message.answer, body: this.#body(id, running) });
    else if (message.kind === "chunk") this.#pass(id, running, message.bytes);
    else running.body?.push(null);
  }

  #body(id: number, running: Running): Readable {
    running.body = new Readable({
      read: () => {
        if (running.cancelled) return;
        clearTimeout(running.timer);
        for (; running.untaken > 0; running.untaken--) this.#send({ kind: "taken", id });
      },
    });
    // It may fail before the route has begun to read it, which then finds it destroyed.
    return running.body.on("error", () => {});
  }

  #pass(id: number, running: Running, bytes: Uint8Array): void {
    if (++running.untaken === WINDOW) {
      const { idleTimeout } = this.options.limits;
      const stop = () => this.#cancel(id, new QuadlogError("aborted", `the client took nothing for ${idleTimeout} ms`));
      running.timer = setTimeout(stop, idleTimeout);
    }
    running.body?.push(bytes);
  }

  #cancel(id: number, reason: Error): void {
    const running = this.#running.get(id);
    if (!running || running.cancelled) return;
    running.cancelled = true;
    Atomics.store(this.#cancelled, id % this.#cancelled.length, id);
    this.#send({ kind: "cancel", id });
    // A write may be durable already, so only the thread can say how it ended.
    if (this.options.writes) return;
    fail(running, reason);
    clearTimeout(running.timer);
    running.timer = setTimeout(() => this.#worker.terminate(), GRACE);
  }

  #abandon(cause: Error | undefined): void {
    this.ready = false;
    const error = this.options.writes
      ? new QuadlogError("outcome-unknown", "the thread that was writing has ended", {
          cause,
          hint: "Look in /commits to see whether the commit was made.",
        })
      : (cause ?? new QuadlogError("overloaded", "the thread was ended to stop another request"));
    for (const running of this.#running.values()) {
      clearTimeout(running.timer);
      clearTimeout(running.deadline);
      fail(running, error);
    }
    this.#running.clear();
    for (const done of this.#forgetting.values()) done();
  }
}

function fail({ task, body }: Running, error: Error): void {
  if (body) body.destroy(error);
  else task.reject(error);
}

function errorOf({ code, message, stack, ...options }: Failure): Error {
  return Object.assign(code ? new HttpError(code, "", options) : new Error(), { message, stack });
}
