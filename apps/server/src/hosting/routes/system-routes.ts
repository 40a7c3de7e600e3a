import type { FastifyInstance } from "fastify";
import { leaveBodiesToRoutes } from "../../http/body.js";
import type { Exchange, Mount } from "../../http/exchange.js";
import { preferredTypes, rdfOffers } from "../../http/media-types.js";
import { addRepositoryRoute, READ_METHODS, repositoryRoute } from "../../http/repository-route.js";
import { viewDefinitionRoutes } from "../../routes/view-definitions.js";
import type { Host } from "../host.js";
import { accountRoutes } from "./accounts.js";
import { loginRoutes } from "./logins.js";
import { monitoringRoutes } from "./monitoring.js";
import { REPOSITORY, repositoryAdministrationRoutes } from "./repositories.js";
import { revisionRoutes } from "./revisions.js";
import { addSystemRoute } from "./system-route.js";

const ROUTES = [accountRoutes, loginRoutes, repositoryAdministrationRoutes, revisionRoutes, monitoringRoutes].flat();

/** Where the repository of a route under /system is served. */
function servedAt({ repositoryUrl }: Exchange): string {
  return repositoryUrl.replace(/\/system\/accounts(\/[^/]+)\/repositories(\/[^/]+)$/, "$1$2");
}

const REPOSITORY_ROUTES = [
  ...viewDefinitionRoutes("/views/:view", servedAt),
  repositoryRoute({
    method: READ_METHODS,
    url: "/service_description",
    access: "read",
    summary: "The description of the repository's SPARQL endpoint",
    produces: preferredTypes(rdfOffers()),
    handle: (exchange) => exchange.answer("read", "describeService", { endpoint: `${servedAt(exchange)}/sparql` }),
  }),
];

/** The plugin for the prefix /system. */
export async function systemRoutes(app: FastifyInstance, { host }: { readonly host: Host }): Promise<void> {
  leaveBodiesToRoutes(app);
  for (const route of ROUTES) addSystemRoute(app, host, route);
  const depth = (app.prefix + REPOSITORY).split("/").length - 1;
  const mount: Mount = { runtime: host.runtime, resolve: host.resolve, publicUrl: host.settings.publicUrl, depth };
  for (const route of REPOSITORY_ROUTES) addRepositoryRoute(app, mount, { ...route, url: REPOSITORY + route.url });
}
