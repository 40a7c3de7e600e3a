import { SaxesParser, type SaxesTagNS } from "@rubensworks/saxes";
import { isQuadlogError, messageOf, type Position, QuadlogError } from "../../error.js";
import { rdf } from "../../model/namespace.js";
import type { Quad } from "../../model/terms.js";
import { admit } from "../foreign-terms.js";
import { isAbsolute, resolveIri } from "../iri.js";
import type { ReadContext } from "../read-context.js";
import { abridged } from "../text/abridged.js";
import { detach } from "../text/detach.js";
import { tidyAttributes } from "./attributes.js";
import { Entities } from "./entities.js";
import { Grammar } from "./grammar.js";
import { XmlLiteral } from "./xml-literal.js";

export async function* readRdfXml(text: AsyncIterable<string>, context: ReadContext): AsyncGenerator<Quad[], void> {
  const reader = new XmlReader(context);
  for await (const piece of text) yield reader.write(piece);
  yield reader.write(null);
}

interface Element {
  readonly base: string | undefined;
  readonly versioned: boolean;
  readonly holds: "nodes" | "properties" | "text-or-node" | "nothing" | "literal";
}

/** The XML parser looks up each prefix through all open elements, so its time grows with the square of the depth. */
const DEEPEST = 2000;
const EXCERPT_REACH = 100;
const ROOT = {
  name: "rdf:RDF",
  prefix: "rdf",
  local: "RDF",
  uri: rdf.iri,
  attributes: {},
  ns: {},
  isSelfClosing: false,
};
const NOT_RDF_XML = "If the file is OWL/XML or other XML, save it as RDF/XML or Turtle.";

/** The XML side of RDF/XML: entities, bases, text and XML literals. The library's own handling of them loses data. */
class XmlReader {
  readonly #xml = new SaxesParser({ xmlns: true, position: true });
  readonly #entities = new Entities((code, message, hint) => this.#error(code, message, hint));
  readonly #grammar: Grammar;
  readonly #open: Element[] = [];
  #text = "";
  #literal: XmlLiteral | undefined;
  #output: Quad[] = [];
  /** The latest text, for excerpts, and how much has come before it. */
  #window = "";
  #windowStart = 0;

  constructor(readonly context: ReadContext) {
    const xml = this.#xml;
    const locate = () => this.#position();
    this.#grammar = new Grammar(
      context,
      (iri) => resolved(iri, this.#open.at(-1)?.base),
      (statement) => admit(statement, this.#output, context, locate),
    );
    xml.on("doctype", (doctype) => {
      for (const name of this.#entities.declare(doctype)) {
        Object.defineProperty(xml.ENTITIES, name, { get: () => this.#entities.use(name) });
      }
    });
    xml.on("opentag", (tag) => this.#openTag(tag));
    xml.on("closetag", (tag) => this.#closeTag(tag));
    xml.on("text", (text) => this.#addText(text));
    xml.on("cdata", (text) => this.#addText(text));
    xml.on("comment", (comment) => this.#literal?.markup(`<!--${comment}-->`));
    xml.on("processinginstruction", ({ target, body }) => this.#literal?.markup(`<?${target}${body && ` ${body}`}?>`));
  }

  /** The statements that this piece completes. `null` ends the document. */
  write(piece: string | null): Quad[] {
    const kept = this.#window.slice(-EXCERPT_REACH);
    this.#windowStart += this.#window.length - kept.length;
    this.#window = kept + (piece ?? "");
    this.#entities.documentGrew(piece?.length ?? 0);
    try {
      this.#xml.write(piece);
    } catch (cause) {
      if (isQuadlogError(cause)) throw cause;
      const message = messageOf(cause).replace(/^\d+:\d+: |\.$/g, "");
      const hint =
        piece === null ? "Check that the file is whole." : /no namespace/.test(message) ? NOT_RDF_XML : undefined;
      throw this.#error(
        "syntax",
        message.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase()),
        hint,
      );
    }
    return this.#output.splice(0);
  }

  #openTag(tag: SaxesTagNS): void {
    if (this.#open.length + (this.#literal?.depth ?? 0) >= DEEPEST) {
      throw this.#error(
        "nesting-limit",
        `elements nest more than ${DEEPEST} deep`,
        "Refer to nodes with rdf:nodeID instead.",
      );
    }
    if (this.#literal) {
      this.#literal.open(tag);
      return;
    }
    if (tag.uri === "") throw new Error(`the element ${abridged(tag.name)} has no namespace`);
    const parent = this.#open.at(-1);
    if (parent?.holds === "nothing") throw new Error(`the element ${abridged(tag.name)} is not allowed here`);
    this.#refuseText();
    const outerBase = parent ? parent.base : this.context.effectiveBase;
    const ownBase = tag.attributes["xml:base"]?.value;
    const base = ownBase === undefined ? outerBase : resolved(ownBase, outerBase);
    const attributes = tidyAttributes(tag, (iri) => resolved(iri, base));
    const given = (name: string) => attributes[rdf.iri + name]?.value;
    const isRoot = !parent && tag.uri === rdf.iri && tag.local === "RDF";
    if (!parent) {
      for (const [label, iri] of Object.entries(tag.ns)) this.context.offerPrefix(label, iri);
      if (ownBase !== undefined && base !== undefined && isAbsolute(base)) this.context.base = detach(base);
      // The library ignores the attributes of the outermost element.
      if (!isRoot) this.#grammar.open(ROOT);
    }
    let holds: Element["holds"] = isRoot ? "nodes" : "properties";
    if (parent?.holds === "properties") holds = contentOfProperty(given, Object.keys(attributes));
    if (parent?.holds === "text-or-node") this.#open[this.#open.length - 1] = { ...parent, holds: "nothing" };
    const versioned = parent?.versioned === true || given("version") !== undefined;
    if (given("parseType") === "Triple" && !versioned) {
      const hint = 'Add rdf:version="1.2" to the rdf:RDF element.';
      this.context.ignore(
        this.#error(
          "ignored-triple-term",
          "the triple term is ignored, as RDF/XML asks when there is no version",
          hint,
        ),
      );
    }
    if (holds === "literal") this.#literal = new XmlLiteral();
    this.#open.push({ base, versioned, holds });
    this.#grammar.open({ ...tag, attributes });
  }

  #closeTag(tag: SaxesTagNS): void {
    if (this.#literal?.depth) {
      this.#literal.close(tag);
      return;
    }
    if (this.#open.at(-1)?.holds !== "text-or-node") this.#refuseText();
    this.#grammar.close(this.#literal?.content ?? this.#text);
    this.#open.pop();
    this.#literal = undefined;
    this.#text = "";
  }

  #addText(text: string): void {
    if (this.#literal) this.#literal.text(text);
    else this.#text += text;
  }

  #refuseText(): void {
    if (/[^ \t\r\n]/.test(this.#text)) {
      const message = `the text ${JSON.stringify(abridged(this.#text.trim()))} is not the value of a property`;
      throw this.#error("syntax", message, 'For a value that holds markup, give its property rdf:parseType="Literal".');
    }
    this.#text = "";
  }

  #error(code: string, message: string, hint?: string): QuadlogError {
    return new QuadlogError(code, message, { hint, position: this.#position() });
  }

  /** The last character that the XML parser has read, which is mostly the end of a tag. */
  #position(): Position {
    const { line, columnIndex, position } = this.#xml;
    const at = Math.min(position - this.#windowStart, this.#window.length);
    const from = Math.max(0, at - Math.min(columnIndex, EXCERPT_REACH));
    const excerpt = detach(this.#window.slice(from, at + EXCERPT_REACH).replace(/[\r\n].*/s, ""));
    const column = Math.max(1, columnIndex);
    return {
      file: this.context.options.file,
      line,
      column,
      excerpt,
      excerptColumn: Math.max(1, columnIndex - (at - from) + 1),
    };
  }
}

function resolved(iri: string, base: string | undefined): string {
  return base === undefined || isAbsolute(iri) ? iri : resolveIri(iri, base);
}

function contentOfProperty(given: (name: string) => string | undefined, attributes: string[]): Element["holds"] {
  const parseType = given("parseType");
  if (parseType) return parseType === "Literal" ? "literal" : parseType === "Resource" ? "properties" : "nodes";
  const describesValue = /(?:\/namespacelang|\/itsdir|-ns#(?:ID|datatype|version|annotation|annotationNodeID))$/;
  return attributes.every((name) => describesValue.test(name)) ? "text-or-node" : "nothing";
}
