import { setTimeout as sleep } from "node:timers/promises";
import { type GraphName, isQuadlogError, QuadlogError } from "@quadlog/rdf-core";
import type { Middleware } from "../middleware/middleware.js";
import type { Store } from "../store/store.js";
import { Attempt, type AttemptRules, type CommitResult } from "./attempt.js";
import { AttemptContext } from "./attempt-context.js";
import type { ChangeInput, CommitOptions, NoChangeHandling } from "./input.js";
import { type CommitOperation, defaultOperation } from "./operation.js";
import { checkOptions } from "./preconditions.js";

export interface CommitProcessorOptions {
  readonly store: Store;
  readonly middlewares?: readonly Middleware[];
  /** Steps to use in place of those of `defaultOperation`. */
  readonly operation?: Partial<CommitOperation>;
  /** `error` by default. */
  readonly onNoChange?: NoChangeHandling;
  /** Milliseconds allowed for each call of a middleware, 60,000 by default. */
  readonly middlewareTimeout?: number;
  /** How often a commit may lose a race before it fails, 100 by default. */
  readonly maxAttempts?: number;
  /** Graphs that no commit may write. */
  readonly systemGraphs?: readonly GraphName[];
  /** A graph's own name, for the commit's id, where it is stored under another. */
  readonly ownNameOf?: (graph: GraphName) => GraphName;
}

/**
 * The one way in which data is written.
 *
 * ```ts
 * const processor = new CommitProcessor({ store, middlewares });
 * const { commit } = await processor.commit({ add: "<urn:a> <urn:p> 1 ." }, { message: "Start" });
 * ```
 */
export class CommitProcessor {
  readonly middlewares: readonly Middleware[];
  readonly #operation: CommitOperation;
  readonly #rules: AttemptRules;
  readonly #maxAttempts: number;

  constructor(options: CommitProcessorOptions) {
    this.middlewares = Object.freeze([...(options.middlewares ?? [])]);
    if (this.middlewares.some((middleware) => typeof middleware?.handleState !== "function")) {
      throw new QuadlogError("invalid-middleware", "a middleware must have the method handleState", {
        hint: "Of a definition, pass what its create() gives. Await a middleware that is made asynchronously.",
      });
    }
    this.#operation = { ...defaultOperation, ...options.operation };
    this.#maxAttempts = options.maxAttempts ?? 100;
    this.#rules = {
      store: options.store,
      middlewareTimeout: options.middlewareTimeout ?? 60_000,
      onNoChange: options.onNoChange ?? "error",
      systemGraphs: options.systemGraphs ?? [],
      ownNameOf: options.ownNameOf ?? ((graph) => graph),
    };
  }

  /** Commits all of the change or none. Only a `PostCommitError` leaves a commit behind, and `outcome-unknown` may. */
  async commit(input: ChangeInput, options: CommitOptions = {}): Promise<CommitResult> {
    checkOptions(options);
    for (let attempt = 1; ; attempt++) {
      try {
        return await new Attempt(
          new AttemptContext(input, options, attempt, this.#operation, this.middlewares),
          this.#rules,
        ).run();
      } catch (error) {
        if (!isQuadlogError(error, "commit-conflict") || attempt >= this.#maxAttempts) throw error;
      }
      // A random wait keeps two racers from meeting again.
      await sleep(Math.random() * Math.min(200, 2 ** attempt));
    }
  }
}
