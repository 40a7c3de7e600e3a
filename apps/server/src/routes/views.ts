import { buffer, text as textOf } from "node:stream/consumers";
import { QuadlogError } from "@quadlog/rdf-core";
import { z } from "zod";
import type { Exchange } from "../http/exchange.js";
import {
  FORM,
  preferredTypes,
  rdfOffers,
  TABLE_OFFERS,
  typeOfExtension,
  unsupportedType,
} from "../http/media-types.js";
import {
  acceptParameter,
  checkParameters,
  commitParameters,
  flag,
  parseParameters,
  revisionParameter,
  text,
  timeoutParameter,
  transactionParameter,
} from "../http/parameters.js";
import { READ_METHODS, repositoryRoute } from "../http/repository-route.js";

/** Browsers on Windows send a CSV file under Excel's type. */
const TABLE_TYPES = ["text/csv", "text/tab-separated-values", "application/vnd.ms-excel"];

const callParameters = z.object({
  ...timeoutParameter,
  ...revisionParameter,
  ...transactionParameter,
  ...acceptParameter,
});
const postParameters = callParameters.extend(commitParameters);
const tableParameters = postParameters.extend({
  graph: text.optional().describe("With a table: where the statements go"),
  action: z.enum(["add", "update", "replace", "remove"], "must be add, update, replace or remove").optional(),
  delimiter: text.optional().describe("With a table: found from the header by default"),
  header: flag.optional().describe("With a table: false if the first row is data"),
});

const running = {
  url: "/views/:view",
  takesArguments: true,
  produces: preferredTypes([...TABLE_OFFERS, ...rdfOffers()]),
};

export const viewRoutes = [
  repositoryRoute({
    ...running,
    method: READ_METHODS,
    access: "read",
    summary: "Run a saved query. Other parameters are its arguments",
    query: callParameters,
    handle(exchange) {
      const [call, common] = callOf(exchange, callParameters);
      return exchange.answer("read", "queryView", call, common);
    },
  }),
  repositoryRoute({
    ...running,
    method: "POST",
    access: "per-request",
    summary: "Run a saved query or update, or commit a table through a CONSTRUCT view",
    query: tableParameters,
    consumes: [FORM, ...TABLE_TYPES],
    async handle(exchange) {
      const { mediaType } = exchange.bodyType;
      await exchange.authorize(TABLE_TYPES.includes(mediaType) ? "write" : "read");
      if (TABLE_TYPES.includes(mediaType)) return postTable(exchange);
      const body = await exchange.text();
      if (mediaType === FORM) parseParameters(body, exchange.parameters);
      else if (body !== "") throw unsupportedType(mediaType, [FORM, ...TABLE_TYPES]);
      const [call, common] = callOf(exchange, postParameters);
      const { body: view = "" } = await exchange.run("read", "showView", { name: call.name, url: "" });
      const { kind } = JSON.parse(typeof view === "string" ? view : await textOf(view));
      if (kind !== "update") return exchange.answer("read", "queryView", call, common);
      await exchange.authorize("write");
      return exchange.answer("write", "updateView", call, common);
    },
  }),
];

async function postTable(exchange: Exchange): Promise<unknown> {
  const [call, { graph, action, delimiter, header, ...common }] = callOf(exchange, tableParameters);
  const csv = await buffer(exchange.bytes());
  const table = { action, delimiter, header, encoding: exchange.bodyType.charset };
  return exchange.answer("write", "importTable", { ...call, csv, graph, table }, common);
}

/** Every parameter that is not the route's own is an argument. A `$` before its name says so whatever the name is. */
function callOf<Schema extends typeof callParameters>(exchange: Exchange, schema: Schema) {
  const common = checkParameters(schema, exchange.parameters);
  const given = Object.entries(exchange.parameters)
    .filter(([name]) => !Object.hasOwn(schema.shape, name))
    .map(([name, value]) => [name.replace(/^\$/, ""), value] as const);
  const repeated = given.find(
    ([name, value], at) => Array.isArray(value) || given.findIndex(([other]) => other === name) < at,
  );
  if (repeated) throw new QuadlogError("invalid-parameter", `the parameter ${repeated[0]} must be given once`);
  const [, name = "", extension] = /^(.*?)(?:\.(\w+))?$/s.exec(exchange.segment("view")) ?? [];
  exchange.recordQuery("view", name);
  const call = {
    name,
    base: exchange.url,
    timeout: common.timeout,
    arguments: Object.fromEntries(given) as Record<string, string>,
  };
  return [call, { ...common, accept: extension === undefined ? common.accept : typeOfExtension(extension) }] as const;
}
