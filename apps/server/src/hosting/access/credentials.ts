import { QuadlogError } from "@quadlog/rdf-core";
import type { FastifyRequest } from "fastify";
import { parametersIn } from "../../http/parameters.js";
import { looksLikeToken } from "../records/tokens.js";

export type Credentials = { readonly token: string } | { readonly name: string; readonly password: string };

export function credentialsOf({ headers: { authorization }, url }: FastifyRequest): Credentials | undefined {
  if (url.includes("auth_token=")) {
    const { auth_token: token } = parametersIn(url);
    if (token !== undefined) return { token: String(token) };
  }
  if (!authorization) return undefined;
  const [, scheme = "", value = ""] = /^(\S+) +(\S+) *$/.exec(authorization) ?? [];
  if (scheme.toLowerCase() === "bearer") return { token: value };
  if (scheme.toLowerCase() !== "basic")
    throw new QuadlogError("invalid-credentials", "this server takes Basic and Bearer");
  const bytes = Buffer.from(value, "base64");
  // Older clients send Latin-1.
  const text = bytes.toString().includes("\uFFFD") ? bytes.toString("latin1") : bytes.toString();
  const [, name = "", password = ""] = /^([^:]*):?(.*)$/s.exec(text) ?? [];
  const token = [password, name].find(looksLikeToken);
  return token ? { token } : { name, password };
}

/**
 * A browser remembers Basic credentials, and adds them to requests that any page makes. So they count only from the
 * server's own pages, from the origins that it was told to trust, and for following a link.
 */
export function refuseAmbientCredentials(request: FastifyRequest, trusted: readonly string[], changes: boolean): void {
  const { authorization = "", origin, host, "sec-fetch-site": site, "sec-fetch-dest": destination } = request.headers;
  if (!/^basic /i.test(authorization) || site === "same-origin" || site === "none") return;
  if (origin !== undefined) {
    // Behind a proxy the scheme is not known here. A browser that saw another one says so in Sec-Fetch-Site.
    if (trusted.includes(origin) || (site === undefined && origin.replace(/^https?:\/\//, "") === host)) return;
  } else if (site === undefined || (!changes && destination === "document")) return;
  throw new QuadlogError("foreign-origin", "a page of another site may not use a browser's Basic credentials", {
    hint: "Send a token as Bearer.",
  });
}

/** A script that is challenged for Basic makes its browser open a password dialog. */
export function challengesFor({ headers }: FastifyRequest): string[] {
  const isScript = headers["sec-fetch-dest"] === "empty" || "x-requested-with" in headers;
  return [...(isScript ? [] : ['Basic realm="Quadlog", charset="UTF-8"']), 'Bearer realm="Quadlog"'];
}
