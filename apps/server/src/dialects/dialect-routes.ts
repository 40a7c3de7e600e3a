import type { FastifyInstance } from "fastify";
import { leaveBodiesToRoutes } from "../http/body.js";
import { addMarkLogicRoutes } from "./marklogic/routes.js";
import { addRpcRoute } from "./rpc/route.js";
import type { Service } from "./service.js";

/** The Fastify plugin with the routes that other products' clients expect. */
export async function dialectRoutes(app: FastifyInstance, { service }: { readonly service: Service }): Promise<void> {
  leaveBodiesToRoutes(app);
  addRpcRoute(app, service);
  addMarkLogicRoutes(app, service);
}
