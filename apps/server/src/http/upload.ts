import { randomUUID } from "node:crypto";
import { type FileHandle, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { Busboy } from "@fastify/busboy";
import { findFormat, formatOfFile, isQuadlogError, QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import { bodyTypeOf, MULTIPART, preferredTypes, rdfOffers, unsupportedType } from "./media-types.js";

/** One RDF document of a request. Its bytes are a stretch of a file that is open until the job has ended, unless they are few. */
export interface UploadedDocument {
  /** A multipart field's name. */
  readonly field?: string;
  /** The name that the client gave it, for errors. Never a path to open. */
  readonly file?: string;
  /** Nothing if the content has to tell. */
  readonly format: string | undefined;
  readonly charset?: string;
  readonly content: Uint8Array | { readonly descriptor: number; readonly start: number; readonly end: number };
}

export const UPLOAD_TYPES = [...preferredTypes(rdfOffers()), MULTIPART];

const IN_MEMORY = 1 << 20;
const MOST_PARTS = 10_000;

/** Takes in a request's documents before a thread is asked to read them, so that a slow client holds no thread. */
export class Upload implements AsyncDisposable {
  readonly documents: UploadedDocument[] = [];
  #spool: { readonly handle: FileHandle; size: number } | undefined;
  #held = 0;

  /** `offered` is what a refusal lists. */
  async receive(
    bytes: AsyncIterable<Buffer>,
    header: string | undefined,
    method: string,
    offered: readonly string[] = UPLOAD_TYPES,
  ): Promise<void> {
    const { mediaType, charset } = bodyTypeOf(header);
    if (mediaType === MULTIPART) return this.#receiveParts(bytes, header as string);
    // N-Triples went by text/plain until 2014, and some clients still send it so.
    const format = findFormat(mediaType === "text/plain" ? "ntriples" : mediaType)?.name;
    if (!format) throw unsupportedType(mediaType, offered, method);
    this.documents.push({ format, charset, content: await this.#keep(bytes) });
  }

  async #receiveParts(bytes: AsyncIterable<Buffer>, header: string): Promise<void> {
    let kept = Promise.resolve();
    let current: Readable | undefined;
    try {
      const parser = new Busboy({ headers: { "content-type": header }, isPartAFile: () => true });
      let parts = 0;
      parser.on("file", (field, stream, file, _encoding, mediaType) => {
        const format = (findFormat(mediaType) ?? formatOfFile(file ?? ""))?.name;
        stream.on("error", () => {});
        current = stream;
        if (++parts > MOST_PARTS)
          parser.destroy(new QuadlogError("too-large", `the body has over ${MOST_PARTS} parts`));
        kept = kept.then(async () => {
          this.documents.push({ field, file: file || field, format, content: await this.#keep(stream) });
        });
        kept.catch((error: Error) => parser.destroy(error));
      });
      await pipeline(bytes, parser);
      await kept;
    } catch (cause) {
      current?.destroy();
      await kept.catch(() => {});
      if (isQuadlogError(cause) || "syscall" in Object(cause)) throw cause;
      throw new QuadlogError("invalid-body", `the multipart body cannot be read: ${messageOf(cause)}`, { cause });
    }
    if (this.documents.length === 0) throw new QuadlogError("invalid-body", "the multipart body has no parts");
  }

  async #keep(bytes: AsyncIterable<Buffer>): Promise<UploadedDocument["content"]> {
    const pending: Buffer[] = [];
    const start = this.#spool?.size ?? 0;
    for await (const chunk of bytes) {
      pending.push(chunk);
      this.#held += chunk.length;
      if (this.#held <= IN_MEMORY) continue;
      this.#spool ??= { handle: await namelessFile(), size: 0 };
      const data = Buffer.concat(pending.splice(0));
      await this.#spool.handle.appendFile(data);
      this.#spool.size += data.length;
    }
    const spool = this.#spool;
    return spool && spool.size > start
      ? { descriptor: spool.handle.fd, start, end: spool.size }
      : Buffer.concat(pending);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#spool?.handle.close();
  }
}

/** The system frees it when the process ends, however that happens. Threads read it by its descriptor. */
async function namelessFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `quadlog-upload-${randomUUID()}`);
  const handle = await open(path, "ax+", 0o600);
  await rm(path);
  return handle;
}
