import type { FastifyInstance, FastifyReply, FastifyRequest, HTTPMethods } from "fastify";
import type { z } from "zod";
import type { Access } from "../lease.js";

/** What a route states about itself. It is the route's Fastify `config`, from which the OpenAPI document is made. */
export interface RouteConfig<Query extends z.ZodObject = z.ZodObject> {
  /**
   * With `per-request`, the handler asks for `read` or `write` once it knows which. On a server with accounts,
   * `account` is anyone who is logged in, and `owner` the account in the path or an administrator.
   */
  readonly access: Access | "per-request" | "account" | "owner";
  readonly summary: string;
  readonly query?: Query;
  /** The media types of the request's body. */
  readonly consumes?: readonly string[];
  /** The shape of a body of JSON. */
  readonly body?: z.ZodType;
  /** The media types of the answer, besides JSON of the shape `json`. */
  readonly produces?: readonly string[];
  readonly json?: z.ZodType;
}

export interface RouteAddress {
  readonly method: HTTPMethods | HTTPMethods[];
  readonly url: string;
}

export function addRoute(
  app: FastifyInstance,
  { method, url, ...config }: RouteAddress & RouteConfig,
  handler: (request: FastifyRequest, reply: FastifyReply) => unknown,
): void {
  app.route({ method, url, config, handler, exposeHeadRoute: false });
}
