import { HeadWatcher } from "./head-watcher.js";
import { checkHttpUrl } from "./http/addresses.js";
import { type Limits, limitsOf } from "./limits.js";
import { Workers } from "./pool/workers.js";
import { Transactions } from "./transactions.js";

export interface RuntimeOptions {
  readonly limits?: Partial<Limits>;
  /** The URLs, each with all below it, that LOAD, SERVICE and JSON-LD contexts may fetch. None by default. */
  readonly allowFetchFrom?: readonly string[];
}

/** What all the repositories of one server share. */
export class Runtime {
  readonly limits: Limits;
  readonly workers: Workers;
  readonly transactions: Transactions;
  readonly heads: HeadWatcher;

  constructor({ limits, allowFetchFrom: allowFetch = [] }: RuntimeOptions = {}) {
    for (const url of allowFetch) checkHttpUrl(url);
    this.limits = limitsOf(limits);
    this.workers = new Workers({ limits: this.limits, allowFetch });
    this.transactions = new Transactions(this.limits);
    this.heads = new HeadWatcher(this.workers);
  }

  /** Ends the event streams, which would otherwise keep a server from closing, and finishes running commits. */
  async drain(): Promise<void> {
    await this.workers.finishWrites();
    this.heads.close();
  }

  async close(): Promise<void> {
    await this.drain();
    this.transactions.close();
    await this.workers.close();
  }
}
