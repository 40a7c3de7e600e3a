import { QuadlogError } from "@quadlog/rdf-core";
import { z } from "zod";
import { tooLarge } from "../http/body.js";
import type { Exchange } from "../http/exchange.js";
import {
  FORM,
  preferredTypes,
  rdfOffers,
  SPARQL_QUERY,
  SPARQL_UPDATE,
  TABLE_OFFERS,
  unsupportedType,
} from "../http/media-types.js";
import {
  acceptParameter,
  checkParameters,
  commitParameters,
  flag,
  parseParameters,
  refuseLookalikes,
  revisionParameter,
  several,
  text,
  timeoutParameter,
  transactionParameter,
} from "../http/parameters.js";
import { READ_METHODS, repositoryRoute } from "../http/repository-route.js";
import * as shapes from "../shapes.js";

const BODY_TYPES = [FORM, SPARQL_QUERY, SPARQL_UPDATE];

const parameters = z.object({
  query: text.optional(),
  update: text.optional().describe("Only with POST"),
  "default-graph-uri": several.optional(),
  "named-graph-uri": several.optional(),
  "using-graph-uri": several.optional(),
  "using-named-graph-uri": several.optional(),
  base: text.optional().describe("What relative IRIs are resolved against; the endpoint's URL by default"),
  ...timeoutParameter,
  explain: flag.optional().describe("Run the query, and answer with its plan"),
  ...revisionParameter,
  ...transactionParameter,
  ...acceptParameter,
  ...commitParameters,
});
type Given = z.output<typeof parameters>;

const route = {
  url: "/sparql",
  query: parameters,
  produces: preferredTypes([...TABLE_OFFERS, ...rdfOffers()]),
};

export const sparqlRoutes = [
  repositoryRoute({
    ...route,
    method: READ_METHODS,
    access: "read",
    summary: "Run a query; without one, the service description",
    json: shapes.plan,
    handle(exchange, given) {
      if (given.update !== undefined) throw new QuadlogError("invalid-request", "an update must be sent with POST");
      if (given.query !== undefined) return runQuery(exchange, given.query, given);
      return exchange.answer("read", "describeService", { endpoint: exchange.url }, given);
    },
  }),
  repositoryRoute({
    ...route,
    method: "POST",
    access: "per-request",
    summary: "Run a query, or commit an update",
    consumes: BODY_TYPES,
    json: z.union([shapes.written, shapes.plan]),
    async handle(exchange, inUrl) {
      const { mediaType } = exchange.bodyType;
      // Only a form's content tells whether it writes, and no stranger gets to send content.
      await exchange.authorize(mediaType === SPARQL_UPDATE ? "write" : "read");
      if (!BODY_TYPES.includes(mediaType)) throw unsupportedType(mediaType, BODY_TYPES);
      const body = await exchange.text();
      if (mediaType === FORM) refuseLookalikes(Object.keys(parseParameters(body, exchange.parameters)), parameters);
      const given = mediaType === FORM ? checkParameters(parameters, exchange.parameters) : inUrl;
      const requests = [given.query, given.update, mediaType === FORM ? undefined : body].filter(
        (it) => it !== undefined,
      );
      const [request] = requests;
      if (request === undefined || requests.length > 1) {
        throw new QuadlogError("invalid-request", "the request must have one query or one update", {
          hint: `Send query= or update= in a form, or the text alone as ${SPARQL_QUERY} or ${SPARQL_UPDATE}.`,
        });
      }
      if (mediaType === SPARQL_QUERY || given.query !== undefined) return runQuery(exchange, request, given);
      if (mediaType === FORM) await exchange.authorize("write");
      if (given.explain) throw new QuadlogError("invalid-parameter", "an update has no plan", { hint: "Use dry-run." });
      const dataset = datasetOf(given["using-graph-uri"], given["using-named-graph-uri"]);
      const input = { text: request, base: given.base ?? exchange.url, timeout: given.timeout, dataset };
      exchange.recordQuery("update", request);
      return exchange.answer("write", "update", input, given);
    },
  }),
];

function runQuery(exchange: Exchange, query: string, given: Given): Promise<unknown> {
  const { queryLength } = exchange.mount.runtime.limits;
  if (query.length > queryLength) throw tooLarge("the query", queryLength);
  const { base = exchange.url, timeout, explain } = given;
  const dataset = datasetOf(given["default-graph-uri"], given["named-graph-uri"]);
  exchange.recordQuery("query", query);
  return exchange.answer("read", "query", { text: query, base, timeout, explain, dataset }, given);
}

/** Forms send an empty field for a graph that was not filled in. */
export function datasetOf(defaults: readonly string[] = [], named: readonly string[] = []) {
  const [defaultGraphs, namedGraphs] = [defaults.filter(Boolean), named.filter(Boolean)];
  return defaultGraphs.length + namedGraphs.length > 0 ? { defaultGraphs, namedGraphs } : undefined;
}
