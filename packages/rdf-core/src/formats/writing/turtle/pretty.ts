import { rdf } from "../../../model/namespace.js";
import type { Quad, Term } from "../../../model/terms.js";
import { joined } from "../chunks.js";
import type { TurtleLine, WriterOptions } from "../options.js";
import { FIRST, Nesting, REST } from "../outline/nesting.js";
import { byPredicate, type Description, type GraphOutline, type Outline } from "../outline/outline.js";
import { Annotations, isReifying } from "./annotations.js";
import type { TurtleDocument } from "./document.js";

/** Objects, lists and nested nodes stay on one line up to this length. */
const INLINE_LENGTH = 80;
const TYPE = rdf("type");

function fitsOnLine(text: string): boolean {
  return text.length <= INLINE_LENGTH && !text.includes("\n");
}

/** Lays out Turtle and TriG. In each method, `level` is the indentation and `depth` counts the brackets around. */
export class PrettyTurtle {
  protected readonly nesting: Nesting;
  readonly #annotations: Annotations | undefined;

  constructor(
    protected readonly outline: Outline,
    protected readonly document: TurtleDocument,
    options: WriterOptions,
  ) {
    this.nesting = new Nesting(outline, options);
    const annotate = options.annotations !== false && !document.layout.singleTripleLines;
    this.#annotations = annotate ? new Annotations(outline, this.nesting) : undefined;
  }

  /** The text of all statements. It is whole before any is given out, since the prefixes that it uses come first. */
  chunks(): string[] {
    return Array.from(joined(this.pieces()));
  }

  protected *pieces(): Generator<string> {
    const { layout, terms } = this.document;
    for (const [at, outline] of this.outline.graphs.entries()) {
      if (at > 0) yield "\n";
      if (outline.name.termType === "DefaultGraph") {
        yield* this.graph(outline, 0, "\n");
        continue;
      }
      const { graph } = this.outline.original(outline.descriptions[0]?.statements[0] as Quad);
      yield `${layout.start(0, { kind: "graph", graph })}${terms.term(outline.name)} {\n`;
      yield* this.graph(outline, 1, "\n");
      yield `${layout.start(0, { kind: "closing", closes: "graph", graph })}}\n`;
    }
  }

  protected *graph({ descriptions }: GraphOutline, level: number, between: string): Generator<string> {
    const own = descriptions.find(
      ({ subject }) => subject.termType === "NamedNode" && subject.value === this.document.address,
    );
    const ordered = own ? [own, ...descriptions.filter((other) => other !== own)] : descriptions;
    let gap = "";
    for (const { subject, statements: all } of this.nesting.roots({ descriptions: ordered })) {
      const statements = all.filter((statement) => !this.#annotations?.moved.has(statement));
      if (statements.length === 0) continue;
      yield `${gap}${this.#description({ subject, statements }, level)} .\n`;
      gap = between;
    }
  }

  #description(description: Description, level: number): string {
    const { layout } = this.document;
    const { subject, graph } = this.outline.original(description.statements[0] as Quad);
    const start = layout.start(level, { kind: "description", subject, graph });
    const [head, statements] = this.#subject(description, level);
    return start + head + this.#predicates(statements, level + 1, 0, !layout.singleTripleLines);
  }

  /** The subject's text, and the statements that this text does not already make. */
  #subject({ subject, statements }: Description, level: number): [string, readonly Quad[]] {
    if (!this.nesting.standsAlone(subject)) return [this.term(subject, level), statements];
    if (this.document.layout.singleTripleLines) return ["[]", statements];
    const without = (...taken: Quad[]) => statements.filter((statement) => !taken.includes(statement));
    const reifying = this.#annotations && statements.find(isReifying);
    if (reifying && statements.length > 1) return [this.#reifiedTriple(reifying), without(reifying)];
    const [first, rest] = [FIRST, REST].map((verb) => statements.find(({ predicate }) => verb.equals(predicate)));
    if (first && rest && statements.length > 2 && this.nesting.isList(rest.object) && this.nesting.limit > 0) {
      return [this.#list([first.object, ...this.nesting.itemsOf(rest.object)], level, 0), without(first, rest)];
    }
    return ["[]", statements];
  }

  /** Each predicate on a line of its own, but for the first if it is to `follow` on the current one. */
  #predicates(statements: readonly Quad[], level: number, depth: number, follow: boolean): string {
    const { layout } = this.document;
    const runs = layout.singleTripleLines ? statements.map((one): [Quad] => [one]) : byPredicate(statements);
    const lines = runs.map((run, at) => {
      const line: TurtleLine = { kind: "triple", quad: this.outline.original(run[0]) };
      const start = follow && at === 0 ? " " : `\n${layout.start(level, line)}`;
      return `${start}${this.predicate(run[0].predicate, level)} ${this.#objects(run, level, depth)}`;
    });
    return lines.join(" ;");
  }

  #objects(run: readonly Quad[], level: number, depth: number): string {
    const texts = run.map(
      (statement) =>
        this.#object(statement.object, level, depth, statement) + this.#annotation(statement, level, depth),
    );
    const joined = texts.join(", ");
    if (texts.length === 1 || fitsOnLine(joined)) return joined;
    const newLine = `,\n${this.document.layout.start(level + 1)}`;
    return texts.map((text, at) => (at === 0 ? "" : /^[[(]\n/.test(text) ? ", " : newLine) + text).join("");
  }

  #object(object: Term, level: number, depth: number, holder?: Quad): string {
    const { nesting } = this;
    const { layout } = this.document;
    const nests = nesting.nests(object);
    if (nests && !this.mayNest(depth)) {
      nesting.cut(object);
      return this.term(object, level);
    }
    if (nesting.isList(object) && !layout.singleTripleLines && !TYPE.equals(holder?.predicate)) {
      return this.#list(nesting.itemsOf(object), level, depth);
    }
    if (!nests) return this.term(object, level);
    const statements = nesting.statementsOf(object);
    const [first] = statements;
    if (!first) return "[]";
    if (this.#annotations && statements.length === 1 && isReifying(first)) return this.#reifiedTriple(first);
    const { graph } = this.outline.original(first);
    return this.#block("[", statements, "]", level, depth, { kind: "closing", closes: "blank-node", graph });
  }

  #block(
    open: string,
    statements: readonly Quad[],
    close: string,
    level: number,
    depth: number,
    end?: TurtleLine,
  ): string {
    const { layout } = this.document;
    const body = this.#predicates(statements, level + 1, depth + 1, false);
    const inline = body.replace(/^\n */, "");
    if (!layout.singleTripleLines && fitsOnLine(inline)) return `${open} ${inline} ${close}`;
    return `${open}${body}\n${layout.start(level, end)}${close}`;
  }

  #list(items: readonly Term[], level: number, depth: number): string {
    if (items.length === 0) return "()";
    const { layout } = this.document;
    const texts = items.map((item) => this.#object(item, level + 1, depth + 1));
    const inline = texts.join(" ");
    if (fitsOnLine(inline)) return `( ${inline} )`;
    const newLine = `\n${layout.start(level + 1)}`;
    return `(${newLine}${texts.join(newLine)}\n${layout.start(level)})`;
  }

  #annotation(triple: Quad, level: number, depth: number): string {
    const annotation = this.#annotations?.of(triple);
    if (!annotation) return "";
    // Blocks go first: one that followed `~ r` would describe r.
    const blocks = annotation.blocks.map((statements) => ` ${this.#block("{|", statements, "|}", level, depth)}`);
    return blocks.join("") + annotation.named.map(({ subject }) => ` ~ ${this.term(subject, level)}`).join("");
  }

  #reifiedTriple({ object }: Quad): string {
    return `<<${this.document.terms.term(object).slice("<<(".length, -")>>".length)}>>`;
  }

  protected mayNest(depth: number): boolean {
    return depth < this.nesting.limit;
  }

  protected term(term: Term, _level: number): string {
    return this.document.terms.term(term);
  }

  protected predicate(term: Term, _level: number): string {
    return this.document.terms.predicate(term);
  }
}
