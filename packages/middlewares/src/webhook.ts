import { createHmac } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import {
  type Commit,
  commitIri,
  defineMiddleware,
  type Middleware,
  type MiddlewareDefinition,
} from "@quadlog/commit-processor";
import { QuadlogError, ql } from "@quadlog/rdf-core";
import * as z from "zod/mini";

export interface WebhookOptions {
  readonly url: string;
  /** The key of the signature. One that starts with `whsec_` is Base64 after that. */
  readonly secret: string;
  /** Milliseconds allowed for each try, 5,000 by default. */
  readonly timeout?: number;
  /** Tries after the first, 2 by default. */
  readonly retries?: number;
  /** Milliseconds before the first retry, 250 by default. The wait doubles each time, up to five seconds. */
  readonly retryDelay?: number;
}

interface Miss {
  readonly reason: string;
  readonly isFinal: boolean;
  /** Milliseconds that the receiver asks us to wait. */
  readonly wait?: number;
}

const LONGEST_WAIT = 5000;
const KEY_PREFIX = "whsec_";

const isWebUrl = (url: string) => URL.canParse(url) && /^https?:$/.test(new URL(url).protocol);

/** Posts each commit to a URL once it is durable, signed as https://www.standardwebhooks.com describes. */
export function webhook(options: WebhookOptions): Middleware {
  const { secret, timeout = 5000, retries = 2, retryDelay = 250 } = options;
  const key = secret?.startsWith(KEY_PREFIX) ? Buffer.from(secret.slice(KEY_PREFIX.length), "base64") : secret;
  if (!isWebUrl(options.url) || !key?.length) {
    throw new QuadlogError("invalid-option", "a webhook needs an http or https URL, and a secret that is not empty");
  }
  const url = new URL(options.url);
  const login = url.username || url.password ? unescape(`${url.username}:${url.password}`) : undefined;
  url.username = url.password = "";

  async function send(id: string, body: string): Promise<Miss | undefined> {
    const timestamp = String(Math.floor(Date.now() / 1000));
    const signature = createHmac("sha256", key).update(`${id}.${timestamp}.${body}`).digest("base64");
    const headers = {
      "content-type": "application/json",
      "webhook-id": id,
      "webhook-timestamp": timestamp,
      "webhook-signature": `v1,${signature}`,
      ...(login ? { authorization: `Basic ${btoa(login)}` } : {}),
    };
    try {
      // Whoever a redirect names could replay the signed message, so none is followed.
      const answer = await fetch(url, {
        method: "POST",
        headers,
        body,
        redirect: "manual",
        signal: AbortSignal.timeout(timeout),
      });
      await answer.body?.cancel().catch(() => {});
      return answer.ok ? undefined : missOf(answer);
    } catch (error) {
      const { name, cause } = error as Error & { cause?: { code?: string } };
      const reason =
        name === "TimeoutError" ? `no answer within ${timeout} ms` : `no connection (${cause?.code ?? name})`;
      return { reason, isFinal: false };
    }
  }

  return {
    // The rest of a URL may be a secret.
    name: `the webhook to ${url.origin}`,
    timeout: (retries + 1) * (timeout + LONGEST_WAIT),
    async handleState(state, { record }) {
      if (state !== "executing_post_commit" || !record) return;
      const body = JSON.stringify(eventOf(record));
      for (let tries = 1; ; tries++) {
        const miss = await send(record.id, body);
        if (!miss) return;
        if (miss.isFinal || tries > retries) {
          throw new QuadlogError(
            "webhook-failed",
            `not delivered after ${tries} ${tries === 1 ? "try" : "tries"}: ${miss.reason}`,
          );
        }
        await sleep(Math.min(LONGEST_WAIT, Math.max(miss.wait ?? 0, retryDelay * 2 ** (tries - 1))));
      }
    },
  };
}

function missOf({ status, headers }: Response): Miss {
  return {
    reason: `it answered ${status}${status < 400 ? ", and redirects are not followed" : ""}`,
    isFinal: status < 500 && status !== 408 && status !== 429,
    wait: Number(headers.get("retry-after")) * 1000 || undefined,
  };
}

function eventOf({ id, ordinal, parents, author, time, message, inserted, deleted, graphs }: Commit): object {
  return {
    type: "commit.created",
    timestamp: new Date(time).toISOString(),
    data: {
      ...{ id, iri: commitIri(id).value, ordinal, parents, author, message, inserted, deleted },
      graphs: graphs.map(({ graph, inserted, deleted }) => ({
        graph:
          graph.termType === "DefaultGraph" ? null : graph.termType === "BlankNode" ? `_:${graph.value}` : graph.value,
        inserted,
        deleted,
      })),
    },
  };
}

const definition: MiddlewareDefinition = defineMiddleware({
  type: ql("Webhook").value,
  config: z.object({
    url: z.string().check(z.refine(isWebUrl, "expected an http or https URL")),
    secret: z.string().check(z.minLength(1)),
    timeout: z.optional(z.int().check(z.positive(), z.lte(600_000))),
    retries: z.optional(z.int().check(z.gte(0), z.lte(10))),
    retryDelay: z.optional(z.int().check(z.gte(0))),
  }),
  create: webhook,
});

export default definition;
