import { isQuadlogError, QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import type { HeaderValues, RequestOptions } from "../options.js";
import { Authenticator } from "./authenticator.js";
import { Deadline, MAY_BE_APPLIED } from "./deadline.js";
import { shown } from "./endpoint.js";
import { HttpError } from "./http-error.js";
import { type HttpRequest, isWrite, withParameters } from "./http-request.js";
import { REDIRECTS, redirected, refusal } from "./redirect.js";
import { Reply, STARTS_AS_HTML } from "./reply.js";

const WORTH_RETRYING = new Set([429, 502, 503, 504]);
const LONGEST_PAUSE = 60_000;

/** The pages with which Fuseki and Blazegraph confirm an update. */
const CONFIRMING_PAGE = /Update succeeded|COMMIT: totalElapsed=/;

interface Call {
  readonly options: RequestOptions;
  readonly origin: string;
  readonly deadline: Deadline;
  readonly attempt: number;
}

/** Sends requests: authentication, redirects, retries and time limits. */
export class Transport {
  readonly #authenticator = new Authenticator();

  /** The 2xx answer to a request. */
  async send(request: HttpRequest, options: RequestOptions): Promise<Reply> {
    const endpoint = shown(request.url);
    const deadline = new Deadline(endpoint, options, isWrite(request));
    const retries = isWrite(request) ? 0 : (options.retries ?? 2);
    try {
      for (let attempt = 1; ; attempt++) {
        const backOff = (options.retryDelay ?? 250) * 2 ** (attempt - 1) * (1 + Math.random() / 2);
        let pause = Math.min(backOff, LONGEST_PAUSE);
        try {
          const response = await this.#follow(request, { options, origin: request.url.origin, deadline, attempt });
          const reply = new Reply(endpoint, response, deadline);
          if (response.ok) return reply;
          pause = retryAfter(response) ?? pause;
          if (attempt > retries || !WORTH_RETRYING.has(response.status) || pause > LONGEST_PAUSE) {
            throw new HttpError(endpoint, response.status, await reply.start(), response.headers);
          }
          await drop(response);
        } catch (error) {
          if (attempt > retries || !isQuadlogError(error, "connection-failed")) throw error;
        }
        await deadline.wait(pause);
      }
    } catch (error) {
      deadline.release();
      throw error;
    }
  }

  /** Sends a write, and returns once the store has confirmed it. */
  async write(request: Omit<HttpRequest, "accept">, options: RequestOptions): Promise<void> {
    const accept = "application/sparql-results+json, application/json;q=0.9, text/plain;q=0.8, */*;q=0.1";
    const reply = await this.send({ ...request, accept }, options);
    let start = "";
    // A store that streams its progress can fail after the status, so only the body's end confirms the write.
    for await (const chunk of reply.text()) if (start.length < 64_000) start += chunk;
    const isPage = start.trim() !== "" && (reply.mediaType.includes("html") || STARTS_AS_HTML.test(start));
    if (isPage && reply.status !== 201 && !CONFIRMING_PAGE.test(start)) throw reply.isPage(MAY_BE_APPLIED);
  }

  async #follow(first: HttpRequest, call: Call): Promise<Response> {
    const { maxRedirects = 5, auth, headers } = call.options;
    let request = first;
    for (let redirects = 0; ; redirects++) {
      let response = await this.#exchange(request, call, "manual");
      const mayAnswer = response.status === 401 && auth?.type === "digest" && request.url.origin === call.origin;
      if (mayAnswer && this.#authenticator.learn(request.url, response.headers.get("www-authenticate"))) {
        await drop(response);
        response = await this.#exchange(request, call, "manual");
      }
      if (response.type === "opaqueredirect") {
        // A browser hides where a redirect leads, so it may follow one only when that can neither leak nor lose anything.
        if (request.method === "GET" && maxRedirects > 0 && !auth && !headers) {
          return this.#exchange(request, call, "follow");
        }
        throw refusal(request.url, "redirects, which a browser can follow safely only for a GET without credentials");
      }
      const location = response.headers.get("location");
      if (!REDIRECTS.has(response.status) || location === null) return response;
      await drop(response);
      if (redirects >= maxRedirects) {
        throw new QuadlogError("too-many-redirects", `${shown(first.url)} redirects more than ${maxRedirects} times`, {
          hint: "Give the endpoint's final URL.",
        });
      }
      request = redirected(request, request.url, response.status, location);
    }
  }

  async #exchange(request: HttpRequest, call: Call, redirect: "manual" | "follow"): Promise<Response> {
    const { options, deadline, attempt } = call;
    const { operation, method, body } = request;
    const isTrusted = request.url.origin === call.origin;
    const own = Object.entries(isTrusted ? (options.parameters ?? {}) : {});
    const url = withParameters(request.url, [
      ...request.search,
      ...own.filter(([name]) => !request.url.searchParams.has(name)),
    ]);
    const description = { operation, method, endpoint: shown(url) };

    const computed: Record<string, string> = {
      accept: request.accept,
      ...(body && { "content-type": body.mediaType }),
    };
    const authorization = isTrusted && options.auth && (await this.#authenticator.header(options.auth, method, url));
    if (authorization) computed.authorization = authorization;
    const given = isTrusted ? options.headers : undefined;
    const headers = headersOf(computed, typeof given === "function" ? await given(description, computed) : given);

    const started = performance.now();
    let response: Response | undefined;
    try {
      const send = options.fetch ?? fetch;
      response = await send(url, { method, headers, body: body?.text, redirect, signal: deadline.signal });
      return response;
    } catch (cause) {
      deadline.signal.throwIfAborted();
      const reason = (cause as { cause?: Error & { code?: string } }).cause;
      const wasSent = isWrite(request) && reason?.code !== "ECONNREFUSED" && reason?.code !== "ENOTFOUND";
      const why = reason?.message || reason?.code || messageOf(cause);
      throw new QuadlogError("connection-failed", `no answer came from ${description.endpoint}: ${why}`, {
        cause,
        hint: wasSent ? MAY_BE_APPLIED : "Check the URL, and that the store is running.",
      });
    } finally {
      options.logger?.({
        ...description,
        attempt,
        milliseconds: performance.now() - started,
        status: response?.status,
      });
    }
  }
}

function headersOf(...layers: (HeaderValues | undefined)[]): Headers {
  const headers = new Headers();
  for (const [name, value] of layers.flatMap((layer) => Object.entries(layer ?? {}))) {
    try {
      headers.set(name, value);
    } catch {
      // The platform's own error quotes the value, which may be a secret.
      throw new QuadlogError("invalid-header", `the header ${JSON.stringify(name)} cannot be sent`, {
        hint: "Look for a line break or a character outside Latin-1 in its name or value.",
      });
    }
  }
  return headers;
}

function retryAfter(response: Response): number | undefined {
  const value = response.headers.get("retry-after") ?? "";
  const pause = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isNaN(pause) ? undefined : Math.max(0, pause);
}

async function drop(response: Response): Promise<void> {
  await response.body?.cancel().catch(() => {});
}
