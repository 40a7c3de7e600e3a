import {
  type BlankNode,
  blankNode,
  type Literal,
  literal,
  namedNode,
  QuadlogError,
  quad,
  type Term,
  termFault,
  xsd,
} from "@quadlog/rdf-core";
import type { SourceText } from "@quadlog/rdf-core/internal";

const SPACE = /[ \t\r\n]+|#[^\r\n]*/y;
const IRI = /<[^ \t\r\n<>]*>/y;
const LABEL = /_:[^ \t\r\n<>"'#()]*[^ \t\r\n<>"'#().]/y;
const STRING = /("""|''').*?(?<!\\)(?:\\\\)*\1|"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"|'[^'\\\r\n]*(?:\\.[^'\\\r\n]*)*'/sy;
const LANGUAGE = /@[A-Za-z0-9-]+/y;
const WORD = /\p{L}(?:[\p{L}\p{M}\p{N}_.-]*[\p{L}\p{M}\p{N}_-])?/uy;
const PREFIXED = /[\p{L}\p{N}_-]*:/uy;
// Jena writes numbers and booleans as Turtle does.
const SHORTHANDS = [
  [/[+-]?(?:\d+(?:\.\d*)?|\.\d+)[eE][+-]?\d+/y, xsd("double")],
  [/[+-]?\d*\.\d+/y, xsd("decimal")],
  [/[+-]?\d+/y, xsd("integer")],
  [/(?:true|false)\b/y, xsd("boolean")],
] as const;

const MAX_DEPTH = 100;

/** Reads the words and terms of which an RDF Patch's rows consist. */
export class RowReader {
  /** Where the next token starts. */
  offset = 0;

  constructor(private readonly source: SourceText) {
    this.#advance(0);
  }

  get done(): boolean {
    return this.offset >= this.source.text.length;
  }

  /** Passes a mark if it comes next. */
  accept(mark: string): boolean {
    const found = this.source.text.startsWith(mark, this.offset);
    if (found) this.#advance(mark.length);
    return found;
  }

  expect(mark: string): void {
    if (!this.accept(mark)) throw this.unexpected(`"${mark}"`);
  }

  word(): string | undefined {
    return this.#take(WORD);
  }

  /** A header's key or a prefix, which may be in quotes. */
  name(): string {
    const name = this.word() ?? this.#quoted(STRING);
    if (name === undefined) throw this.unexpected("a name");
    return name;
  }

  term(expected = "a term", depth = 0): Term {
    const start = this.offset;
    if (this.accept("<<")) return this.#tripleTerm(start, depth + 1);
    const iri = this.#quoted(IRI) ?? this.#take(LABEL);
    if (iri !== undefined) return iri.startsWith("_:") && iri !== "_:" ? storedNode(iri.slice(2)) : namedNode(iri);
    const value = this.#quoted(STRING);
    if (value !== undefined) return this.#literal(value);
    for (const [pattern, datatype] of SHORTHANDS) {
      const written = this.#take(pattern);
      if (written) return literal(written, datatype);
    }
    throw this.unexpected(expected);
  }

  unexpected(expected: string): QuadlogError {
    const { source, offset } = this;
    if (this.done) {
      const hint = "The patch may have been cut off: fetch it again.";
      return source.syntaxError(source.text.trimEnd().length, `expected ${expected}, but the patch ends`, hint);
    }
    if (/["'<]/.test(source.text.charAt(offset)) && !this.#peek(IRI) && !this.#peek(STRING)) {
      return source.strayCharacter(offset);
    }
    const hint = this.#peek(PREFIXED)
      ? "Write the IRI in full: the prefixes of a patch do not apply to its own rows."
      : 'A row is a code, its terms and a dot, as in: A <subject> <predicate> "object" .';
    const found = source.text.slice(offset, offset + 40).replace(/\s.*/s, "");
    return source.syntaxError(offset, `expected ${expected}, but found ${JSON.stringify(found)}`, hint);
  }

  #literal(value: string): Literal {
    if (this.accept("^^")) {
      const datatype = this.#quoted(IRI);
      if (datatype === undefined) throw this.unexpected("a datatype");
      return literal(value, namedNode(datatype));
    }
    const [, language, direction] = /^@(.+?)(?:--(ltr|rtl))?$/.exec(this.#take(LANGUAGE) ?? "") ?? [];
    return literal(value, language && { language, direction: direction as Literal["direction"] });
  }

  // Before RDF 1.2, Jena wrote triple terms without the parentheses.
  #tripleTerm(start: number, depth: number): Term {
    if (depth > MAX_DEPTH) {
      throw new QuadlogError("nesting-limit", `triple terms nest more than ${MAX_DEPTH} deep`, {
        position: this.source.position(start),
        hint: "Refer to the inner triples through reifiers.",
      });
    }
    const end = this.accept("(") ? ")>>" : ">>";
    const triple = quad(this.term("a subject", depth), this.term("a predicate", depth), this.term("an object", depth));
    this.expect(end);
    return triple;
  }

  #quoted(pattern: RegExp): string | undefined {
    const start = this.offset;
    const written = this.#take(pattern);
    return written && this.source.unquote(written, start);
  }

  #take(pattern: RegExp): string | undefined {
    const written = this.#peek(pattern);
    if (written) this.#advance(written.length);
    return written;
  }

  #peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    return pattern.exec(this.source.text)?.[0];
  }

  #advance(length: number): void {
    for (let step: number | undefined = length; step !== undefined; step = this.#peek(SPACE)?.length) {
      this.offset += step;
    }
  }
}

/** `<_:label>` allows more than N-Triples does. Such a label is respelled, in the same way in every patch. */
function storedNode(label: string): BlankNode {
  const node = blankNode(label);
  if (!termFault(node)) return node;
  return blankNode(`_x_${label.replace(/[^A-Za-z0-9]/gu, (other) => `_${other.codePointAt(0)?.toString(16)}_`)}`);
}
