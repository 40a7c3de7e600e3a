import { STATUS_CODES } from "node:http";
import { isQuadlogError, QuadlogError, type QuadlogErrorOptions } from "@quadlog/rdf-core";
import type { FastifyBaseLogger, FastifyReply, FastifyRequest } from "fastify";
import { clientHint } from "./hints.js";
import { statusOf } from "./statuses.js";
import { lingerOnClose } from "./unread-body.js";

export interface HttpErrorOptions extends QuadlogErrorOptions {
  readonly headers?: Readonly<Record<string, string>>;
  /** More members for the problem document. */
  readonly members?: Readonly<Record<string, unknown>>;
  /** Whatever its code says, the fault is in the server's own files, such as a manifest, and not in the request. */
  readonly isServersFault?: boolean;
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
  const { status, ...problem } = problemOf(error, request.log);
  const { headers, members } = error instanceof HttpError ? error.options : ({} as HttpErrorOptions);
  for (const name of ["content-encoding", "content-length", "location"]) reply.removeHeader(name);
  if (status === 503) reply.header("retry-after", "1");
  // Reading on would take in the whole of a body that was refused for its size or its pace.
  if (status === 413 || status === 408) reply.header("connection", "close");
  lingerOnClose(request.raw);
  reply
    .code(status)
    .headers({ ...headers, "x-content-type-options": "nosniff", "cache-control": "no-store" })
    .type("application/problem+json")
    .send(JSON.stringify({ title: STATUS_CODES[status], status, ...problem, ...members }));
}

export interface Problem {
  readonly status: number;
  readonly code: string;
  readonly detail: string;
  readonly [member: string]: unknown;
}

const FAULT = "the server failed; its log says why";

/** What a client is told in place of messages that name the server's files or quote its middlewares' failures. */
const PUBLIC_DETAILS = new Map([
  ["closed", "the repository has been closed"],
  ["disk-full", "the server's disk is full"],
  ["post-commit-failed", "the commit stands, but work after it failed, so do not send it again"],
  ["rollback-failed", "nothing was committed, but a middleware could not undo its work"],
  ["source-missing", "the repository that this one is made from cannot be opened"],
  ["store-changed", "the store was written while it was being read"],
  ["store-locked", "the store is locked by another process"],
  ["store-read-only", "the store is read-only"],
  ["store-unavailable", "the store cannot be reached"],
]);

/** What a client may know of an error. What it may not know goes to `log`. */
export function problemOf(error: unknown, log?: FastifyBaseLogger): Problem {
  function withheld(status: number, code: string, detail = FAULT): Problem {
    log?.error({ err: error }, "request failed");
    return { status, code, detail };
  }
  if (!isQuadlogError(error)) {
    // Fastify and its plugins give a status to what they refuse.
    const { statusCode: status = 500, message = "" } = Object(error) as { statusCode?: number; message?: string };
    return status >= 400 && status < 500
      ? { status, code: "invalid-request", detail: message }
      : withheld(500, "internal");
  }
  const { code, message, position, details } = error;
  const status = statusOf(code);
  if (status && PUBLIC_DETAILS.has(code)) return withheld(status, code, PUBLIC_DETAILS.get(code));
  if (error instanceof HttpError && error.options.isServersFault)
    return withheld(500, "repository-unavailable", "the repository cannot be opened; the server's log says why");
  if (!status) return withheld(500, code);
  if (status === 500) log?.error({ err: error }, "request failed");
  return {
    status,
    code,
    detail: message,
    hint: clientHint(code) ?? error.hint,
    position,
    details: details.length > 0 ? details : undefined,
  };
}
