import { STATUS_CODES } from "node:http";
import { isQuadlogError, QuadlogError, type QuadlogErrorOptions } from "@quadlog/rdf-core";
import type { FastifyReply, FastifyRequest } from "fastify";
import { clientHint } from "./hints.js";
import { statusOf } from "./statuses.js";

export interface HttpErrorOptions extends QuadlogErrorOptions {
  readonly headers?: Readonly<Record<string, string>>;
  /** More members for the problem document. */
  readonly members?: Readonly<Record<string, unknown>>;
}

/** An error that adds headers or members to its answer. Its status comes from its code, like any other's. */
export class HttpError extends QuadlogError {
  override readonly name = "HttpError";

  constructor(
    code: string,
    message: string,
    readonly options: HttpErrorOptions = {},
  ) {
    super(code, message, options);
  }
}

/** The error handler: answers with a problem document (RFC 9457). */
export function sendProblem(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const { status, ...problem } = problemOf(error);
  if (status === 500) request.log.error({ err: error }, "request failed");
  const { headers, members } = error instanceof HttpError ? error.options : ({} as HttpErrorOptions);
  for (const name of ["content-encoding", "content-length", "location"]) reply.removeHeader(name);
  if (status === 503) reply.header("retry-after", "1");
  // Reading on would take in the whole of a body that was refused for its size or its pace.
  if (status === 413 || status === 408) reply.header("connection", "close");
  reply
    .code(status)
    .headers({ ...headers, "x-content-type-options": "nosniff", "cache-control": "no-store" })
    .type("application/problem+json")
    .send(JSON.stringify({ title: STATUS_CODES[status], status, ...problem, ...members }));
}

const FAULT = "the server failed; its log says why";

export function problemOf(error: unknown): { status: number; code: string; detail: string; [member: string]: unknown } {
  if (isQuadlogError(error)) {
    const { code, message, position, details } = error;
    const hint = clientHint(code) ?? error.hint;
    const status = statusOf(code);
    if (!status) return { status: 500, code, detail: FAULT };
    return { status, code, detail: message, hint, position, details: details.length > 0 ? details : undefined };
  }
  // Fastify and its plugins give a status to what they refuse.
  const { statusCode = 500, message = "" } = Object(error) as { statusCode?: number; message?: string };
  if (statusCode >= 400 && statusCode < 500) return { status: statusCode, code: "invalid-request", detail: message };
  return { status: 500, code: "internal", detail: FAULT };
}
