import { setImmediate as breathe } from "node:timers/promises";
import type { GraphSize, KeySorter } from "@quadlog/changeset";
import type { StoreSnapshot } from "@quadlog/commit-processor";
import {
  type BlankNode,
  type GraphName,
  type Quad,
  QuadlogError,
  type TermPattern,
  termToText,
} from "@quadlog/rdf-core";
import type { Subplan, SubplanRequest, SubplanSource } from "@quadlog/sparql-engine/subplan";
import type { Connection } from "../file/connection.js";
import { TermDecoder } from "../terms/term-decoder.js";
import { TermEncoder, UNKNOWN } from "../terms/term-encoder.js";
import { type IdPattern, quadPages } from "./quad-pages.js";

const IDS_AT_ONCE = 4 * 1024;

// Steps from graph to graph, and so never reads the sizes that they had at other revisions.
export const GRAPH_SIZES = `
  WITH RECURSIVE names(g) AS (
    SELECT min(g) FROM graph_sizes
    UNION ALL SELECT (SELECT min(g) FROM graph_sizes WHERE g > names.g) FROM names WHERE g IS NOT NULL
  )
  SELECT g, (SELECT size FROM graph_sizes WHERE g = names.g AND ordinal <= ? ORDER BY ordinal DESC LIMIT 1) AS size
  FROM names WHERE size > 0`;

const ENCLOSING_TERMS = `
  WITH RECURSIVE enclosing(id) AS (
    SELECT ? UNION SELECT t.id FROM enclosing e JOIN triple_terms t ON t.s = e.id OR t.o = e.id
  )
  SELECT id FROM enclosing`;

/** Loaded by the first query, since it brings a part of the engine with it. */
let queries: typeof import("../query/subplan.js") | undefined;

export interface SnapshotHost {
  /** Whether the connection sees commits after this revision. If not, past rows need no look. */
  isPast(): boolean;
  sorter(): KeySorter;
  release(): void;
}

/** One revision, read on a connection that is inside a transaction. */
export class SqliteSnapshot implements StoreSnapshot, SubplanSource {
  readonly encoder: TermEncoder;
  readonly decoder: TermDecoder;
  readonly #connection: Connection;
  readonly #host: SnapshotHost;
  #closed = false;

  constructor(
    connection: Connection,
    readonly ordinal: number,
    host: SnapshotHost,
  ) {
    this.#connection = connection;
    this.#host = host;
    this.encoder = new TermEncoder(connection);
    this.decoder = new TermDecoder(connection);
  }

  get connection(): Connection {
    this.#refuseIfClosed();
    return this.#connection;
  }

  get isPast(): boolean {
    return this.#host.isPast();
  }

  async prepareSubplan(request: SubplanRequest): Promise<Subplan | undefined> {
    queries ??= await import("../query/subplan.js");
    return queries.prepareSubplan(this, request);
  }

  async *match(
    subject?: TermPattern,
    predicate?: TermPattern,
    object?: TermPattern,
    graph?: TermPattern,
  ): AsyncGenerator<Quad> {
    const terms = [graph, subject, predicate, object];
    const ids = this.#find(terms.map((term) => (term ? termToText(term) : "")));
    for (const page of this.#pages(ids.map((id, place) => (terms[place] ? id : undefined)))) {
      for (const statement of this.decoder.quads(page)) yield statement;
    }
  }

  async graphs(): Promise<GraphSize[]> {
    const rows = this.connection.rows<[number, number]>(GRAPH_SIZES, [this.ordinal]);
    const names = this.decoder.terms(rows.map(([id]) => id));
    return rows.map(([, size], at) => ({ name: names[at] as GraphName, size }));
  }

  async *scan(prefixes: readonly string[]): AsyncGenerator<string[]> {
    const fields = prefixes.map((prefix) => prefix.split("\t"));
    const ids = this.#find(fields.flat());
    let [start, found]: [number, number[]] = [0, []];
    for (const { length } of fields) {
      for (const page of this.#pages(ids.slice(start, start + length))) {
        for (const id of page) found.push(id);
        if (found.length < IDS_AT_ONCE) continue;
        yield this.decoder.keys(found);
        found = [];
        await breathe();
      }
      start += length;
    }
    const keys = this.decoder.keys(found);
    // A small change is about to delete some of these.
    if (keys.length <= prefixes.length * 2) this.encoder.learn(keys, found);
    yield keys;
  }

  async *mentioning(nodes: readonly BlankNode[]): AsyncGenerator<Quad> {
    for (const id of this.#find(nodes.map(termToText))) {
      const asObject = this.connection
        .rows<[number]>(ENCLOSING_TERMS, [id])
        .map(([o]) => [undefined, undefined, undefined, o]);
      const found = [[id], [undefined, id], ...asObject].flatMap((pattern) => [...this.#pages(pattern)].flat());
      for (const statement of this.decoder.quads(found)) yield statement;
    }
  }

  sorter(): KeySorter {
    return this.#host.sorter();
  }

  async close(): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    this.#host.release();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  // Once the snapshot is closed its connection serves others, and would show another revision.
  #refuseIfClosed(): void {
    if (this.#closed) throw new QuadlogError("closed", "the snapshot is closed");
  }

  #find(texts: readonly string[]): number[] {
    this.#refuseIfClosed();
    return this.encoder.find(texts);
  }

  *#pages(pattern: IdPattern): Generator<number[], void> {
    if (pattern.includes(UNKNOWN)) return;
    for (const table of ["quads", "past"] as const) {
      if (table === "past" && !this.#host.isPast()) return;
      for (const page of quadPages(this.connection, table, pattern, this.ordinal)) {
        yield page;
        this.#refuseIfClosed();
      }
    }
  }
}
