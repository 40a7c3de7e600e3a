import type { FastifyInstance } from "fastify";
import { publicUrlOf } from "./http/addresses.js";
import { leaveBodiesToRoutes } from "./http/body.js";
import type { Mount } from "./http/exchange.js";
import { sendProblem } from "./http/problem.js";
import { addRepositoryRoute } from "./http/repository-route.js";
import type { Resolver } from "./lease.js";
import { eventRoutes } from "./routes/events.js";
import { graphStoreRoutes } from "./routes/graph-store.js";
import { historyRoutes } from "./routes/history.js";
import { sparqlRoutes } from "./routes/sparql.js";
import { tagRoutes } from "./routes/tags.js";
import { transactionRoutes } from "./routes/transactions.js";
import { viewDefinitionRoutes } from "./routes/view-definitions.js";
import { viewRoutes } from "./routes/views.js";
import { Runtime, type RuntimeOptions } from "./runtime.js";

export interface RepositoryRoutesOptions extends RuntimeOptions {
  readonly resolve: Resolver;
  /** The server's address as clients know it, for links and base IRIs. By default each request's Host tells. */
  readonly publicUrl?: string;
}

const ROUTES = [
  sparqlRoutes,
  graphStoreRoutes,
  historyRoutes,
  tagRoutes,
  eventRoutes,
  transactionRoutes,
  viewDefinitionRoutes("/views/:view/definition", (exchange) => exchange.repositoryUrl),
  viewRoutes,
].flat();

/**
 * The Fastify plugin with a repository's routes. Its prefix may have parameters, which are for `resolve` to read.
 * It has threads of its own, which end with the app.
 *
 * ```ts
 * await app.register(repositoryRoutes, {
 *   prefix: "/data",
 *   resolve: () => ({ location: { folder: "/srv/vocabulary" }, caller: { author: "web" } }),
 * });
 * ```
 */
export async function repositoryRoutes(app: FastifyInstance, options: RepositoryRoutesOptions): Promise<void> {
  const [publicUrl, runtime] = [publicUrlOf(options), new Runtime(options)];
  app.addHook("preClose", () => runtime.drain());
  app.addHook("onClose", () => runtime.close());
  await mountedRoutes(app, { resolve: options.resolve, runtime, publicUrl });
}

/** The same routes, on a runtime that the server shares among its prefixes and closes itself. */
export async function mountedRoutes(app: FastifyInstance, options: Omit<Mount, "depth">): Promise<void> {
  const mount: Mount = { ...options, depth: app.prefix.split("/").filter(Boolean).length };
  leaveBodiesToRoutes(app);
  app.setErrorHandler(sendProblem);
  for (const route of ROUTES) addRepositoryRoute(app, mount, route);
}
