import { type KeySorter, Statements } from "@quadlog/changeset";
import { checkedKey } from "@quadlog/changeset/internal";
import type { GraphName, Quad } from "@quadlog/rdf-core";
import { diskSorter } from "./disk-sorter.js";

/** Statements at hand, or a stream of them such as rdf-core's `read` gives. */
export type StatementStream = Iterable<Quad> | (AsyncIterable<Quad> & { batches?(): AsyncIterable<readonly Quad[]> });

export interface StageOptions {
  /** Where triples go. Quads keep their own graph. */
  readonly graph?: GraphName;
  readonly sorter?: KeySorter;
}

/** Reads streams to their end into one set, which goes to disk once it is big. */
export async function stage(
  streams: readonly StatementStream[],
  { graph, sorter = diskSorter() }: StageOptions = {},
): Promise<Statements> {
  for (const stream of streams) {
    if (Symbol.iterator in stream) {
      for (const statement of stream) sorter.add(checkedKey(statement, graph));
    } else if (stream.batches) {
      for await (const batch of stream.batches())
        for (const statement of batch) sorter.add(checkedKey(statement, graph));
    } else {
      for await (const statement of stream) sorter.add(checkedKey(statement, graph));
    }
  }
  return new Statements(sorter.finish());
}
