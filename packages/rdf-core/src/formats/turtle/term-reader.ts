import { type Position, QuadlogError } from "../../error.js";
import { rdf, xsd } from "../../model/namespace.js";
import { MAX_TRIPLE_TERM_DEPTH, termFault } from "../../model/term-fault.js";
import {
  type BlankNode,
  type Literal,
  literal,
  type NamedNode,
  namedNode,
  quad,
  type Term,
} from "../../model/terms.js";
import { isAbsolute, NO_BASE_HINT, resolveIri } from "../iri.js";
import type { ReadContext } from "../read-context.js";
import { TermChecker } from "../term-checker.js";
import { abridged } from "../text/abridged.js";
import { detach } from "../text/detach.js";
import { defaultPrefixes } from "../writing/default-prefixes.js";
import type { Lexer } from "./lexer.js";

const [AT, CARET] = [64, 94];
const [INTEGER, DECIMAL, DOUBLE, BOOLEAN] = [xsd("integer"), xsd("decimal"), xsd("double"), xsd("boolean")];
const MOST_REMEMBERED = 4096;

/** Makes terms of the lexer's tokens. */
export class TermReader {
  /** Those of the current step, which wait here since a step may be taken twice. */
  readonly warnings: QuadlogError[] = [];
  readonly #checker: TermChecker;
  // Predicates and datatypes repeat all through a document. Sharing their terms saves checking and copying them.
  readonly #iris = new Map<string, NamedNode>();
  readonly #names = new Map<string, NamedNode>();
  readonly #here = (): Position => this.lexer.position();

  /** `abbreviations` is false for N-Triples and N-Quads, which have no relative IRIs and no prefixed names. */
  constructor(
    readonly lexer: Lexer,
    readonly context: ReadContext,
    readonly abbreviations: boolean,
  ) {
    this.#checker = new TermChecker(context.options, (warning) => this.warnings.push(warning));
  }

  /** Whether the last token is an IRI or a prefixed name. */
  atIri(): boolean {
    return this.lexer.token === "iri" || (this.abbreviations && this.lexer.token === "prefixed-name");
  }

  /** The last token, an IRI or a prefixed name, as a term. */
  iri(): NamedNode {
    const { token, value } = this.lexer;
    const term = namedNode(token === "iri" ? this.resolved() : this.expanded(value));
    this.#checker.iri(term, this.#here);
    return term;
  }

  /** As `iri`, for a place where few IRIs occur many times. */
  commonIri(): NamedNode {
    const remembered = this.lexer.token === "iri" ? this.#iris : this.#names;
    const known = remembered.get(this.lexer.value);
    if (known) {
      this.#checker.iri(known, this.#here);
      return known;
    }
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    const term = this.iri();
    remembered.set(detach(this.lexer.value), term);
    return term;
  }

  /** The last token, an IRI in angle brackets, made absolute. */
  resolved(): string {
    const { value } = this.lexer;
    if (isAbsolute(value)) return detach(value);
    const base = this.context.effectiveBase;
    if (this.abbreviations && base !== undefined) return resolveIri(detach(value), base);
    throw this.abbreviations
      ? this.lexer.error(`the IRI <${abridged(value)}> is relative, and there is no base`, NO_BASE_HINT)
      : this.lexer.error(`the IRI <${abridged(value)}> is relative`, "Write it in full, or read the file as Turtle.");
  }

  expanded(name: string): string {
    const colon = name.indexOf(":");
    const label = name.slice(0, colon);
    const namespace = this.context.prefixes[label];
    if (typeof namespace !== "string") {
      const usual = Object.hasOwn(defaultPrefixes, label) ? defaultPrefixes[label] : "…";
      const hint =
        name.startsWith("//", colon + 1) || /^(?:https?|urn|mailto)$/.test(label)
          ? "Write a full IRI between < and >."
          : `Add @prefix ${abridged(label)}: <${usual}> .`;
      throw this.lexer.error(`the prefix "${abridged(label)}:" is not declared`, hint);
    }
    const local = detach(name.slice(colon + 1));
    return namespace + (local.includes("\\") ? local.replaceAll("\\", "") : local);
  }

  setPrefix(label: string, iri: string): void {
    this.context.prefixes[detach(label)] = iri;
    this.#names.clear();
  }

  setBase(iri: string): void {
    this.context.base = iri;
    this.#iris.clear();
  }

  labelled(): BlankNode {
    return this.context.blankNode(detach(this.lexer.value.slice(2)));
  }

  /** The literal that starts with the last token, a string. */
  quoted(): Literal {
    const { lexer } = this;
    const value = detach(lexer.value);
    const following = lexer.peek();
    if (following === AT) return this.#tagged(value);
    if (following !== CARET || lexer.text.charCodeAt(lexer.at + 1) !== CARET) return literal(value);
    const place = lexer.place();
    lexer.at += 2;
    lexer.next();
    if (!this.atIri()) throw lexer.unexpected("a datatype's IRI");
    const term = literal(value, this.commonIri());
    const datatype = term.datatype.value;
    if (datatype.endsWith("angString") && datatype.startsWith(rdf.iri) && termFault(term)) {
      throw lexer.error("this datatype cannot be given", 'Give a language tag instead, as in "text"@en.');
    }
    return this.#checker.literal(term, () => lexer.position(place));
  }

  number(): Literal {
    const value = detach(this.lexer.value);
    const datatype = /[eE]/.test(value) ? DOUBLE : value.includes(".") ? DECIMAL : INTEGER;
    return this.#checker.literal(literal(value, datatype), this.#here);
  }

  boolean(value: boolean): Literal {
    return literal(String(value), BOOLEAN);
  }

  /** Terms are compared and written by recursion, so their depth has a limit where that of other nesting has none. */
  tripleTerm(subject: Term, predicate: Term, object: Term): Term {
    const term = quad(subject, predicate, object);
    let level: Term[] = [term];
    for (let depth = 1; level.length > 0; depth++) {
      if (depth > MAX_TRIPLE_TERM_DEPTH) {
        const message = `triple terms nest more than ${MAX_TRIPLE_TERM_DEPTH} deep`;
        throw new QuadlogError("nesting-limit", message, {
          position: this.#here(),
          hint: "Name the inner ones with reifiers.",
        });
      }
      level = level
        .flatMap((each) => (each.termType === "Quad" ? [each.subject, each.predicate, each.object] : []))
        .filter((each) => each.termType === "Quad");
    }
    return term;
  }

  #tagged(value: string): Literal {
    const { lexer } = this;
    lexer.next();
    const tag = lexer.value.slice(1);
    const dashes = tag.indexOf("--");
    const language = detach(dashes < 0 ? tag : tag.slice(0, dashes));
    if (language.length > 8 && /[^-]{9}/.test(language)) {
      throw lexer.error(`"${abridged(language)}" is not a language tag`, "Use a tag such as en or pt-BR.");
    }
    if (dashes < 0) return literal(value, language);
    const direction = tag.slice(dashes + 2);
    if (direction === "ltr" || direction === "rtl") return literal(value, { language, direction });
    throw lexer.error(`"${abridged(direction)}" is not a base direction`, "Use ltr or rtl.", dashes + 3);
  }
}
