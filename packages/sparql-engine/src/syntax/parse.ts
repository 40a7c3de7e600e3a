import { QuadlogError } from "@quadlog/rdf-core";
import type { Query, Update } from "../algebra/nodes.js";
import { checkRequest, MAX_DEPTH, nestingError } from "../algebra/validate.js";
import { parseSyntax } from "./grammar.js";
import { type ParseOptions, TermReader } from "./term-reader.js";
import { translateRequest } from "./translate-request.js";

/** The algebra of a SPARQL 1.1 or 1.2 query or update. Literals keep their spelling. */
export function parseSparql(text: string, options: ParseOptions = {}): Query | Update {
  const source = text.replace(/^\uFEFF/, "");
  const reader = new TermReader(source, options);
  const tree = parseSyntax(source, options.prefixes, options.file);
  try {
    const request = translateRequest(tree, reader);
    checkRequest(request, reader.refuse);
    return request;
  } catch (error) {
    throw error instanceof RangeError ? nestingError(`${MAX_DEPTH} levels`) : error;
  }
}

export function parseQuery(text: string, options?: ParseOptions): Query {
  const request = parseSparql(text, options);
  if (request.kind !== "update") return request;
  const message = request.operations.length > 0 ? "this is an update, not a query" : "the query is empty";
  throw new QuadlogError("wrong-form", message, { hint: "A query has SELECT, ASK, CONSTRUCT or DESCRIBE." });
}

export function parseUpdate(text: string, options?: ParseOptions): Update {
  const request = parseSparql(text, options);
  if (request.kind === "update") return request;
  throw new QuadlogError("wrong-form", "this is a query, not an update", { hint: "Run it as a query." });
}
