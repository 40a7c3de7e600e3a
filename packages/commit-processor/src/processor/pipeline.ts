import { QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import type { Middleware } from "../middleware/middleware.js";
import type { CommitState } from "../middleware/states.js";
import { untilAborted } from "../until-aborted.js";
import type { AttemptContext } from "./attempt-context.js";
import { type Objection, refusalFor } from "./errors.js";

/** Calls the middlewares of one attempt, each under its time limit. */
export class Pipeline {
  readonly #called = new Set<Middleware>();

  constructor(
    private readonly context: AttemptContext,
    private readonly timeout: number,
  ) {}

  /** Enters a state before the commit, and throws if a middleware objects. `afterEach` counts as the middleware's work. */
  async enter(state: CommitState, afterEach?: () => Promise<void>): Promise<void> {
    const { context } = this;
    const { signal } = context.options;
    context.state = state;
    signal?.throwIfAborted();
    const objections: Objection[] = [];
    for (const middleware of context.middlewares) {
      this.#called.add(middleware);
      const threw = await this.#call(middleware, objections, signal, async () => {
        await middleware.handleState(state, context);
        await afterEach?.();
      });
      signal?.throwIfAborted();
      if (threw) break;
    }
    const [first, ...others] = objections;
    if (first) throw refusalFor([first, ...others]);
  }

  /** Enters a state after the commit. One middleware's failure keeps no other from hearing of the commit. */
  async announce(state: CommitState): Promise<unknown[]> {
    this.context.state = state;
    return this.#callAll(this.context.middlewares, (middleware) => middleware.handleState(state, this.context));
  }

  async rollBack(): Promise<unknown[]> {
    this.context.state = "middleware_rollback";
    return this.#callAll([...this.#called].reverse(), (middleware) => middleware.rollback?.(this.context));
  }

  async #callAll(
    middlewares: readonly Middleware[],
    work: (middleware: Middleware) => void | Promise<void>,
  ): Promise<unknown[]> {
    const objections: Objection[] = [];
    for (const middleware of middlewares)
      await this.#call(middleware, objections, undefined, async () => work(middleware));
    return objections.map(
      ({ middleware, error }) =>
        new QuadlogError("middleware-failed", `${middleware}: ${messageOf(error)}`, { cause: error }),
    );
  }

  /** Notes what the middleware throws or adds as objections, and says whether it threw. */
  async #call(
    middleware: Middleware,
    objections: Objection[],
    caller: AbortSignal | undefined,
    work: () => Promise<void>,
  ): Promise<boolean> {
    const { context } = this;
    const name = middleware.name ?? `middleware ${context.middlewares.indexOf(middleware) + 1}`;
    const limit = middleware.timeout ?? this.timeout;
    const known = context.errors.length;
    const turn = new AbortController();
    const giveUp = () => turn.abort(caller?.reason);
    const timeUp = () =>
      turn.abort(
        new QuadlogError("middleware-timeout", `${name} took more than ${limit} ms in the state ${context.state}`),
      );
    const timer = limit < 2 ** 31 ? setTimeout(timeUp, limit) : undefined;
    caller?.addEventListener("abort", giveUp);
    context.turn = turn;
    try {
      await untilAborted(work(), turn.signal);
      return false;
    } catch (error) {
      context.addError(error);
      return true;
    } finally {
      clearTimeout(timer);
      caller?.removeEventListener("abort", giveUp);
      objections.push(...context.errors.slice(known).map((error) => ({ middleware: name, error })));
    }
  }
}
