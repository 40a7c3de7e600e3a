import { literal, namedNode, QuadlogError, type Term, termFault, termToText, xsd } from "@quadlog/rdf-core";
import type { z } from "zod";
import type { Exchange } from "../../http/exchange.js";
import { checkParameters, type Parameters, refuseUnknown, text, transactionParameter } from "../../http/parameters.js";

/** MarkLogic keeps the unnamed triples in a graph of this name. */
export const DEFAULT_GRAPH = "http://marklogic.com/semantics#default-graph";

const OF_THE_DOCUMENT_STORE = [
  "structuredQuery",
  "options",
  "collection",
  "directory",
  "ruleset",
  "default-rulesets",
  "optimize",
  "repair",
  "timestamp",
  "transform",
];

export const common = {
  database: text.optional().describe("The repository, as ACCOUNT/REPOSITORY"),
  ...transactionParameter,
};

/** Checks every parameter, so that none is ignored. Those that start with one of `families` are for the caller to read. */
export function checked<Schema extends z.ZodObject>(
  schema: Schema,
  given: Parameters,
  ...families: string[]
): z.output<Schema> {
  const names = Object.keys(given).filter((name) => !families.some((family) => name.startsWith(family)));
  const foreign = names.find((name) => OF_THE_DOCUMENT_STORE.includes(name));
  if (foreign !== undefined) {
    throw new QuadlogError(
      "invalid-parameter",
      `${foreign} depends on MarkLogic's document store, which this server lacks`,
      {
        hint: "Leave it out. To search text, use q.",
      },
    );
  }
  refuseUnknown(names, schema);
  return checkParameters(schema, given);
}

/** The values of `family` followed by a name, with those names. */
export function family(given: Parameters, start: string): [name: string, value: string][] {
  return Object.entries(given).flatMap(([name, values]) =>
    name.startsWith(start) ? [values].flat().map((value): [string, string] => [name.slice(start.length), value]) : [],
  );
}

/** MarkLogic takes any text for an IRI. Here a relative one is resolved, as it would be in the query. */
export function absolute(iri: string, base: string): string {
  return /^[a-z][a-z0-9+.-]*:/i.test(iri) || !URL.canParse(iri, base) ? iri : new URL(iri, base).href;
}

/** `bind:NAME`, `bind:NAME:TYPE` and `bind:NAME@LANGUAGE`, with each term in N-Triples. */
export function bindingsIn(given: Parameters, base: string): [variable: string, term: string][] {
  const seen = new Set<string>();
  return family(given, "bind:").map(([name, value]) => {
    const [, variable, type, language] = /^([^:@]+)(?::(?:xsd?:)?([A-Za-z0-9]+)|@(.+))?$/.exec(name) ?? [];
    const term: Term =
      type || language ? literal(value, language ?? xsd(type ?? "")) : namedNode(absolute(value, base));
    const fault = !variable
      ? "it is not NAME, NAME:TYPE or NAME@LANGUAGE"
      : seen.has(variable)
        ? "it is bound twice"
        : termFault(term);
    if (fault || !variable) throw new QuadlogError("invalid-parameter", `bind:${name} cannot be used: ${fault}`);
    seen.add(variable);
    return [variable, termToText(term)];
  });
}

/** What relative IRIs are resolved against, on every one of these routes alike. */
export function baseOf(exchange: Exchange): string {
  return `${exchange.repositoryUrl}/v1/graphs/`;
}

/** The start of a link to a route below /v1/graphs, in the request's repository, to which a value is added. */
export function linkTo({ parameters: { database }, repositoryUrl }: Exchange, path: string, parameter: string): string {
  const repository = database === undefined ? "" : `database=${encodeURIComponent(String(database))}&`;
  return `${new URL(`${repositoryUrl}/v1/graphs${path}`).pathname}?${repository}${parameter}=`;
}
