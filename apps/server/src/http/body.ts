import type { IncomingMessage } from "node:http";
import { PassThrough, type Transform } from "node:stream";
import { createBrotliDecompress, createGunzip, createInflate } from "node:zlib";
import { decodeText, isQuadlogError, QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import type { FastifyInstance } from "fastify";
import type { BodyType } from "./media-types.js";
import { HttpError } from "./problem.js";

const DECODERS = new Map<string, () => Transform>([
  ["identity", () => new PassThrough()],
  ["gzip", createGunzip],
  ["x-gzip", createGunzip],
  ["deflate", createInflate],
  ["br", createBrotliDecompress],
]);

/** Each route reads its own body, as a stream, and only once the caller's access is known. */
export function leaveBodiesToRoutes(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", (_request, _body, done) => done(null));
}

export function tooLarge(what: string, limit: number): QuadlogError {
  return new QuadlogError("too-large", `${what} is larger than the limit of ${limit} bytes`);
}

/** A request's bytes, decompressed. It fails once there are too many, or none come for too long, or they are cut off. */
export async function* bytesOf(request: IncomingMessage, limit: number, idleTimeout: number): AsyncGenerator<Buffer> {
  const encoding = request.headers["content-encoding"]?.trim().toLowerCase() || "identity";
  const decoder = DECODERS.get(encoding)?.();
  if (!decoder) {
    throw new HttpError("unsupported-media-type", `a body in the encoding ${encoding} cannot be read`, {
      hint: "Send it as it is, or with gzip, deflate or br.",
      headers: { "accept-encoding": "gzip, deflate, br" },
    });
  }
  if (Number(request.headers["content-length"]) > limit) throw tooLarge("the body", limit);

  const cutOff = () => {
    if (!request.readableEnded) decoder.destroy(new QuadlogError("aborted", "the body was cut off"));
  };
  const timer = setTimeout(
    () => decoder.destroy(new QuadlogError("body-timeout", `none of the body came for ${idleTimeout} ms`)),
    idleTimeout,
  );
  // Not a pipeline, which on failure would destroy the socket before the refusal is sent.
  request.once("close", cutOff).pipe(decoder);
  if (request.destroyed) cutOff();
  let size = 0;
  try {
    for await (const chunk of decoder as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > limit) throw tooLarge("the body", limit);
      timer.refresh();
      yield chunk;
    }
  } catch (cause) {
    if (isQuadlogError(cause)) throw cause;
    throw new QuadlogError("invalid-body", `the body is not valid ${encoding}: ${messageOf(cause)}`, { cause });
  } finally {
    clearTimeout(timer);
    request.off("close", cutOff).unpipe(decoder).resume();
  }
}

/** A whole body as text. SPARQL and the patch languages are UTF-8 by definition. */
export async function textOf(bytes: AsyncIterable<Buffer>, { charset = "utf-8" }: BodyType): Promise<string> {
  if (!/^(utf-?8|us-ascii)$/.test(charset))
    throw new QuadlogError("unsupported-media-type", `this body must be UTF-8, and not ${charset}`);
  const chunks: Buffer[] = [];
  for await (const chunk of bytes) chunks.push(chunk);
  return decodeText(Buffer.concat(chunks));
}
