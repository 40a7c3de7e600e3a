import {
  type Literal,
  literal,
  type NamedNode,
  namedNode,
  type Quad,
  type Variable,
  variable,
} from "@quadlog/rdf-core";
import type { SourceText } from "@quadlog/rdf-core/internal";
import type { IToken } from "chevrotain";
import type { Operation, Statement } from "../operation.js";

/** What a patch has declared so far, and so what its tokens mean. */
export class Scope {
  /** Those of the statement that is being read. */
  readonly triples: Quad[] = [];
  readonly #prefixes = new Map<string, string>();
  readonly #bound = new Set<string>();

  constructor(
    private readonly source: SourceText,
    private readonly base: string | undefined,
  ) {}

  declare(name: IToken, iri: IToken): void {
    if (name.image.indexOf(":") < name.image.length - 1) throw this.#error(name, "a prefix must end at its colon");
    this.#prefixes.set(name.image, this.iri(iri).value);
  }

  iri(token: IToken): NamedNode {
    const { image, startOffset } = token;
    if (image.startsWith("<")) return namedNode(this.source.iri(image, startOffset, this.base));
    const prefix = image.slice(0, image.indexOf(":") + 1);
    const namespace = this.#prefixes.get(prefix);
    if (namespace === undefined) {
      throw this.#error(token, `the prefix "${prefix}" is not declared`, `Start with @prefix ${prefix} <IRI> .`);
    }
    return namedNode(namespace + image.slice(prefix.length).replaceAll("\\", ""));
  }

  literal(text: IToken, suffix: IToken | NamedNode | undefined): Literal {
    const value = this.source.unquote(text.image, text.startOffset);
    if (!suffix || "termType" in suffix) return literal(value, suffix);
    const [language = "", direction] = suffix.image.slice(1).split("--");
    return literal(value, { language, direction: direction as Literal["direction"] });
  }

  bind(name: IToken): Variable {
    this.#bound.add(name.image);
    return this.variable(name);
  }

  variable(name: IToken): Variable {
    if (this.#bound.has(name.image)) return variable(name.image.slice(1));
    throw this.#error(name, `${name.image} is not bound`, "Give it a value in an earlier Bind statement.");
  }

  slice(from: IToken | undefined, to: IToken | undefined): { start?: number; end?: number } {
    const [start, end] = [from, to].map((index) => index && Number(index.image));
    // With different signs, the order depends on the length of the list.
    if (from && start !== undefined && end !== undefined && start < 0 === end < 0 && start > end) {
      throw this.#error(from, "the slice ends before it starts", "Write the smaller index first.");
    }
    return { start, end };
  }

  statement(operation: Operation, { startOffset }: IToken): Statement {
    const { source } = this;
    return { operation, position: () => source.position(startOffset) };
  }

  #error(token: IToken, message: string, hint?: string): Error {
    return this.source.syntaxError(token.startOffset, message, hint);
  }
}
