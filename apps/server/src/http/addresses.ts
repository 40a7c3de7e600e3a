import { QuadlogError } from "@quadlog/rdf-core";
import type { FastifyRequest } from "fastify";

export function checkHttpUrl(url: string): URL {
  if (/^https?:\/\//i.test(url) && URL.canParse(url)) return new URL(url);
  throw new QuadlogError("invalid-option", `${JSON.stringify(url)} is not an http or https URL`);
}

/** The option `publicUrl`, checked and without a last slash. */
export function publicUrlOf({ publicUrl }: { readonly publicUrl?: string }): string | undefined {
  return publicUrl === undefined ? undefined : checkHttpUrl(publicUrl).href.replace(/\/+$/, "");
}

/** The server's address as a request's client knows it, without a last slash. */
export function serverUrlFor(request: FastifyRequest, publicUrl: string | undefined): string {
  return publicUrl ?? `${request.protocol}://${request.host || "localhost"}`;
}
