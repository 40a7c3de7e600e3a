import type { FastifyInstance } from "fastify";
import { z } from "zod";
import { parametersIn, several } from "../../http/parameters.js";
import { addRepositoryRoute, READ_METHODS, repositoryRoute } from "../../http/repository-route.js";
import { sendAnswer } from "../../http/send-answer.js";
import { mountOf, type Service } from "../service.js";
import { graphRoutes } from "./graph-routes.js";
import { absolute, baseOf, checked, common, linkTo } from "./parameters.js";
import { sparqlRoutes } from "./sparql-routes.js";

const thingsQuery = z.object({ ...common, iri: several.optional() });

const things = repositoryRoute({
  method: READ_METHODS,
  url: "/v1/graphs/things",
  access: "read",
  summary: "MarkLogic: the subjects, or what is said about some",
  query: thingsQuery,
  produces: ["text/html", "text/turtle", "text/uri-list"],
  async handle(exchange) {
    const given = checked(thingsQuery, exchange.parameters);
    const iris = (given.iri ?? []).map((iri) => absolute(iri, baseOf(exchange)));
    const input = { iris, link: linkTo(exchange, "/things", "iri") };
    sendAnswer(exchange.request, exchange.reply, await exchange.run("read", "markLogicThings", input, given));
  },
});

export function addMarkLogicRoutes(app: FastifyInstance, service: Service): void {
  const mount = mountOf(service, ({ url }) => parametersIn(url).database?.toString());
  for (const route of [...sparqlRoutes(service), ...graphRoutes(service), things])
    addRepositoryRoute(app, mount, route);
}
