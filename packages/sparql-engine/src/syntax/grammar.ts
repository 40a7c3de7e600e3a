import { type Prefixes, QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import { ParserBuilder } from "@traqula/core";
import { sparql12ParserBuilder } from "@traqula/parser-sparql-1-2";
import { AstFactory, completeParseContext, lex, type SparqlQuery } from "@traqula/rules-sparql-1-2";
import { nestingError } from "../algebra/validate.js";
import { positionAt } from "./position.js";

const MAX_BRACKETS = 100;

interface Token {
  readonly image: string;
  readonly startOffset: number;
}

/** What we use of the Chevrotain parser inside Traqula. Traqula's own wrapper drops the place of most errors. */
interface TokenParser {
  input: Token[];
  readonly currIdx: number;
  readonly errors: readonly { readonly token: Token; readonly message: string; readonly name: string }[];
  setContext(context: unknown): void;
  queryOrUpdate(context: unknown): SparqlQuery;
}

function build() {
  const { tokenVocabulary } = lex.sparql12LexerBuilder;
  // The one check of Traqula's that must stay on: the syntax tree does not show how long a row of VALUES was.
  const rule = sparql12ParserBuilder.getRule("inlineDataFull");
  const checked: typeof rule = {
    name: rule.name,
    impl(methods) {
      const parse = rule.impl(methods);
      return (context) => parse({ ...context, skipValidation: false });
    },
  };
  const builder = ParserBuilder.create(sparql12ParserBuilder).patchRule(checked) as unknown as {
    consume(options: object): TokenParser;
  };
  return {
    lexer: lex.sparql12LexerBuilder.build({ positionTracking: "onlyOffset", skipValidations: true }),
    parser: builder.consume({ tokenVocabulary }),
  };
}

// Building takes about a tenth of a second, so it is done once, and only when there is text to parse.
let grammar: ReturnType<typeof build> | undefined;

export function syntaxError(text: string, offset: number, message: string, hint: string, file?: string): QuadlogError {
  return new QuadlogError("syntax", message, { position: { file, ...positionAt(text, offset) }, hint });
}

function noTokenAt(text: string, offset: number, file: string | undefined): QuadlogError {
  // The start of a misspelt keyword may have been read as a shorter one.
  const before = /(?:^|[\s{(])([A-Za-z]*)$/.exec(text.slice(Math.max(0, offset - 40), offset))?.[1];
  const rest = /^[A-Za-z]\w{0,40}/.exec(text.slice(offset, offset + 50))?.[0];
  if (before !== undefined && rest !== undefined) {
    const hint = "Check the keyword's spelling. A name needs a prefix, a variable its ?, and text its quotes.";
    return syntaxError(text, offset - before.length, `unknown word ${JSON.stringify(before + rest)}`, hint, file);
  }
  const character = String.fromCodePoint(text.codePointAt(offset) ?? 32);
  const hint = `"'`.includes(character)
    ? "Close the string on the same line, and check its backslashes."
    : "Check the spelling. An IRI stands in <…> and has no spaces.";
  return syntaxError(text, offset, `unexpected character ${JSON.stringify(character)}`, hint, file);
}

/** Traqula's syntax tree of a query or update, with the place of each node. */
export function parseSyntax(text: string, prefixes: Prefixes | undefined, file: string | undefined): SparqlQuery {
  grammar ??= build();
  const { lexer, parser } = grammar;
  // A carriage return ends a comment too, which Traqula misses. Strings get theirs back from the text.
  const lines = text.replace(/\r(?!\n)/g, "\n");
  const { tokens, errors } = lexer.tokenize(lines);
  if (lines !== text) {
    for (const token of tokens) token.image = text.slice(token.startOffset, token.startOffset + token.image.length);
  }
  if (errors[0]) throw noTokenAt(text, errors[0].offset, file);
  checkBrackets(tokens);
  // Traqula's checks of scope give no place and refuse some valid queries; ours run on the algebra.
  const context = completeParseContext({ astFactory: new AstFactory(), prefixes, skipValidation: true });
  parser.input = tokens;
  parser.setContext(context);
  let tree: SparqlQuery;
  try {
    tree = parser.queryOrUpdate(context);
  } catch (cause) {
    if (cause instanceof RangeError && /call stack/.test(cause.message)) throw nestingError("the parser's stack");
    const message = messageOf(cause)
      .replace(/ of literal .*/s, ' is not "ltr" or "rtl"')
      .replace(/^Number of dataBlockValues.*/, "a row of VALUES does not have one value for each variable");
    const offset = tokens[parser.currIdx]?.startOffset ?? 0;
    throw syntaxError(text, offset, message.charAt(0).toLowerCase() + message.slice(1), "Correct it.", file);
  }
  const [error] = parser.errors;
  parser.input = [];
  if (!error) return tree;
  const { image, startOffset } = error.token;
  const found = image ? JSON.stringify(image.slice(0, 40)) : "end of the text";
  const offset = image ? startOffset : text.trimEnd().length;
  throw syntaxError(text, offset, `unexpected ${found}`, hintFor(error.message), file);
}

const TOKEN_NAMES: Readonly<Record<string, string>> = {
  LCurly: '"{"',
  RCurly: '"}"',
  LParen: '"("',
  RParen: '")"',
  RSquare: '"]"',
  Comma: '","',
  As: "AS",
  Where: "WHERE",
  IriRef: "an IRI in <…>",
  PNameNs: 'a prefix that ends in ":"',
  Integer: "a whole number",
};

function hintFor(message: string): string {
  const expected = TOKEN_NAMES[/^Expecting token of type --> (\w+)/.exec(message)?.[1] ?? ""];
  if (expected === '"}"') return 'Expected "}", or a "." between two triples.';
  return expected ? `Expected ${expected}.` : "Check what comes just before: something is missing or out of place.";
}

const OPENING = new Set(["(", "{", "[", "<<", "<<(", "{|"]);
const CLOSING = new Set([")", "}", "]", ">>", ")>>", "|}"]);

function checkBrackets(tokens: readonly Token[]): void {
  let depth = 0;
  for (const { image } of tokens) {
    if (image.length > 3) continue;
    if (CLOSING.has(image)) depth--;
    else if (OPENING.has(image) && ++depth > MAX_BRACKETS) throw nestingError(`${MAX_BRACKETS} brackets`);
  }
}
