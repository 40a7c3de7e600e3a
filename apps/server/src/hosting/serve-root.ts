import { resolve } from "node:path";
import { QuadlogError } from "@quadlog/rdf-core";
import type { FastifyInstance, FastifyRequest, RouteOptions } from "fastify";
import { createApp } from "../create-app.js";
import { dialectRoutes } from "../dialects/dialect-routes.js";
import { hostedService } from "../dialects/service.js";
import { checkHttpUrl, publicUrlOf } from "../http/addresses.js";
import { addRoute, type RouteConfig } from "../http/route.js";
import { listen, type RunningServer } from "../listen.js";
import { isLoopback } from "../operations/loopback-guard.js";
import { mountedRoutes } from "../repository-routes.js";
import type { ServeOptions } from "../serve.js";
import { challengesFor } from "./access/credentials.js";
import { requireAdministrator } from "./access/identity.js";
import { adoptFolders } from "./folders.js";
import { Host } from "./host.js";
import { listRepositories } from "./operations/repositories.js";
import { Records } from "./records/records.js";
import { systemRoutes } from "./routes/system-routes.js";

export interface ServeRootOptions extends Omit<ServeOptions, "loadPath" | "author"> {
  /** The author of commits until the server has an administrator. From then on it is the caller's account. */
  readonly author?: string;
}

/** Serves many accounts' repositories from a folder, which is made if need be, each under `/{account}/{repository}`. */
export async function serveRoot(folder: string, options: ServeRootOptions = {}): Promise<RunningServer> {
  return listen(await hostingApp(folder, options), options);
}

/** `onApp` is called before any route is added. */
export async function hostingApp(
  folder: string,
  options: ServeRootOptions,
  onApp?: (app: FastifyInstance) => void,
): Promise<FastifyInstance> {
  const root = resolve(folder);
  const records = new Records(root);
  try {
    await adoptFolders(root, records, { env: options.env });
    return await assemble(root, records, options, onApp);
  } catch (error) {
    records[Symbol.dispose]();
    throw error;
  }
}

async function assemble(
  root: string,
  records: Records,
  options: ServeRootOptions,
  onApp?: (app: FastifyInstance) => void,
): Promise<FastifyInstance> {
  const { host: address = "127.0.0.1", author = "", env, lockTimeout, ui = true } = options;
  const publicUrl = publicUrlOf(options);
  const mayBeLocal = !records.accounts.hasAdministrator();
  if (mayBeLocal && (!isLoopback(address) || publicUrl)) {
    throw new QuadlogError(
      "no-administrator",
      "a server with no administrator listens only on loopback, and behind no proxy",
      {
        hint: "Anyone who can reach it can change everything. Make one first: quadlog admin NAME --root DIR.",
      },
    );
  }
  const trustedOrigins = [...(options.cors ?? []), publicUrl || "*"]
    .filter((url) => url !== "*")
    .map((url) => checkHttpUrl(url).origin);

  let host: Host;
  const { app, runtime } = await createApp(options, {
    isHosted: true,
    loopbackOnly: () => host.isLocal,
    checkReady: async () => records.accounts.hasAdministrator(),
    prepare(app) {
      onApp?.(app);
      app.addHook(
        "onRoute",
        guardRoute(() => host),
      );
      app.addHook("onSend", (request, reply, payload, done) => {
        if (reply.statusCode === 401) reply.header("www-authenticate", challengesFor(request));
        done(null, payload);
      });
      // Hooks run last to first, so the records outlast the threads.
      app.addHook("onClose", async () => {
        host.running.close();
        records[Symbol.dispose]();
      });
    },
  });
  host = new Host(records, runtime, { root, publicUrl, trustedOrigins, author, mayBeLocal, env, lockTimeout });

  await app.register(systemRoutes, { host, prefix: "/system" });
  await app.register(dialectRoutes, { service: hostedService(host) });
  await app.register(mountedRoutes, { runtime, publicUrl, resolve: host.resolve, prefix: "/:account/:repository" });
  addRoute(
    app,
    { method: "GET", url: "/", access: "public", summary: "The repositories that the caller may read" },
    async (request, reply) => {
      if (ui && request.headers.accept?.includes("text/html")) return reply.redirect("ui/");
      const caller = await host.identify(request);
      reply.header("cache-control", "no-store");
      return { hosted: true, accounts: !caller.isLocal, repositories: listRepositories(host, caller) };
    },
  );
  return app;
}

/** A route that states no rule stops the start. `admin` on a route with no repository means the server's administrator. */
function guardRoute(host: () => Host): (route: RouteOptions) => void {
  return (route) => {
    const { access } = (route.config ?? {}) as Partial<RouteConfig>;
    if (!access) throw new Error(`${route.method} ${route.url} states no access`);
    if (access !== "admin" || route.url.includes(":repository")) return;
    const check = async (request: FastifyRequest) => requireAdministrator(await host().identify(request));
    route.onRequest = [route.onRequest ?? [], check].flat();
  };
}
