import { type ContextLoader, decodeText, isQuadlogError, QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import { tooLarge } from "../http/body.js";
import type { Limits } from "../limits.js";

const MOST_REDIRECTS = 5;

/** The only way from a request to the network. Every URL, each redirect's too, must be on the allow-list. */
export class Network {
  readonly #allowed: readonly URL[];

  constructor(
    allowFetch: readonly string[],
    private readonly limits: Limits,
  ) {
    this.#allowed = allowFetch.map((url) => new URL(url));
  }

  check(address: string): void {
    const url = URL.canParse(address) ? new URL(address) : undefined;
    if (url && !url.username && !url.password && this.#allowed.some((allowed) => covers(allowed, url))) return;
    throw new QuadlogError("fetch-refused", `this server does not fetch ${address}`, {
      hint: /^https?:/i.test(address)
        ? "Its operator can allow that with --allow-fetch-from."
        : "Send the data itself.",
    });
  }

  /** One request, whose redirect is the caller's to follow, through here. */
  readonly fetch: typeof fetch = async (input, init) => {
    this.check(input instanceof Request ? input.url : String(input));
    return fetch(input, { ...init, redirect: "manual" });
  };

  /** A document's bytes, up to `limit`, and the address at which they were found. */
  async get(address: string, accept: string, limit: number, signal: AbortSignal) {
    for (let [url, redirects] = [address, 0]; ; redirects++) {
      const response = await this.fetch(url, { headers: { accept }, signal }).catch((cause: unknown) => {
        throw isQuadlogError(cause) ? cause : failed(address, messageOf(cause));
      });
      if (response.ok) return { url, type: response.headers.get("content-type") ?? "", bytes: upTo(response, limit) };
      await response.body?.cancel();
      const location = response.status < 400 && response.headers.get("location");
      if (!location || !URL.canParse(location, url)) throw failed(address, `the answer was ${response.status}`);
      if (redirects === MOST_REDIRECTS) throw failed(address, "there were too many redirects");
      url = new URL(location, url).href;
    }
  }

  contextLoader(cancelled: AbortSignal): ContextLoader {
    return async (url) => {
      const { queryLength, queryTimeout } = this.limits;
      const signal = AbortSignal.any([cancelled, AbortSignal.timeout(queryTimeout)]);
      const { bytes } = await this.get(url, "application/ld+json, application/json", queryLength, signal);
      const chunks: Uint8Array[] = [];
      for await (const chunk of bytes) chunks.push(chunk);
      try {
        return JSON.parse(decodeText(Buffer.concat(chunks)));
      } catch {
        throw failed(url, "it is not JSON");
      }
    };
  }
}

/** By whole segments, so that `/data` does not cover `/database`. A server may decode `%2F` before it resolves `..`. */
function covers(allowed: URL, url: URL): boolean {
  if (allowed.origin !== url.origin || allowed.protocol !== url.protocol) return false;
  const folder = allowed.pathname.replace(/\/?$/, "/");
  return folder === "/" || (`${url.pathname}/`.startsWith(folder) && !/%2f|%5c|\.\.;/i.test(url.pathname));
}

async function* upTo({ body, url }: Response, limit: number): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > limit) throw tooLarge(url, limit);
    yield chunk;
  }
}

function failed(url: string, reason: string): QuadlogError {
  return new QuadlogError("fetch-failed", `${url} could not be fetched: ${reason}`);
}
