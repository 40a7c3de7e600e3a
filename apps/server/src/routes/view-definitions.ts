import type { ViewDefinition } from "@quadlog/repository";
import { z } from "zod";
import type { Exchange } from "../http/exchange.js";
import { checkJson } from "../http/json-body.js";
import { JSON_TYPE, SPARQL_QUERY, SPARQL_UPDATE, unsupportedType } from "../http/media-types.js";
import { READ_METHODS, type RepositoryRoute, repositoryRoute } from "../http/repository-route.js";

const parameter = z.strictObject({
  name: z.string(),
  type: z.string(),
  default: z.string().optional(),
  optional: z.boolean().optional(),
  description: z.string().optional(),
});
/** Other members are passed over, so that what GET gives can be changed and sent back. */
const definition = z.object({
  text: z.string(),
  description: z.string().optional(),
  parameters: z.array(parameter).optional(),
});
const newView = definition.extend({ name: z.string() });

const DEFINITION_TYPES = [JSON_TYPE, SPARQL_QUERY, SPARQL_UPDATE];

/** The routes that list, save and delete views. `urlOf` gives the address under which they run. */
export function viewDefinitionRoutes(definitionUrl: string, urlOf: (exchange: Exchange) => string): RepositoryRoute[] {
  const named = (exchange: Exchange) => ({ name: exchange.segment("view"), url: urlOf(exchange) });
  function toChange(exchange: Exchange, name = exchange.segment("view")) {
    exchange.lease.checkViewChange?.(name);
    return { name, url: urlOf(exchange) };
  }
  const produces = [JSON_TYPE];
  return [
    repositoryRoute({
      method: READ_METHODS,
      url: "/views",
      access: "read",
      summary: "The views",
      produces,
      handle: (exchange) => exchange.answer("read", "listViews", { url: urlOf(exchange) }),
    }),
    repositoryRoute({
      method: "POST",
      url: "/views",
      access: "write",
      summary: "Save a new view, given { name, text, description, parameters }",
      consumes: [JSON_TYPE],
      body: newView,
      produces,
      async handle(exchange) {
        const { name, ...given } = checkJson(newView, exchange.bodyType, await exchange.text(), "view");
        return exchange.answer("write", "saveView", { ...toChange(exchange, name), definition: given, force: false });
      },
    }),
    repositoryRoute({
      method: READ_METHODS,
      url: definitionUrl,
      access: "read",
      summary: "A view's text, parameters and metadata",
      produces,
      handle: (exchange) => exchange.answer("read", "showView", named(exchange)),
    }),
    repositoryRoute({
      method: "PUT",
      url: "/views/:view",
      access: "write",
      summary: "Save or replace a view, given { text, description, parameters } or its text alone",
      consumes: DEFINITION_TYPES,
      body: definition,
      produces,
      handle: async (exchange) =>
        exchange.answer("write", "saveView", {
          definition: await definitionOf(exchange),
          ...toChange(exchange),
          force: true,
        }),
    }),
    repositoryRoute({
      method: "DELETE",
      url: "/views/:view",
      access: "write",
      summary: "Delete a view",
      produces,
      handle: (exchange) => exchange.answer("write", "deleteView", toChange(exchange)),
    }),
  ];
}

async function definitionOf(exchange: Exchange): Promise<ViewDefinition> {
  const { mediaType } = exchange.bodyType;
  if (!DEFINITION_TYPES.includes(mediaType)) throw unsupportedType(mediaType, DEFINITION_TYPES, "PUT");
  const body = await exchange.text();
  return mediaType === JSON_TYPE ? checkJson(definition, exchange.bodyType, body, "view") : { text: body };
}
