import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { ConfigSchema, Middleware, MiddlewareDefinition, MiddlewareEnvironment } from "@quadlog/commit-processor";
import type { Component, Schema } from "@quadlog/dcat-manifest";
import { gno, isQuadlogError, ql } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";

type Module = { readonly default?: unknown };

const BUILT_IN: Readonly<Record<string, () => Promise<Module>>> = {
  [gno("CommitLogger").value]: () => import("@quadlog/middlewares/logger"),
  [ql("Provenance").value]: () => import("@quadlog/middlewares/provenance"),
  [ql("ShaclValidator").value]: () => import("@quadlog/middlewares/shacl"),
  [ql("Guard").value]: () => import("@quadlog/middlewares/guard"),
  [ql("Webhook").value]: () => import("@quadlog/middlewares/webhook"),
  [ql("Inference").value]: () => import("@quadlog/middlewares/inference"),
};

const MODULE = ql("module").value;

/** Refuses an unknown class at once, but loads nothing until the result is called. */
export function middlewareLoader(node: Component, environment: MiddlewareEnvironment): () => Promise<Middleware> {
  const { module } = node;
  const load =
    module === undefined
      ? node.choose(
          BUILT_IN,
          "unknown-middleware",
          'For a class of your own, add ql:module "./file.mjs" or a package name.',
        )
      : () => importModule(node, module, environment.folder);
  return async () => create(node, definitionOf(node, await load()), environment);
}

async function importModule(node: Component, name: string, folder: string): Promise<Module> {
  const path = resolve(folder, name);
  const isPath = /^(?:\.{0,2}|[a-z]:)[/\\]/i.test(name) || (/\.[cm]?js$/.test(name) && existsSync(path));
  const fault = (problem: string, hint: string, cause?: unknown) =>
    node.fault("middleware-not-loaded", `expected a module that loads, but ${problem}`, {
      property: MODULE,
      hint,
      cause,
    });
  let url = pathToFileURL(path).href;
  if (isPath && !existsSync(path)) {
    throw fault(`there is no file ${path}`, "Paths are relative to the repository's folder.");
  }
  if (!isPath) {
    // Node 20 resolves with the conditions of `import` only from the importing file, which is ours and not the user's.
    const { resolve: resolveFrom } = await import("import-meta-resolve");
    try {
      url = resolveFrom(name, pathToFileURL(join(folder, "/")).href);
    } catch (cause) {
      throw fault(
        `${JSON.stringify(name)} is not found`,
        `Install that package in ${folder}, or start a path with ./`,
        cause,
      );
    }
    if (!url.startsWith("file:"))
      throw fault("this is neither a path nor a package name", "Install the module locally.");
  }
  try {
    return await import(url);
  } catch (cause) {
    throw fault(
      `${JSON.stringify(name)} failed: ${node.redact(messageOf(cause))}`,
      "Mend the module, or take it out of the list.",
      cause,
    );
  }
}

function definitionOf(node: Component, module: Module): MiddlewareDefinition {
  // TypeScript's CommonJS output puts the default export one level down.
  const exported = (module.default as Module | undefined)?.default ?? module.default;
  const definition = exported as Partial<MiddlewareDefinition> | undefined;
  const fault = (problem: string, hint: string) =>
    node.fault("invalid-middleware", problem, { property: MODULE, hint });
  if (typeof definition?.create !== "function" || typeof definition.type !== "string") {
    throw fault(
      "expected a module whose default export is { type, config?, create }",
      "Export defineMiddleware({ … }) as its default.",
    );
  }
  if (definition.type !== node.type) {
    throw fault(
      `expected a module for the class <${node.type}>, found one for <${definition.type}>`,
      "Use the module's class in the manifest.",
    );
  }
  return definition as MiddlewareDefinition;
}

async function create(
  node: Component,
  definition: MiddlewareDefinition,
  environment: MiddlewareEnvironment,
): Promise<Middleware> {
  const config = await node.parse(schemaOf(definition.config));
  let middleware: Partial<Middleware> | undefined;
  try {
    middleware = await definition.create(config, environment);
  } catch (cause) {
    if (isQuadlogError(cause) && cause.position) throw cause;
    const { code = "invalid-middleware", hint = undefined, details = [] } = isQuadlogError(cause) ? cause : {};
    throw node.fault(code, `it cannot start: ${node.redact(messageOf(cause))}`, { hint, details, cause });
  }
  if (typeof middleware?.handleState !== "function") {
    throw node.fault("invalid-middleware", "expected create() to return an object with handleState()", {
      property: MODULE,
    });
  }
  const made = middleware as Middleware;
  return {
    name: made.name ?? `<${node.type}>`,
    ownedGraphs: made.ownedGraphs,
    timeout: made.timeout,
    handleState: (state, commit) => made.handleState(state, commit),
    rollback: made.rollback?.bind(made),
  };
}

/** Without a schema a middleware gets all its properties, unchecked. */
function schemaOf(config: ConfigSchema<unknown> | undefined): Schema {
  if (config && "~standard" in config) return config as Schema;
  function validate(properties: unknown) {
    const all = { ...(properties as object) };
    try {
      return { value: config ? config.parse(all) : all };
    } catch (error) {
      return { issues: (error as { issues?: { message: string }[] }).issues ?? [{ message: messageOf(error) }] };
    }
  }
  return { "~standard": { validate } };
}
