import type { Quad, Term } from "../../../model/terms.js";
import { chunksOf, gather, joined } from "../chunks.js";
import type { QuadIterable, Writer, WriterOptions } from "../options.js";
import { Nesting } from "../outline/nesting.js";
import { Outline } from "../outline/outline.js";
import { cannotHold, requireTriple } from "../refusal.js";
import { Elements, RDF_1_2 } from "./elements.js";
import { attribute } from "./names.js";

// biome-ignore lint/suspicious/noControlCharactersInRegex: XML 1.0 has no way to write these, not even as references
const OUTSIDE_XML = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\ufffe\uffff]/;
const END = "</rdf:RDF>\n";

function characterOutsideXml(term: Term): string | undefined {
  if (term.termType === "Quad") {
    return characterOutsideXml(term.subject) ?? characterOutsideXml(term.predicate) ?? characterOutsideXml(term.object);
  }
  return OUTSIDE_XML.exec(term.termType === "Literal" ? term.value + term.datatype.value : term.value)?.[0];
}

function check(statement: Quad): void {
  requireTriple(statement, "RDF/XML");
  const code = characterOutsideXml(statement)?.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  if (code) throw cannotHold("RDF/XML", `the character U+${code}`, statement, "Write Turtle or JSON-LD.");
}

function root(attributes: string[], { base, implicitBase }: WriterOptions): string {
  const all = base === undefined || implicitBase ? attributes : [...attributes, attribute("xml:base", base)];
  return `<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF${all.join("\n        ")}>\n`;
}

export const writeRdfXml: Writer = async function* (statements, options) {
  if (options.streaming) return yield* stream(statements, options);
  const outline = new Outline(await gather(statements, check), options);
  const nesting = new Nesting(outline, options);
  const elements = new Elements(options, nesting);
  const nodes = outline.graphs.flatMap((graph) => Array.from(nesting.roots(graph), (node) => elements.node(node, 1)));
  yield root([...elements.names.declarations("used"), ...(elements.usesRdf12 ? [RDF_1_2] : [])], options);
  yield* joined(nodes);
  yield END;
};

async function* stream(statements: QuadIterable, options: WriterOptions): AsyncGenerator<string> {
  const elements = new Elements(options);
  yield root(elements.names.declarations("all"), options);
  let subject: Term | undefined;
  let closing = "";
  yield* chunksOf(statements, (statement) => {
    check(statement);
    let text = "";
    if (!statement.subject.equals(subject)) {
      subject = statement.subject;
      const [open, close] = elements.tags(subject);
      [text, closing] = [closing + open, close];
    }
    return text + elements.property(statement, 2);
  });
  yield closing + END;
}
