import { inspect } from "node:util";
import { isQuadlogError, type Quad, serialize } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import { type Commit, commitToJson } from "@quadlog/repository";
import { HttpError } from "../http/problem.js";
import { statusOf } from "../http/statuses.js";
import type { Failure } from "./messages.js";

export async function failureOf(error: unknown): Promise<Failure> {
  if (!isQuadlogError(error)) return { message: messageOf(error), stack: inspect(error) };
  // Readers and clients report a URL that the allow-list refused as one that they could not fetch.
  for (let { cause } = error; isQuadlogError(cause); cause = cause.cause)
    if (cause.code === "fetch-refused") return failureOf(cause);
  // A middleware that cannot use a file has not judged the change, and its message names that file.
  if (error.code === "commit-refused" && "syscall" in Object(error.cause))
    return { code: "middleware-failed", message: error.message, stack: inspect(error) };
  const { code, message, hint, position, details } = error;
  const { report, commit } = error as { report?: readonly Quad[]; commit?: Commit };
  const own = error instanceof HttpError ? error.options : {};
  const members = {
    ...own.members,
    // A report that cannot be written must not hide the refusal.
    report: report && (await serialize(report, { format: "trig" }).catch(() => undefined)),
    commit: commit && commitToJson(commit),
  };
  const stack = (statusOf(code) ?? 500) === 500 ? inspect(error) : undefined;
  return { code, message, hint, position, details, headers: own.headers, members, stack };
}
