import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { z } from "zod";
import { serverUrlFor } from "../../http/addresses.js";
import { bytesOf, textOf } from "../../http/body.js";
import { checkJson } from "../../http/json-body.js";
import { bodyTypeOf, JSON_TYPE } from "../../http/media-types.js";
import { checkParameters, parametersIn, refuseUnknown } from "../../http/parameters.js";
import { addRoute, type RouteAddress, type RouteConfig } from "../../http/route.js";
import { type RepositoryName, requireGrant } from "../access/grant.js";
import { type Identity, requireAdministrator, requireManager, requireSomebody } from "../access/identity.js";
import type { Host } from "../host.js";

const BODY_LIMIT = 1 << 16;

export interface Call<Query, Body> {
  readonly host: Host;
  readonly caller: Identity;
  readonly request: FastifyRequest;
  readonly reply: FastifyReply;
  /** The parts of the path, by their names in the route. */
  readonly path: RepositoryName & Readonly<Record<"id" | "member" | "format", string>>;
  readonly query: Query;
  readonly body: Body;
  /** The server's address. */
  readonly url: string;
}

/** A route that takes JSON and answers with what `handle` returns: as JSON, or with 204 for nothing. */
export interface SystemRoute<Query extends z.ZodObject = z.ZodObject, Body extends z.ZodType = z.ZodType>
  extends RouteAddress,
    RouteConfig<Query> {
  readonly body?: Body;
  /** The member in which the body's own may be wrapped. */
  readonly wrapper?: string;
  readonly status?: number;
  handle(call: Call<z.output<Query>, z.output<Body>>): unknown;
}

export function systemRoute<Query extends z.ZodObject, Body extends z.ZodType>(
  route: SystemRoute<Query, Body>,
): SystemRoute {
  return route;
}

export function addSystemRoute(
  app: FastifyInstance,
  host: Host,
  { handle, wrapper, status = 200, ...route }: SystemRoute,
): void {
  const { access, body: shape, query: schema = z.object({}) } = route;
  addRoute(app, { consumes: shape && [JSON_TYPE], produces: [JSON_TYPE], ...route }, async (request, reply) => {
    reply.headers({ "cache-control": "no-store", "x-content-type-options": "nosniff" });
    const path = request.params as Call<never, never>["path"];
    // The operations check for themselves. This is so that no stranger's body is read.
    requireAccess(host, await host.identify(request), access, path);
    const { auth_token: _, ...parameters } = parametersIn(request.url);
    if (request.method !== "GET") refuseUnknown(Object.keys(parameters), schema);
    const query = checkParameters(schema, parameters);
    const type = bodyTypeOf(request.headers["content-type"]);
    const read = () => textOf(bytesOf(request.raw, BODY_LIMIT, host.runtime.limits.idleTimeout), type);
    const body = shape && checkJson(shape, type, await read(), wrapper);
    const caller = await host.identify(request);
    const answer = await handle({
      host,
      caller,
      request,
      reply: reply.code(status),
      path,
      query,
      body,
      url: serverUrlFor(request, host.settings.publicUrl),
    });
    // A handler that has sent its own answer gives nothing either.
    if (reply.sent) return reply;
    return answer === undefined ? reply.code(204).send() : answer;
  });
}

function requireAccess(
  host: Host,
  caller: Identity,
  access: RouteConfig["access"],
  path: Partial<RepositoryName>,
): void {
  const { account = "", repository } = path;
  if (access === "public" || access === "per-request") return;
  if (access === "account") requireSomebody(caller);
  else if (access === "owner") requireManager(caller, account);
  else if (repository === undefined) requireAdministrator(caller);
  else requireGrant(host.records, caller, { account, repository }, access);
}
