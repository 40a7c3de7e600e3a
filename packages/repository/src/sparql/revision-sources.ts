import { unescape as decode } from "node:querystring";
import type { Snapshot } from "@quadlog/changeset";
import type { Store, StoreSnapshot } from "@quadlog/commit-processor";
import type { UpdateOptions } from "@quadlog/sparql-engine";
import type { Core } from "../core.js";
import { type RevisionName, resolveRevision, snapshotAt } from "../history/revisions.js";
import { REVISION_STEM } from "./history-graph.js";
import { type Reading, withManifestGraphs } from "./manifest-graphs.js";

/** Each holds a connection, and `SERVICE ?revision` may visit every commit. */
const MOST_OPEN = 8;

/** The revisions that one request reads. */
export class RevisionSources implements AsyncDisposable {
  readonly #open: Promise<StoreSnapshot>[] = [];

  readonly #store: Store;

  /** `data` is what the request runs on, where that is not a revision that `open` gives. */
  constructor(
    private readonly core: Core,
    private readonly request: Reading["request"],
    private data?: Snapshot,
  ) {
    this.#store = core.store;
  }

  async open(at: RevisionName | undefined): Promise<StoreSnapshot> {
    const snapshot = await this.#hold(at);
    this.data = snapshot;
    return snapshot;
  }

  /** The caller's options, with the manifest's graphs, the history up to `ordinal`, and every revision as a service. */
  extend<Options extends UpdateOptions>(options: Options, ordinal: number): Options {
    const reading = { snapshot: this.data as Snapshot, ordinal, request: this.request };
    return {
      ...withManifestGraphs(this.core, reading, options),
      localService: (iri: string) =>
        iri.startsWith(REVISION_STEM) ? this.#service(iri.slice(REVISION_STEM.length)) : options.localService?.(iri),
    };
  }

  async [Symbol.asyncDispose](): Promise<void> {
    for (const opened of await Promise.allSettled(this.#open.splice(0))) {
      if (opened.status === "fulfilled") await opened.value.close();
    }
  }

  #hold(at: RevisionName | undefined): Promise<StoreSnapshot> {
    const snapshot = snapshotAt(this.#store, at);
    this.#open.push(snapshot);
    return snapshot;
  }

  async #service(name: string) {
    const store = this.#store;
    const { ordinal } = await resolveRevision(store, decode(name));
    if (this.#open.length < MOST_OPEN) return this.#hold(ordinal);
    return {
      async *match(...pattern: Parameters<StoreSnapshot["match"]>) {
        await using snapshot = await store.snapshot(ordinal);
        yield* snapshot.match(...pattern);
      },
    };
  }
}
