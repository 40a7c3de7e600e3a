import { availableParallelism } from "node:os";
import { QuadlogError } from "@quadlog/rdf-core";

export interface Limits {
  /** Bytes of a request's body, after decompression. */
  readonly bodySize: number;
  /** Bytes of a query, an update, a patch or a changeset, which are read into memory. Also of a transaction's change. */
  readonly queryLength: number;
  /** Milliseconds for a query, or for evaluating an update. */
  readonly queryTimeout: number;
  /** Milliseconds for which a client may neither send nor take any of a body. */
  readonly idleTimeout: number;
  /** Milliseconds after its last use at which a transaction expires. */
  readonly transactionTimeout: number;
  /** Transactions open at once. */
  readonly transactions: number;
  /** Threads for reads. */
  readonly readThreads: number;
  /** Threads for writes. One repository's commits use one at a time. */
  readonly writeThreads: number;
  /** Reads, and writes, that may wait for a thread. */
  readonly queueLength: number;
  /** Milliseconds for which a read may wait for a thread. */
  readonly queueTimeout: number;
  /** Repositories that each thread keeps open. */
  readonly openRepositories: number;
}

const DEFAULTS: Limits = {
  bodySize: 16 * 2 ** 30,
  queryLength: 64 * 2 ** 20,
  queryTimeout: 300_000,
  idleTimeout: 120_000,
  transactionTimeout: 300_000,
  transactions: 1000,
  readThreads: Math.min(16, Math.max(4, availableParallelism())),
  writeThreads: 2,
  queueLength: 1000,
  queueTimeout: 30_000,
  openRepositories: 8,
};

const LONGEST_TIMER = 2 ** 31 - 1;

export function limitsOf(given: Partial<Limits> = {}): Limits {
  const limits: Record<keyof Limits, number> = { ...DEFAULTS };
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(DEFAULTS, name)) {
      const hint = `The limits are ${Object.keys(DEFAULTS).join(", ")}.`;
      throw new QuadlogError("invalid-option", `there is no limit called ${name}`, { hint });
    }
    if (!(value >= 1)) throw new QuadlogError("invalid-option", `the limit ${name} must be at least 1`);
    limits[name as keyof Limits] = name.endsWith("Timeout") ? Math.min(value, LONGEST_TIMER) : value;
  }
  return limits;
}
