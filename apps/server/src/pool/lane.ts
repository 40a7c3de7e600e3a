import { QuadlogError } from "@quadlog/rdf-core";
import type { ThreadSettings } from "./messages.js";
import type { Task } from "./task.js";
import { Thread } from "./thread.js";

export interface LaneLoad {
  readonly threads: number;
  readonly running: number;
  readonly queued: number;
}

/** A bounded number of threads, started as they are needed, and the queue in front of them. */
export class Lane {
  readonly #threads = new Set<Thread>();
  #queue: { readonly task: Task; readonly since: number }[] = [];
  #sweeper: NodeJS.Timeout | undefined;
  #closing: Promise<unknown> | undefined;
  #drained: (() => void) | undefined;

  constructor(
    private readonly writes: boolean,
    private readonly settings: Omit<ThreadSettings, "cancelled">,
  ) {}

  get load(): LaneLoad {
    const running = [...this.#threads].reduce((sum, thread) => sum + thread.tasks.length, 0);
    return { threads: this.#threads.size, running, queued: this.#queue.length };
  }

  add(task: Task): void {
    if (this.#closing) throw shuttingDown();
    if (this.#queue.length >= this.settings.limits.queueLength) throw overloaded();
    task.cancel = (reason) => this.#refuse((other) => other === task, reason);
    this.#queue.push({ task, since: performance.now() });
    this.#dispatch();
  }

  async forget(folder: string): Promise<void> {
    await Promise.all(Array.from(this.#threads, (thread) => thread.forget(folder)));
  }

  /** Writes that were accepted are finished. Reads are stopped. */
  close(): Promise<unknown> {
    this.#closing ??= this.#close();
    return this.#closing;
  }

  async #close(): Promise<void> {
    if (!this.writes) {
      this.#refuse(() => true, shuttingDown());
      for (const thread of this.#threads) for (const task of thread.tasks) task.cancel(shuttingDown());
    }
    clearTimeout(this.#sweeper);
    if (this.#queue.length > 0) await new Promise<void>((resolve) => (this.#drained = resolve));
    await Promise.all(Array.from(this.#threads, (thread) => thread.close()));
  }

  #dispatch(): void {
    for (const thread of this.#threads) {
      if (this.#queue.length === 0) break;
      const at = thread.isFree ? this.#nextInQueue() : -1;
      if (at >= 0) for (const { task } of this.#queue.splice(at, 1)) thread.run(task);
    }
    if (this.#queue.length === 0) {
      this.#drained?.();
      return;
    }
    if (!this.writes) this.#sweeper ??= setTimeout(() => this.#sweep(), 100);
    const { readThreads, writeThreads } = this.settings.limits;
    if (this.#threads.size >= (this.writes ? writeThreads : readThreads) || this.#nextInQueue() < 0) return;
    if ([...this.#threads].every(({ ready }) => ready)) this.#start();
  }

  /** Commits to one repository go one at a time, so that those waiting for its lock hold no thread. */
  #nextInQueue(): number {
    if (!this.writes) return 0;
    const commits = [...this.#threads].flatMap(({ tasks }) => tasks).filter(({ job }) => !job.transaction);
    return this.#queue.findIndex(
      ({ task: { job } }) =>
        job.transaction || !commits.some((other) => other.job.location.folder === job.location.folder),
    );
  }

  #start(): void {
    let wasReady = false;
    const thread: Thread = new Thread({
      ...this.settings,
      writes: this.writes,
      onChange: () => {
        wasReady = true;
        this.#dispatch();
      },
      onExit: (failure) => {
        this.#threads.delete(thread);
        // Starting another would fail in the same way, for ever.
        if (!wasReady) this.#refuse(() => true, failure ?? new Error("a worker thread did not start"));
        this.#dispatch();
      },
    });
    this.#threads.add(thread);
  }

  #sweep(): void {
    this.#sweeper = undefined;
    const oldest = performance.now() - this.settings.limits.queueTimeout;
    this.#refuse((_, since) => since < oldest, overloaded());
    this.#dispatch();
  }

  #refuse(which: (task: Task, since: number) => boolean, reason: Error): void {
    const queue = this.#queue;
    this.#queue = [];
    for (const entry of queue) {
      if (which(entry.task, entry.since)) entry.task.reject(reason);
      else this.#queue.push(entry);
    }
  }
}

function overloaded(): QuadlogError {
  return new QuadlogError("overloaded", "the server has more work than it can take", { hint: "Try again shortly." });
}

function shuttingDown(): QuadlogError {
  return new QuadlogError("shutting-down", "the server is shutting down");
}
