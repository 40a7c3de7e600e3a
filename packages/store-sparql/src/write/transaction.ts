import { setTimeout as sleep } from "node:timers/promises";
import type { EffectiveChangeset } from "@quadlog/changeset";
import { type Commit, commitFromText, type StoreTransaction, type StoreWriteOptions } from "@quadlog/commit-processor";
import { isQuadlogError } from "@quadlog/rdf-core";
import type { Connection } from "../connection.js";
import { readState, type State } from "../history/state.js";
import { HeadSnapshot } from "../read/head-snapshot.js";
import type { Replica } from "../read/replica.js";
import { admitTerms, admitValues } from "../terms/admission.js";
import { land } from "./land.js";
import { admitGraphs } from "./ownership.js";
import { type Adoption, type Draft, planOf } from "./plan.js";
import { conflict } from "./swap.js";

/** The state, once no other writer holds a lease that is alive. */
export async function awaitTurn(connection: Connection, signal?: AbortSignal): Promise<State> {
  let watched = { version: -1, since: 0 };
  for (let pause = 20; ; pause = Math.min(2 * pause, 500)) {
    const { state } = await readState(connection);
    if (state.version !== watched.version) watched = { version: state.version, since: performance.now() };
    // Clocks only decide when to stop waiting. It is the guard that keeps a late writer out.
    if (!state.lease || Date.now() > state.lease.until || performance.now() - watched.since > state.lease.time)
      return state;
    await sleep(pause, undefined, { signal }).catch(() => signal?.throwIfAborted());
  }
}

/** Takes no lock, and sends nothing that writes before `commit`. */
export class RemoteTransaction implements StoreTransaction {
  readonly head: Commit | undefined;
  readonly snapshot: HeadSnapshot;
  adoption: Adoption | undefined;
  #admitted: { readonly changeset: EffectiveChangeset; readonly respelled: Set<string> } | undefined;
  #written: { readonly draft: Draft; readonly options: StoreWriteOptions } | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly replica: Replica,
    readonly state: State,
    private readonly leaseTime: number,
    private readonly onEnd: () => void,
  ) {
    this.head = state.head && commitFromText(state.head.commit);
    this.snapshot = new HeadSnapshot(connection, replica, state);
  }

  async admit(changeset: EffectiveChangeset): Promise<void> {
    const { connection, state, adoption } = this;
    const inserts = adoption ? changeset.inserts.minus(adoption.done) : changeset.inserts;
    admitTerms(connection.adapter, inserts);
    const respelled = await admitValues(connection.adapter, inserts, changeset.deletes, this.snapshot);
    const adopted = [...(adoption?.done.graphs() ?? []), ...(adoption?.sweep ?? [])];
    const graphs = inserts.graphs().filter((graph) => !adopted.some((other) => other.equals(graph)));
    await admitGraphs(connection, state, graphs).catch(async (error: unknown) => {
      // The data may be that of a commit that has just won the race.
      const hasMoved =
        isQuadlogError(error, "graph-in-use") && (await readState(connection)).state.version !== state.version;
      throw hasMoved ? conflict() : error;
    });
    this.#admitted = { changeset, respelled };
  }

  async write(commit: Commit, changeset: EffectiveChangeset, options: StoreWriteOptions = {}): Promise<void> {
    if (this.#admitted?.changeset !== changeset) await this.admit(changeset);
    const respelled = this.#admitted?.respelled ?? new Set();
    this.#written = {
      draft: { commit, changeset, respelled, settings: options.settings, adoption: this.adoption },
      options,
    };
  }

  async commit(): Promise<void> {
    if (this.#written) {
      const { draft, options } = this.#written;
      const plan = planOf(this.connection, this.state, draft);
      await land(this.connection, this.state, plan, this.leaseTime, options);
      // The commit stands whatever happens to the cache, which can read it back. A small one comes with the next state.
      if (plan.changes.head?.blocks) await this.#cache(draft).catch(() => {});
    }
    await this.rollback().catch(() => {});
  }

  async rollback(): Promise<void> {
    this.#written = undefined;
    try {
      await this.snapshot.close();
    } finally {
      this.onEnd();
    }
  }

  async #cache({ commit, changeset }: Draft): Promise<void> {
    if (!(await this.replica.isNear(this.state))) return;
    await this.replica.reaching(this.state);
    await this.replica.offer(commit, changeset);
  }
}
