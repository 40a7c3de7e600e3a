import { QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import Fastify, { type FastifyInstance, type FastifyRequest, type HTTPMethods } from "fastify";
import manifest from "../package.json" with { type: "json" };
import { checkHttpUrl, publicUrlOf } from "./http/addresses.js";
import { HttpError, sendProblem } from "./http/problem.js";
import { addRoute } from "./http/route.js";
import { inviteBodiesWhenRead } from "./http/unread-body.js";
import { guardLoopback } from "./operations/loopback-guard.js";
import { addMetrics } from "./operations/metrics.js";
import { addOpenApi } from "./operations/openapi.js";
import { Runtime, type RuntimeOptions } from "./runtime.js";

export interface AppOptions extends RuntimeOptions {
  /** The origins whose pages may use the server, or `*`. None by default. */
  readonly cors?: readonly string[];
  /** The server's address as clients know it, where a proxy stands in front. */
  readonly publicUrl?: string;
  /** The level of the JSON log on stderr. `silent` by default. */
  readonly logLevel?: "silent" | "error" | "warn" | "info" | "debug";
  /** Whether to serve Studio at /ui, as by default. */
  readonly ui?: boolean;
}

export interface AppDuties {
  /** Whether to refuse foreign Host and Origin headers, as a server without accounts must. */
  loopbackOnly(): boolean;
  /** Whether the server has many repositories, below accounts. */
  readonly isHosted?: boolean;
  /** Throws unless requests can be served. */
  checkReady(runtime: Runtime): Promise<unknown>;
  /** Called before any route is added, for hooks that must see them all. */
  prepare?(app: FastifyInstance): void;
}

/** Room for a long query in a GET request. */
const HEADER_BYTES = 1 << 18;
/** How long reads may go on once the commits of a closing server are done. */
const CLOSING_GRACE = 3000;
const METHODS: HTTPMethods[] = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"];

/** A server with everything but repositories: logs, errors, CORS, health, metrics, OpenAPI, the UI and shutdown. */
export async function createApp(
  options: AppOptions,
  duties: AppDuties,
): Promise<{ app: FastifyInstance; runtime: Runtime }> {
  const { logLevel = "silent", publicUrl, ui = true } = options;
  const cors = (options.cors ?? []).map((origin) => (origin === "*" ? origin : checkHttpUrl(origin).origin));
  const runtime = new Runtime(options);
  const app = Fastify({
    logger: logLevel !== "silent" && { level: logLevel, stream: process.stderr, serializers: { req: requestToLog } },
    http: { maxHeaderSize: HEADER_BYTES },
    routerOptions: { maxParamLength: 1000 },
    frameworkErrors: sendProblem,
    return503OnClosing: false,
  });
  inviteBodiesWhenRead(app.server);
  app.setErrorHandler(sendProblem);
  app.setNotFoundHandler((request) => {
    throw noRoute(app, request);
  });
  guardLoopback(app, duties.loopbackOnly, publicUrl === undefined ? undefined : checkHttpUrl(publicUrl), cors);
  if (cors.length > 0) {
    await app.register(import("@fastify/cors"), {
      origin: cors.includes("*") ? "*" : cors,
      methods: METHODS,
      exposedHeaders: [
        "ETag",
        "Link",
        "Location",
        "Content-Location",
        "Memento-Datetime",
        "Retry-After",
        "Accept-Patch",
        "Accept-Post",
        "Quadlog-Erased",
        "WWW-Authenticate",
      ],
    });
  }
  duties.prepare?.(app);
  addOpenApi(app, {
    version: manifest.version,
    hasAccounts: duties.isHosted === true,
    publicUrl: publicUrlOf(options),
  });
  addMetrics(app, runtime);
  const isClosing = closeInOrder(app, runtime);

  const probe = { method: ["GET", "HEAD"] as HTTPMethods[], access: "public", produces: ["application/json"] } as const;
  addRoute(app, { ...probe, url: "/health", summary: "Whether the process answers" }, async () => ({ status: "ok" }));
  addRoute(app, { ...probe, url: "/ready", summary: "Whether requests can be served" }, async (request) => {
    if (isClosing()) throw new QuadlogError("shutting-down", "the server is shutting down");
    await duties.checkReady(runtime).catch((error: unknown) => {
      request.log.warn(`not ready: ${messageOf(error)}`);
      throw new QuadlogError("not-ready", "the server cannot serve requests now; its log says why");
    });
    return { status: "ready" };
  });
  if (ui) {
    const { studioRoutes } = await import("./studio/studio-routes.js");
    const publicPath = publicUrl === undefined ? "" : checkHttpUrl(publicUrl).pathname.replace(/\/+$/, "");
    await app.register(studioRoutes, { isHosted: duties.isHosted === true, publicPath });
  }
  return { app, runtime };
}

/** Without the query string, which holds queries and may hold a credential. */
function requestToLog({ method, url, ip }: FastifyRequest) {
  return { method, url: url.replace(/\?.*/s, ""), remoteAddress: ip };
}

function noRoute(app: FastifyInstance, request: FastifyRequest): QuadlogError {
  const url = request.url.replace(/\?.*/s, "");
  const allow = METHODS.filter((method) => app.findRoute({ method, url })).join(", ");
  if (!allow || allow.includes(request.method)) {
    const below = `${url.replace(/\/$/, "")}/sparql`;
    const hint = app.findRoute({ method: "GET", url: below })
      ? `A repository's routes are below its address, as in ${below}.`
      : "/openapi.json lists the routes.";
    return new QuadlogError("not-found", `there is nothing at ${url}`, { hint });
  }
  return new HttpError("method-not-allowed", `${url} does not take ${request.method}`, { headers: { allow } });
}

/** Returns the function that tells whether closing has begun. */
function closeInOrder(app: FastifyInstance, runtime: Runtime): () => boolean {
  let isClosing = false;
  let timer: NodeJS.Timeout | undefined;
  app.addHook("preClose", async () => {
    isClosing = true;
    await runtime.drain();
    const end = Date.now() + CLOSING_GRACE;
    timer = setInterval(
      () => (Date.now() < end ? app.server.closeIdleConnections() : app.server.closeAllConnections()),
      20,
    );
  });
  app.addHook("onClose", async () => {
    clearInterval(timer);
    await runtime.close();
  });
  return () => isClosing;
}
