import { EffectiveChangeset, makeEffective, overlay } from "@quadlog/changeset";
import { type GraphName, isQuadlogError, QuadlogError } from "@quadlog/rdf-core";
import type { Commit } from "../record/commit.js";
import { seal } from "../record/seal.js";
import type { Store, StoreTransaction } from "../store/store.js";
import { throwIfAbortIsDue } from "../until-aborted.js";
import type { AttemptContext } from "./attempt-context.js";
import { PostCommitError, RollbackError } from "./errors.js";
import { changesetOf, type NoChangeHandling, type Step, stepsOf } from "./input.js";
import { lazySnapshot } from "./lazy-snapshot.js";
import { Pipeline } from "./pipeline.js";
import { checkGraphs, checkHead, timeAfter } from "./preconditions.js";

export interface CommitResult {
  /** Whether a commit was made, or in a dry run would be. */
  readonly changed: boolean;
  readonly dryRun: boolean;
  /** The new commit, or else the head. In a dry run, the commit that would be made. */
  readonly commit: Commit | undefined;
  /** What changed, middlewares' additions included. */
  readonly changeset: EffectiveChangeset;
}

export interface AttemptRules {
  readonly store: Store;
  readonly middlewareTimeout: number;
  readonly onNoChange: NoChangeHandling;
  readonly systemGraphs: readonly GraphName[];
  readonly ownNameOf: (graph: GraphName) => GraphName;
}

/** One way through the state machine. */
export class Attempt {
  readonly #pipeline: Pipeline;
  #transaction: StoreTransaction | undefined;

  constructor(
    private readonly context: AttemptContext,
    private readonly rules: AttemptRules,
  ) {
    this.#pipeline = new Pipeline(context, rules.middlewareTimeout);
  }

  async run(): Promise<CommitResult> {
    const { context } = this;
    let record: Commit | undefined;
    try {
      const steps = await this.#initialize();
      // Take the lock before reading: otherwise two updates of one property both see the old value, and both survive.
      this.#transaction = await this.rules.store.begin({ signal: context.options.signal });
      record = await this.#prepare(steps, this.#transaction);
      if (record) await this.#transact(record, this.#transaction);
    } catch (error) {
      if (!context.errors.includes((error as Error | undefined)?.cause)) context.addError(error);
      await this.#rollBack(error);
      context.state = "error";
      throw error;
    }
    if (record && !context.dryRun) await this.#finish(record);
    else await this.#rollBack(undefined);
    const changeset = record ? context.allChanges : EffectiveChangeset.empty;
    return { changed: record !== undefined, dryRun: context.dryRun, commit: record ?? context.parent, changeset };
  }

  async #initialize(): Promise<Step[]> {
    const { context } = this;
    await this.#pipeline.enter("initializing");
    const steps = stepsOf(context.input, false);
    const [only] = steps;
    if (steps.length === 1 && typeof only !== "function") context.changeset = only;
    await context.operation.initialize(context);
    await this.#pipeline.enter("initialized");
    return steps;
  }

  /** The sealed commit, or nothing if there is none to make. */
  async #prepare(steps: readonly Step[], transaction: StoreTransaction): Promise<Commit | undefined> {
    const { context } = this;
    const { head, snapshot } = transaction;
    checkHead(head, context.options);
    context.start({ parent: head, time: timeAfter(head, context.options), before: snapshot });
    await this.#pipeline.enter("preparing");

    const seen = context.options.view?.(snapshot) ?? snapshot;
    let effective = EffectiveChangeset.empty;
    for (const step of steps) {
      const data = overlay(seen, effective);
      const asked = typeof step === "function" ? changesetOf(await step(data, head), true) : step;
      // What was asked for is checked too, or the answer would tell whether a forbidden graph holds a statement.
      checkGraphs(asked, (graph) => this.#obstacleForCaller(graph));
      effective = EffectiveChangeset.merge([effective, await context.operation.prepare(asked, data, context)]);
      context.changeset = steps.length === 1 ? asked : effective;
    }
    checkGraphs(effective, (graph) => this.#obstacleForCaller(graph));
    context.prepare(effective);
    if (!this.#isWorthCommitting(effective)) return undefined;

    await this.#takeAdditions();
    await this.#pipeline.enter("prepared", () => this.#takeAdditions());
    if (!this.#isWorthCommitting(context.allChanges)) return undefined;
    await transaction.admit?.(context.allChanges);

    const { author, time, message, metadata } = context;
    const draft = {
      ordinal: (head?.ordinal ?? 0) + 1,
      parents: head ? [head.id] : [],
      author,
      time,
      message,
      metadata,
    };
    context.seal(seal(draft, context.allChanges, this.rules.ownNameOf));
    return context.record;
  }

  async #takeAdditions(): Promise<void> {
    const { context } = this;
    for (let step = context.pending.shift(); step; step = context.pending.shift()) {
      const asked = typeof step === "function" ? changesetOf(await step(context.after, context.parent), true) : step;
      checkGraphs(asked, (graph) => this.#obstacle(graph));
      context.extend(await makeEffective(asked, context.after));
    }
  }

  async #transact(record: Commit, transaction: StoreTransaction): Promise<void> {
    const { context } = this;
    await this.#pipeline.enter("starting_transaction");
    await this.#pipeline.enter("transaction_started");
    await this.#pipeline.enter("applying_changes");
    if (!context.dryRun) await context.operation.apply(transaction, record, context);
    await this.#pipeline.enter("changes_applied");
    await this.#pipeline.enter("ending_transaction");
    await this.#pipeline.enter("transaction_ended");
    if (context.options.signal) await throwIfAbortIsDue(context.options.signal);
    if (!context.dryRun) await transaction.commit();
  }

  async #finish(record: Commit): Promise<void> {
    const { context } = this;
    await using before = lazySnapshot(this.rules.store, record.ordinal - 1);
    await using after = lazySnapshot(this.rules.store, record.ordinal);
    context.readFrom(before, after);
    const errors = await this.#pipeline.announce("executing_post_commit");
    try {
      await context.operation.postCommit(context);
    } catch (error) {
      errors.push(error);
    }
    errors.push(...(await this.#pipeline.announce("completed")));
    if (errors.length === 0) return;
    context.state = "error";
    throw new PostCommitError(record, errors);
  }

  async #rollBack(cause: unknown): Promise<void> {
    const errors: unknown[] = [];
    this.context.state = "rollback";
    await this.#transaction?.rollback().catch((error: unknown) => errors.push(error));
    // The commit may stand, so middlewares must not undo their part, and no later failure may hide that.
    if (isQuadlogError(cause, "outcome-unknown")) return;
    errors.push(...(await this.#pipeline.rollBack()));
    if (errors.length === 0) return;
    this.context.state = "critical_error";
    throw new RollbackError(cause, errors);
  }

  #isWorthCommitting(changeset: EffectiveChangeset): boolean {
    const handling = this.context.options.onNoChange ?? this.rules.onNoChange;
    if (!changeset.isEmpty || handling === "proceed") return true;
    if (handling === "skip") return false;
    throw new QuadlogError("no-effective-change", "the changeset changes nothing", {
      hint: 'If that is fine, pass onNoChange: "skip".',
    });
  }

  #obstacle(graph: GraphName): string | undefined {
    return this.rules.systemGraphs.some((name) => name.equals(graph)) ? "it is a system graph" : undefined;
  }

  #obstacleForCaller(graph: GraphName): string | undefined {
    const { middlewares, options } = this.context;
    if (options.mayWrite?.(graph) === false) return "there is no permission to write to it";
    const owner = middlewares.find(({ ownedGraphs }) => ownedGraphs?.some((name) => name.equals(graph)));
    return owner ? `${owner.name ?? "a middleware"} keeps it up to date` : this.#obstacle(graph);
  }
}
