import { read as readWithCallback } from "node:fs";
import { promisify } from "node:util";
import type { Statements } from "@quadlog/changeset";
import { stage } from "@quadlog/commit-processor";
import {
  type DocumentReader,
  type GraphName,
  type Prefixes,
  QuadlogError,
  type ReadOptions,
  read,
  termToText,
} from "@quadlog/rdf-core";
import type { UploadedDocument } from "../http/upload.js";
import type { JobContext } from "./context.js";

const CHUNK_BYTES = 1 << 16;
const readAt = promisify(readWithCallback);

/** Not a file stream, which would close the descriptor that the request owns. */
async function* chunksOf(content: UploadedDocument["content"]): AsyncGenerator<Uint8Array> {
  if (content instanceof Uint8Array) return yield content;
  for (let at = content.start; at < content.end; ) {
    const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, content.end - at));
    const { bytesRead } = await readAt(content.descriptor, chunk, 0, chunk.length, at);
    if (bytesRead === 0) throw new Error("the upload's file is shorter than what was written to it");
    at += bytesRead;
    yield chunk.subarray(0, bytesRead);
  }
}

export function readerOf(
  { signal, network }: JobContext,
  { content, format, file, charset }: UploadedDocument,
  options: ReadOptions,
): DocumentReader {
  return read(chunksOf(content), {
    ...options,
    format,
    file,
    encoding: charset,
    signal,
    loadContext: network.contextLoader(signal),
  });
}

/** A request's documents as one set, with triples in `graph`. */
export async function stageUpload(
  context: JobContext,
  documents: readonly UploadedDocument[],
  { graph, base }: { readonly graph: GraphName | undefined; readonly base: string },
): Promise<{ readonly statements: Statements; readonly prefixes: Prefixes }> {
  const readers = documents.map((document) => readerOf(context, document, { base }));
  const statements = await stage(readers, { graph });
  return { statements, prefixes: Object.assign({}, ...readers.map(({ prefixes }) => prefixes)) };
}

/** A request to one graph changes no other. */
export function refuseOtherGraphs({ repository }: JobContext, graphs: readonly GraphName[], target: GraphName): void {
  const other = graphs.find((graph) => !repository.graphName(graph).equals(target));
  if (!other) return;
  throw new QuadlogError("wrong-graph", `the body names the graph ${termToText(other)}, and the request another`, {
    hint: "Send it to /service with no graph parameter, or leave the graph's name out of it.",
  });
}
