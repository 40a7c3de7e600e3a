import type { FastifyInstance } from "fastify";
import { z } from "zod";
import type { Access } from "../lease.js";
import { Exchange, type Mount } from "./exchange.js";
import { checkParameters, refuseLookalikes, refuseUnknown } from "./parameters.js";
import { addRoute, type RouteAddress, type RouteConfig } from "./route.js";

/** A route below a repository's prefix. */
export interface RepositoryRoute<Query extends z.ZodObject = z.ZodObject> extends RouteAddress, RouteConfig<Query> {
  readonly access: Access | "per-request";
  /** Parameters other than the route's own have names that a user chose. */
  readonly takesArguments?: boolean;
  /** Called once the caller has the route's access, and the parameters have been checked. */
  handle(exchange: Exchange, query: z.output<Query>): Promise<unknown>;
}

export function repositoryRoute<Query extends z.ZodObject>(route: RepositoryRoute<Query>): RepositoryRoute {
  return route;
}

export const READ_METHODS: RouteAddress["method"] = ["GET", "HEAD"];

export function addRepositoryRoute(
  app: FastifyInstance,
  mount: Mount,
  { handle, takesArguments, ...route }: RepositoryRoute,
): void {
  const { access, query = z.object({}) } = route;
  addRoute(app, route, async (request, reply) => {
    const exchange = new Exchange(mount, request, reply);
    if (access !== "per-request") await exchange.authorize(access);
    if (access === "write" || access === "admin") refuseUnknown(Object.keys(exchange.parameters), query);
    else if (!takesArguments) refuseLookalikes(Object.keys(exchange.parameters), query);
    await handle(exchange, checkParameters(query, exchange.parameters));
    return reply;
  });
}
