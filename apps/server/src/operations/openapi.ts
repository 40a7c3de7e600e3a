import type { FastifyInstance } from "fastify";
import { z } from "zod";
import { JSON_TYPE } from "../http/media-types.js";
import { addRoute, type RouteConfig } from "../http/route.js";
import * as shapes from "../shapes.js";

interface ApiOptions {
  readonly version: string;
  readonly hasAccounts: boolean;
  readonly publicUrl: string | undefined;
}

const SECURITY_SCHEMES = {
  bearer: { type: "http", scheme: "bearer", description: "A token" },
  basic: { type: "http", scheme: "basic", description: "A name and a password, or a token in place of either" },
  auth_token: { type: "apiKey", in: "query", name: "auth_token", description: "A token" },
};

/** Any one of the schemes. The empty requirement stands for nobody, who can read what is public. */
function securityOf({ access }: RouteConfig): object[] {
  const isOptional = access === "public" || access === "read" || access === "per-request";
  return [...Object.keys(SECURITY_SCHEMES).map((name) => ({ [name]: [] })), ...(isOptional ? [{}] : [])];
}

/** Serves a description of the routes that are added after this call. */
export function addOpenApi(app: FastifyInstance, { version, hasAccounts, publicUrl }: ApiOptions): void {
  const routes: { method: string; url: string; config: RouteConfig }[] = [];
  app.addHook("onRoute", ({ method, url, config }) => {
    if (config && "summary" in config)
      for (const name of [method].flat()) routes.push({ method: name, url, config: config as RouteConfig });
  });

  function describe(): object {
    const schemas: Record<string, unknown> = {};
    const paths: Record<string, Record<string, object>> = {};
    /** A schema's own definitions move to the document's, where a reference can find them. */
    function schemaOf(schema: z.ZodType, io?: "input"): object {
      const prefix = `s${Object.keys(schemas).length}`;
      const text = JSON.stringify(z.toJSONSchema(schema, { io })).replaceAll(
        "#/$defs/",
        `#/components/schemas/${prefix}`,
      );
      const { $schema: _, $defs = {}, ...rest } = JSON.parse(text);
      for (const [name, definition] of Object.entries($defs)) schemas[prefix + name] = definition;
      return rest;
    }
    schemas.problem = schemaOf(shapes.problem);
    for (const { method, url, config } of routes) {
      const path = url.replace(/:(\w+)/g, "{$1}").replace(/\*$/, "{path}");
      const security = hasAccounts ? securityOf(config) : undefined;
      paths[path] = { ...paths[path], [method.toLowerCase()]: { ...operationOf(path, config, schemaOf), security } };
    }
    return {
      openapi: "3.1.0",
      info: { title: "Quadlog", version },
      servers: [{ url: publicUrl ?? "/" }],
      paths,
      components: { schemas, securitySchemes: hasAccounts ? SECURITY_SCHEMES : undefined },
    };
  }

  let document: object | undefined;
  addRoute(
    app,
    { method: "GET", url: "/openapi.json", access: "public", summary: "This description", produces: [JSON_TYPE] },
    async () => (document ??= describe()),
  );
}

function operationOf(path: string, config: RouteConfig, schemaOf: (schema: z.ZodType, io?: "input") => object): object {
  const { summary, access, query, body, consumes, produces = [], json } = config;
  const { properties = {}, required = [] } = query ? z.toJSONSchema(query, { io: "input" }) : {};
  const contentOf = (types: readonly string[]) => Object.fromEntries(types.map((type) => [type, {}]));
  const problem = { "application/problem+json": { schema: { $ref: "#/components/schemas/problem" } } };
  return {
    summary,
    "x-access": access,
    parameters: [
      ...Array.from(path.matchAll(/\{(\w+)\}/g), ([, name]) => ({
        name,
        in: "path",
        required: true,
        schema: { type: "string" },
      })),
      ...Object.entries(properties).map(([name, schema]) => ({
        name,
        in: "query",
        required: required.includes(name),
        description: typeof schema === "object" ? schema.description : undefined,
        schema,
      })),
    ],
    requestBody: consumes && {
      required: true,
      content: { ...contentOf(consumes), ...(body && { [JSON_TYPE]: { schema: schemaOf(body, "input") } }) },
    },
    responses: {
      "2XX": {
        description: "Done",
        content: { ...contentOf(produces), ...(json && { [JSON_TYPE]: { schema: schemaOf(json) } }) },
      },
      default: { description: "Refused or failed", content: problem },
    },
  };
}
