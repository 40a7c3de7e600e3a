import { type Position, QuadlogError } from "../../error.js";
import { abridged } from "../text/abridged.js";
import { LineCounter } from "../text/line-counter.js";

/** The JSON-LD algorithms recurse, a few calls for each level. */
const DEEPEST = 500;

const BLANK = /[ \t\r\n]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON excludes them from strings
const STRING_RUN = /[^"\\\u0000-\u001f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9A-Fa-f]{4})/y;

/** A JSON document that can say where things are in it, which `JSON.parse` cannot. */
export class JsonText {
  /** The digits of each integer that `JSON.parse` rounds, by what it rounds to. */
  readonly longIntegers = new Map<number, string>();
  #firstUses: Map<string, Position> | undefined;

  constructor(
    readonly text: string,
    readonly file: string | undefined,
  ) {}

  parse(): unknown {
    this.#walk();
    return JSON.parse(this.text);
  }

  /** Where a string first stands, as a key or a value. For an IRI, a string that it ends with will do. */
  positionOf(value: string): Position {
    if (!this.#firstUses) {
      const firstUses = new Map<string, Position>();
      const lines = new LineCounter();
      let passed = 0;
      this.#walk((start, end) => {
        const string: string = JSON.parse(this.text.slice(start, end));
        if (firstUses.has(string)) return;
        lines.pass(this.text.slice(passed, start));
        passed = start;
        firstUses.set(string, lines.position(this.file, this.text.slice(start)));
      });
      this.#firstUses = firstUses;
    }
    const localName = value.slice(Math.max(value.lastIndexOf("/"), value.lastIndexOf("#")) + 1);
    return this.#firstUses.get(value) ?? this.#firstUses.get(localName) ?? { file: this.file };
  }

  /** Checks the syntax, the depth and that no key is repeated, since `JSON.parse` would drop all values but the last. */
  #walk(onString?: (start: number, end: number) => void): void {
    const { text } = this;
    let at = 0;
    const take = (pattern: RegExp): boolean => {
      pattern.lastIndex = at;
      if (!pattern.test(text)) return false;
      at = pattern.lastIndex;
      return true;
    };
    const takes = (character: string): boolean => take(BLANK) && text[at] === character && ++at > 0;
    const string = (): string => {
      const start = at - 1;
      while (take(STRING_RUN) && text[at] !== '"')
        if (!take(ESCAPE)) throw this.#expected("the rest of the string", at);
      onString?.(start, at + 1);
      return text.slice(start, ++at);
    };
    const member = (keys: Set<string>): void => {
      if (!takes('"')) throw this.#expected("a key in double quotes", at);
      const key = string();
      if (keys.has(key)) {
        throw this.#error(
          "syntax",
          `the key ${abridged(key)} is repeated`,
          at - key.length,
          "Put its values in one array.",
        );
      }
      keys.add(key);
      if (!takes(":")) throw this.#expected('":"', at);
    };
    const value = (depth: number): void => {
      if (takes('"')) return void string();
      const closer = takes("{") ? "}" : takes("[") ? "]" : undefined;
      const start = at;
      if (!closer && !take(SCALAR)) throw this.#expected("a JSON value", at);
      if (at - start > 15) this.#noteNumber(text.slice(start, at), start);
      if (!closer || takes(closer)) return;
      if (depth >= DEEPEST) {
        throw this.#error("nesting-limit", `the JSON nests more than ${DEEPEST} deep`, at, "Flatten the document.");
      }
      const keys = closer === "}" ? new Set<string>() : undefined;
      do {
        if (keys) member(keys);
        value(depth + 1);
      } while (takes(","));
      if (!takes(closer)) throw this.#expected(`"," or "${closer}"`, at);
    };
    value(0);
    if (take(BLANK) && at < text.length) throw this.#expected("the end of the document", at);
  }

  #noteNumber(digits: string, at: number): void {
    // From 22 digits on, JSON-LD takes a number as a double.
    if (!/^-?\d{1,21}$/.test(digits)) return;
    if ((this.longIntegers.get(Number(digits)) ?? digits) !== digits) {
      const hint = 'Write it as text, in "@value", with its "@type".';
      throw this.#error("syntax", `${digits} is too long to be told from an earlier number`, at, hint);
    }
    this.longIntegers.set(Number(digits), digits);
  }

  #expected(wanted: string, at: number): QuadlogError {
    const found = at < this.text.length ? `found ${JSON.stringify(this.text[at])}` : "the document ends";
    return this.#error("syntax", `expected ${wanted}, but ${found}`, at);
  }

  #error(code: string, message: string, at: number, hint?: string): QuadlogError {
    const lines = new LineCounter();
    lines.pass(this.text.slice(0, at));
    return new QuadlogError(code, message, { hint, position: lines.position(this.file, this.text.slice(at)) });
  }
}
