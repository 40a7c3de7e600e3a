import { QuadlogError } from "@quadlog/rdf-core";
import type { SourceText } from "@quadlog/rdf-core/internal";
import { type IToken, Lexer } from "chevrotain";
import type { Statement } from "../operation.js";
import { Grammar } from "./grammar.js";
import { Scope } from "./scope.js";
import * as t from "./tokens.js";

const MAX_DEPTH = 100;
const OPENING = new Set([t.BracketOpen, t.ParenOpen, t.TripleOpen]);
const CLOSING = new Set([t.BracketClose, t.ParenClose, t.TripleClose]);
const HINT = "See https://www.w3.org/TR/ldpatch/#concrete-syntax";

let lexer: Lexer | undefined;
let grammar: Grammar | undefined;

export function parseStatements(source: SourceText, base: string | undefined): Statement[] {
  const tokens = tokenize(source);
  grammar ??= new Grammar();
  grammar.scope = new Scope(source, base);
  grammar.input = tokens;
  try {
    const statements = grammar.ldpatch();
    const [error] = grammar.errors;
    if (!error) return statements;
    const { startOffset } = error.token;
    throw source.syntaxError(startOffset >= 0 ? startOffset : source.text.trimEnd().length, error.message, HINT);
  } finally {
    grammar.input = [];
  }
}

function tokenize(source: SourceText): IToken[] {
  lexer ??= new Lexer(t.vocabulary, { positionTracking: "onlyOffset", recoveryEnabled: false });
  const { tokens, errors } = lexer.tokenize(source.text);
  if (errors[0]) throw source.strayCharacter(errors[0].offset);
  // The parser descends by calls, so the depth is checked before it starts.
  let depth = 0;
  for (const { tokenType, startOffset } of tokens) {
    if (CLOSING.has(tokenType)) depth--;
    if (OPENING.has(tokenType) && ++depth > MAX_DEPTH) {
      throw new QuadlogError("nesting-limit", `brackets nest more than ${MAX_DEPTH} deep`, {
        position: source.position(startOffset),
        hint: "Give the inner nodes labels, such as _:a, and describe them apart.",
      });
    }
  }
  return tokens;
}
