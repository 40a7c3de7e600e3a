import { type Position, QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import type { SparqlQuery } from "sparqljs";
import { queryFormOf } from "./outline.js";
import { SparqlText } from "./template.js";

/** A query or update: its text, or its syntax tree from sparqljs. */
export type SparqlInput = string | SparqlText | SparqlQuery;

export const QUERY_FORMS = ["SELECT", "ASK", "CONSTRUCT", "DESCRIBE"];

/** What a method takes. A request must have the form, or for an update each of its operations must. */
export interface Expectation {
  readonly name: string;
  readonly accepts: (form: string) => boolean;
}

export function only(...forms: string[]): Expectation {
  return { name: forms[0] as string, accepts: (form) => forms.includes(form) };
}

/** The text to send, which is the caller's own, and the form of its first operation. */
export async function checked(input: SparqlInput, expected: Expectation, raw = false) {
  const text = await textOf(input);
  if (!text.isWellFormed()) throw new QuadlogError("syntax", "the request holds half of a surrogate pair");
  if (raw) return { text, form: queryFormOf(text) };
  const forms = await formsOf(text);
  const wrong = forms.find((form) => !expected.accepts(form));
  if (wrong) {
    throw new QuadlogError("wrong-form", `expected ${expected.name}, but the request is ${wrong}`, {
      hint: `Send it as ${QUERY_FORMS.includes(wrong) ? "a query" : "an update"} of its own form. Nothing was sent.`,
    });
  }
  return { text, form: forms[0] };
}

async function textOf(input: SparqlInput): Promise<string> {
  if (typeof input === "string" || input instanceof SparqlText) return String(input).replace(/^\uFEFF/, "");
  const { Generator } = (await import("sparqljs")).default;
  try {
    return new Generator({ sparqlStar: true }).stringify(input);
  } catch (cause) {
    throw new QuadlogError("syntax", "the request is neither text nor a syntax tree from sparqljs", { cause });
  }
}

// The endpoint resolves relative IRIs, so any base will do for the check.
const baseIRI = "http://base.invalid/";

/** The part of an operation that tells its form, in the trees of both parsers. */
interface Operation {
  readonly type?: string;
  readonly subType?: string;
  readonly updateType?: string;
  readonly insert?: readonly unknown[];
  readonly delete?: readonly unknown[];
}

async function formsOf(text: string): Promise<string[]> {
  const { Parser } = (await import("sparqljs")).default;
  let forms: string[];
  try {
    const tree = new Parser({ baseIRI }).parse(text);
    forms = tree.type === "query" ? [tree.queryType] : (tree.updates ?? []).map(formOf);
  } catch (cause) {
    forms = await formsInVersion12(text, cause);
  }
  return forms.length > 0 ? forms : ["empty"];
}

async function formsInVersion12(text: string, earlier: unknown): Promise<string[]> {
  const { Parser } = await import("@traqula/parser-sparql-1-2");
  try {
    const tree = new Parser().parse(text, { baseIRI });
    if (tree.type === "query") return [tree.subType.toUpperCase()];
    return tree.updates.flatMap(({ operation }) => (operation ? formOf(operation) : []));
  } catch (cause) {
    throw syntaxError(text, earlier, cause);
  }
}

function formOf(operation: Operation): string {
  const kind = operation.updateType ?? operation.subType ?? operation.type ?? "";
  if (kind === "insertdelete" || kind === "modify") {
    return (
      [operation.delete?.length && "DELETE", operation.insert?.length && "INSERT"].filter(Boolean).join("/") || "INSERT"
    );
  }
  if (kind === "deletewhere") return "DELETE";
  return kind.replace(/^(insert|delete)(data)?$/, "$1 data").toUpperCase();
}

interface ParserFault {
  readonly hash?: { readonly text?: string; readonly token?: string; readonly loc?: Record<string, number> };
}

function syntaxError(text: string, inVersion11: unknown, inVersion12: unknown): QuadlogError {
  const hint = "Nothing was sent. If this is the store's own extension of SPARQL, use raw mode.";
  const { hash } = inVersion11 as ParserFault;
  if (!hash?.loc) return new QuadlogError("syntax", messageOf(inVersion11), { hint, cause: inVersion11 });
  // Where the text uses SPARQL 1.2, the older parser stops at that, and not at the mistake.
  if (/<<|\{\||--(?:ltr|rtl)|^\s*VERSION\b/im.test(text)) {
    const [message = "", ...details] = messageOf(inVersion12).split("\n").slice(0, 4);
    return new QuadlogError("syntax", message, { details, hint, cause: inVersion12 });
  }
  const position = positionAfter(text, hash.loc.last_line ?? 1, hash.loc.last_column ?? 0);
  const what =
    hash.token === "EOF" ? "the request ends too early" : `${JSON.stringify(hash.text)} is not expected here`;
  return new QuadlogError("syntax", what, { position, hint, cause: inVersion11 });
}

/** sparqljs gives the end of the last good token. The fault is at the next one. */
function positionAfter(text: string, lastLine: number, lastColumn: number): Position {
  const lines = text.split(/\r\n?|\n/);
  for (let line = lastLine, from = lastColumn; line <= lines.length; line++, from = 0) {
    const excerpt = lines[line - 1] as string;
    const gap = /^\s*(?=[^\s#])/.exec(excerpt.slice(from));
    if (gap) return { line, column: from + gap[0].length + 1, excerpt };
  }
  return { line: lastLine, column: lastColumn + 1, excerpt: lines[lastLine - 1] };
}
