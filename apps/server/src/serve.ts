import { basename, resolve } from "node:path";
import { QuadlogError } from "@quadlog/rdf-core";
import { type AppOptions, createApp } from "./create-app.js";
import { dialectRoutes } from "./dialects/dialect-routes.js";
import { publicUrlOf } from "./http/addresses.js";
import { addRoute } from "./http/route.js";
import type { Lease, RepositoryLocation, Resolver } from "./lease.js";
import { type ListenOptions, listen, type RunningServer } from "./listen.js";
import { isLoopback } from "./operations/loopback-guard.js";
import { mountedRoutes } from "./repository-routes.js";
import type { Runtime } from "./runtime.js";

type ManifestOptions = NonNullable<RepositoryLocation["options"]>;

export interface ServeOptions extends AppOptions, ListenOptions, ManifestOptions {
  /** The author of every commit. */
  readonly author?: string;
}

/** Serves one repository on loopback, with no accounts: with no prefix, and under `/local/` and its folder's name. */
export async function serve(folder: string, options: ServeOptions = {}): Promise<RunningServer> {
  const { host, author = "", loadPath, env, lockTimeout, ui = true } = options;
  const publicUrl = publicUrlOf(options);
  if (host !== undefined && !isLoopback(host)) {
    throw new QuadlogError("invalid-option", `a server without accounts listens only on loopback, and not on ${host}`, {
      hint: "Anyone who can reach it can change the data. For accounts, host it with quadlog serve --root DIR.",
    });
  }
  const lease: Lease = {
    location: { folder: resolve(folder), options: { loadPath, env, lockTimeout } },
    caller: { author },
  };
  const checkReady = ({ workers }: Runtime) =>
    workers.run("read", { ...lease, name: "revision", input: {}, conditions: {} });
  const { app, runtime } = await createApp(options, { loopbackOnly: () => true, checkReady });

  const name = basename(lease.location.folder);
  function leaseOn(_request: unknown, path = `local/${name}`): Lease {
    if (path === `local/${name}`) return lease;
    throw new QuadlogError("not-found", `this server has only the repository local/${name}`);
  }
  const named: Resolver = (request) =>
    leaseOn(request, `local/${(request.params as { repository: string }).repository}`);
  await app.register(dialectRoutes, { service: { runtime, publicUrl, lease: leaseOn } });
  await app.register(mountedRoutes, { runtime, publicUrl, resolve: () => lease });
  await app.register(mountedRoutes, { runtime, publicUrl, resolve: named, prefix: "/local/:repository" });
  addRoute(
    app,
    { method: "GET", url: "/", access: "public", summary: "The repositories on this server" },
    async (request, reply) => {
      if (ui && request.headers.accept?.includes("text/html")) return reply.redirect("ui/");
      return {
        hosted: false,
        accounts: false,
        repositories: [{ account: "local", name, path: `/local/${encodeURIComponent(name)}` }],
      };
    },
  );
  return listen(app, options, () => checkReady(runtime));
}
