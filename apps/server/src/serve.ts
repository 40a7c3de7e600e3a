import { basename, resolve } from "node:path";
import { QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import type { FastifyInstance } from "fastify";
import { type AppOptions, createApp } from "./create-app.js";
import { dialectRoutes } from "./dialects/dialect-routes.js";
import { addRoute } from "./http/route.js";
import type { Lease, RepositoryLocation, Resolver } from "./lease.js";
import { isLoopback } from "./operations/loopback-guard.js";
import { repositoryRoutes } from "./repository-routes.js";
import type { Runtime } from "./runtime.js";

export interface ListenOptions {
  /** 7070 by default. 0 picks a free one. */
  readonly port?: number;
  /** 127.0.0.1 by default. */
  readonly host?: string;
}

type ManifestOptions = NonNullable<RepositoryLocation["options"]>;

export interface ServeOptions extends AppOptions, ListenOptions, ManifestOptions {
  /** The author of every commit. */
  readonly author?: string;
}

export interface RunningServer extends AsyncDisposable {
  /** Without a last slash. */
  readonly url: string;
  /** Finishes running commits first. */
  close(): Promise<void>;
}

/** Serves one repository on loopback, with no accounts: with no prefix, and under `/local/` and its folder's name. */
export async function serve(folder: string, options: ServeOptions = {}): Promise<RunningServer> {
  const { host, author = "", loadPath, env, lockTimeout, publicUrl, ui = true } = options;
  if (host !== undefined && !isLoopback(host)) {
    throw new QuadlogError("invalid-option", `a server without accounts listens only on loopback, and not on ${host}`, {
      hint: "Anyone who can reach it can change the data.",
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
  await app.register(dialectRoutes, { service: { runtime, publicUrl: publicUrl?.replace(/\/$/, ""), lease: leaseOn } });
  await app.register(repositoryRoutes, { runtime, publicUrl, resolve: () => lease });
  await app.register(repositoryRoutes, { runtime, publicUrl, resolve: named, prefix: "/local/:repository" });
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

/** Listens once `check` has passed, so that a fault in the set-up stops the start and not the first request. */
export async function listen(
  app: FastifyInstance,
  { port = 7070, host = "127.0.0.1" }: ListenOptions,
  check?: () => Promise<unknown>,
): Promise<RunningServer> {
  const close = () => app.close().then(() => {});
  try {
    await check?.();
    const url = await app.listen({ port, host }).catch((cause: unknown) => {
      throw new QuadlogError("cannot-listen", `cannot listen on port ${port}: ${messageOf(cause)}`, {
        hint: "Choose another with --port, or a free one with --port 0.",
        cause,
      });
    });
    return { url, close, [Symbol.asyncDispose]: close };
  } catch (error) {
    await close();
    throw error;
  }
}
