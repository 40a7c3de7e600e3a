import type { StoreWriteOptions } from "@quadlog/commit-processor";
import { isQuadlogError, QuadlogError } from "@quadlog/rdf-core";
import type { Connection } from "../connection.js";
import type { State } from "../history/state.js";
import { discard, notApplied, revoke, successor, swap } from "./swap.js";
import {
  block,
  cancelText,
  discardTexts,
  landText,
  type Part,
  routesOf,
  type Sweep,
  stageText,
  stagingNote,
  swapText,
  workingGraph,
} from "./update-text.js";

/** All that a commit writes. */
export interface Plan {
  readonly token: string;
  readonly changes: Partial<State>;
  readonly parts: readonly Part[];
  readonly sweeps: readonly Sweep[];
  /** Whether its deletes must be matched by a pattern, even if they are few. */
  readonly needsMatching: boolean;
  /** About how many triples the parts have, and how many statements the commit. */
  readonly triples: number;
  readonly statements: number;
}

const CHARACTERS_AT_ONCE = 1_000_000;
/** Each working graph adds an operation to the request that drops it. */
const MOST_PARTS = 40;

/** Commits in one update operation. What does not fit into one request is first staged, under a lease. */
export async function land(
  connection: Connection,
  base: State,
  plan: Plan,
  leaseTime: number,
  options: StoreWriteOptions,
): Promise<void> {
  const { layout } = connection;
  const [, second] = requestsOf(connection, plan.parts);

  options.signal?.throwIfAborted();

  if (second !== undefined || plan.sweeps.length > 0 || (plan.needsMatching && plan.parts.length > MOST_PARTS)) {
    return landStaged(connection, base, plan, leaseTime, options);
  }
  const next = successor(base, plan.changes, plan.token);
  if (!plan.needsMatching) return swap(connection, base, next, [swapText(layout, base, next, plan.parts)]);

  const staging = { writer: plan.token, version: base.version, graphs: plan.parts.length };
  const staged = [stagingNote(layout, staging), ...inWorkingGraphs(connection, plan)];
  await swap(connection, base, next, [
    stageText(layout, base, staged.map((part) => block(part.graph, part.triples())).join("")),
    landText(layout, base, next, plan.token, plan.parts, plan.sweeps),
    ...discardTexts(layout, staging),
  ]);
}

async function landStaged(
  connection: Connection,
  base: State,
  plan: Plan,
  time: number,
  options: StoreWriteOptions,
): Promise<void> {
  const { layout } = connection;
  const since = base.version + 1;
  const staging = { writer: plan.token, version: since, graphs: plan.parts.length };
  let held = base;
  async function extendLease(): Promise<void> {
    if (held !== base && Date.now() < (held.lease?.until ?? 0) - time / 2) return;
    const next = successor(held, { lease: { since, until: Date.now() + time, time } });
    await swap(connection, held, next);
    held = next;
  }

  /** If the lease is lost, the operation does nothing. But then the same guard stops the last one too. */
  async function stage(operation: () => string): Promise<void> {
    await extendLease();
    await connection.update(operation()).catch((error: unknown) => {
      throw notApplied(connection, error);
    });
  }

  try {
    let done = 0;
    for (const { blocks, triples } of requestsOf(connection, [
      stagingNote(layout, staging),
      ...inWorkingGraphs(connection, plan),
    ])) {
      await stage(() => stageText(layout, held, blocks));
      done += triples;
      options.onProgress?.(Math.floor(plan.statements * Math.min(1, done / plan.triples)), plan.statements);
      options.signal?.throwIfAborted();
    }
    for (const index of plan.parts.keys()) {
      const cancel = () => cancelText(layout, held, plan.token, plan.parts, index);
      if (cancel()) await stage(cancel);
    }
    await extendLease();
  } catch (error) {
    await giveUp();
    if (!isQuadlogError(error, "outcome-unknown")) throw error;
    // Only the lease is in doubt, and that expires.
    throw notApplied(connection, error.cause ?? new QuadlogError("commit-conflict", "the lease was lost"));
  }

  const next = successor(held, plan.changes, plan.token);
  await swap(connection, held, next, [landText(layout, held, next, plan.token, plan.parts, plan.sweeps)]).catch(
    async (error: unknown) => {
      // The working graphs must stay whole while the operation may still arrive.
      if (!isQuadlogError(error, "outcome-unknown")) await giveUp();
      throw error;
    },
  );

  async function giveUp(): Promise<void> {
    if (held === base) return;
    await revoke(connection, held);
    await discard(connection, [staging]);
  }
}

function inWorkingGraphs({ layout }: Connection, { parts, token }: Plan): Part[] {
  return [
    routesOf(layout, token, parts),
    ...parts.map((part, index) => ({ ...part, graph: workingGraph(layout, token, index) })),
  ];
}

/** The parts' triples in portions that fit into a request. */
function* requestsOf(
  { adapter }: Connection,
  parts: readonly Part[],
): Generator<{ blocks: string; triples: number }, void> {
  let [blocks, triples, characters] = ["", 0, 0];
  for (const part of parts) {
    let lines: string[] = [];
    for (const triple of part.triples()) {
      if (triples >= adapter.triplesAtOnce || characters >= CHARACTERS_AT_ONCE) {
        yield { blocks: blocks + block(part.graph, lines), triples };
        [blocks, triples, characters, lines] = ["", 0, 0, []];
      }
      lines.push(triple);
      triples++;
      characters += triple.length;
    }
    blocks += block(part.graph, lines);
  }
  yield { blocks, triples };
}
