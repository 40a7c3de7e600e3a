import { QuadlogError } from "@quadlog/rdf-core";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { JobInput, JobName } from "../jobs/jobs.js";
import type { Access, FinishedQuery, Lease, Resolver } from "../lease.js";
import type { Answer, Conditions, Job } from "../pool/messages.js";
import type { Runtime } from "../runtime.js";
import { serverUrlFor } from "./addresses.js";
import { bytesOf, textOf } from "./body.js";
import { type BodyType, bodyTypeOf } from "./media-types.js";
import { mementoHeaders } from "./memento.js";
import { type Parameters, parametersIn } from "./parameters.js";
import { sendAnswer } from "./send-answer.js";
import { Upload } from "./upload.js";

/** What the routes under one prefix share. */
export interface Mount {
  readonly runtime: Runtime;
  readonly resolve: Resolver;
  /** How many segments of a path the prefix takes. */
  readonly depth: number;
  /** The server's address as clients know it, without a last slash. */
  readonly publicUrl: string | undefined;
}

/** The parameters that mean the same on every route that has them. */
export interface CommonParameters {
  readonly "revision-id"?: string;
  readonly txid?: string;
  readonly accept?: string;
  readonly message?: string;
  readonly "dry-run"?: boolean;
  /** Milliseconds. */
  readonly timeout?: number;
}

/** The reads that run a client's query, and so have a time limit that also covers parsing it and sending its answer. */
const QUERY_JOBS: readonly JobName[] = ["query", "queryView", "markLogicQuery"];

/** One request to a repository, and its response. */
export class Exchange {
  readonly path: string;
  readonly parameters: Parameters;
  #lease: Lease | undefined;
  #closed: boolean;
  readonly #whenClosed: (() => void)[] = [];

  constructor(
    readonly mount: Mount,
    readonly request: FastifyRequest,
    readonly reply: FastifyReply,
  ) {
    const mark = request.url.indexOf("?");
    this.path = mark < 0 ? request.url : request.url.slice(0, mark);
    this.parameters = parametersIn(request.url);
    // A credential is the resolver's business, and must not get into links.
    delete this.parameters.auth_token;
    this.#closed = reply.raw.destroyed;
    reply.raw.on("close", () => {
      this.#closed = true;
      for (const listener of this.#whenClosed) listener();
    });
  }

  /** Runs `listener` when the response has ended or its connection has closed, which may be now. */
  readonly onClose = (listener: () => void): void => {
    if (this.#closed) listener();
    else this.#whenClosed.push(listener);
  };

  async authorize(access: Access): Promise<void> {
    const lease = await this.mount.resolve(this.request, access);
    this.#lease = lease;
    if (lease.release) this.onClose(() => lease.release?.());
  }

  /** Tells the lease how a query went, once it has. */
  recordQuery(kind: FinishedQuery["kind"], text: string): void {
    const { lease, reply } = this;
    if (!lease.onQuery) return;
    const [time, start] = [Date.now(), performance.now()];
    this.onClose(() => {
      const milliseconds = Math.round((performance.now() - start) * 100) / 100;
      lease.onQuery?.({ time, kind, text, milliseconds, status: reply.raw.writableFinished ? reply.statusCode : 499 });
    });
  }

  get lease(): Lease {
    if (!this.#lease) throw new Error("the route has not asked for access");
    return this.#lease;
  }

  /** The request's URL, without its query. */
  get url(): string {
    return this.#absolute(this.path);
  }

  /** The repository's URL, without a last slash. */
  get repositoryUrl(): string {
    return this.#absolute(this.path.split("/", this.mount.depth + 1).join("/"));
  }

  #absolute(path: string): string {
    const origin = serverUrlFor(this.request, this.mount.publicUrl);
    return (origin + path).replace(/[^!#-;=?-[\]_a-z~]/g, (character) => encodeURIComponent(character));
  }

  /** A part of the path, by its name in the route. */
  segment(name: string): string {
    return (this.request.params as Record<string, string>)[name] ?? "";
  }

  get bodyType(): BodyType {
    return bodyTypeOf(this.request.headers["content-type"]);
  }

  /** A body that is to be held in memory. */
  bytes(limit = Infinity): AsyncIterable<Buffer> {
    const { queryLength, bodySize, idleTimeout } = this.mount.runtime.limits;
    return bytesOf(this.request.raw, Math.min(limit, queryLength, bodySize), idleTimeout);
  }

  text(): Promise<string> {
    return textOf(this.bytes(), this.bodyType);
  }

  async upload(offered?: readonly string[], limit = Infinity): Promise<Upload> {
    const { bodySize, idleTimeout } = this.mount.runtime.limits;
    const { raw, headers, method } = this.request;
    const upload = new Upload();
    try {
      await upload.receive(
        bytesOf(raw, Math.min(limit, bodySize), idleTimeout),
        headers["content-type"],
        method,
        offered,
      );
      return upload;
    } catch (error) {
      await upload[Symbol.asyncDispose]();
      throw error;
    }
  }

  /** Runs a job in a thread. It stops when the connection closes. */
  run<Name extends JobName>(
    lane: "read" | "write",
    name: Name,
    input: JobInput<Name>,
    common: CommonParameters = {},
  ): Promise<Answer> {
    const { workers, transactions, heads } = this.mount.runtime;
    const { location, caller } = this.lease;
    const conditions = this.#conditions(name, common);
    const job: Job = { name, input, location, caller, conditions };
    const { txid } = common;
    if (conditions.revision !== undefined && (txid !== undefined || lane === "write")) {
      const what = txid === undefined ? "a write" : "a transaction";
      throw new QuadlogError("invalid-parameter", `${what} cannot name a revision-id`, {
        hint: "To write only if a revision is still the head, send its ETag in If-Match.",
      });
    }
    if (txid !== undefined) {
      return transactions.join(txid, this.lease, lane, (transaction) =>
        workers.run(lane, { ...job, transaction }, this.onClose),
      );
    }
    const answer = workers.run(lane, job, this.onClose);
    return lane === "read" ? answer : answer.finally(() => heads.check(location));
  }

  /** Runs a job, and answers the request with what it gives. */
  async answer<Name extends JobName>(
    lane: "read" | "write",
    name: Name,
    input: JobInput<Name>,
    common: CommonParameters = {},
  ): Promise<void> {
    const answer = await this.run(lane, name, input, common);
    if (lane === "read") this.reply.headers(mementoHeaders(this, answer, common));
    sendAnswer(this.request, this.reply, answer);
  }

  #conditions(name: JobName, common: CommonParameters): Conditions {
    const { headers, method } = this.request;
    const { queryTimeout } = this.mount.runtime.limits;
    return {
      revision: common["revision-id"],
      datetime: headers["accept-datetime"] as string | undefined,
      accept: common.accept ?? headers.accept,
      link: headers.link as string | undefined,
      ifMatch: headers["if-match"],
      ifNoneMatch: headers["if-none-match"],
      headersOnly: method === "HEAD",
      message: common.message,
      dryRun: common["dry-run"],
      timeLimit: QUERY_JOBS.includes(name) ? Math.min(common.timeout ?? Infinity, queryTimeout) : undefined,
    };
  }
}
