import { isQuadlogError, QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";

export interface XmlElement {
  /** Without its prefix. */
  readonly name: string;
  readonly children: XmlElement[];
  text: string;
}

export const XML_TYPES = ["application/xml", "text/xml"];
export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

const DEEPEST = 64;

/** A small document's root. It may have no DOCTYPE, so it can neither name a file nor expand. */
export async function readXml(bytes: Buffer, charset: string | undefined): Promise<XmlElement> {
  const { SaxesParser } = await import("saxes");
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString("latin1", 0, 200))?.[1];
  const marked = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  const document: XmlElement = { name: "", children: [], text: "" };
  const open = [document];
  const current = () => open.at(-1) as XmlElement;
  const addText = (text: string) => {
    current().text += text;
  };
  const parser = new SaxesParser({ xmlns: true });
  parser.on("doctype", () => parser.fail("a DOCTYPE is not allowed"));
  parser.on("opentag", ({ local }) => {
    const element = { name: local, children: [], text: "" };
    current().children.push(element);
    // The first that is open stands for the document.
    if (open.push(element) - 1 > DEEPEST) parser.fail(`elements are nested more than ${DEEPEST} deep`);
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", addText);
  parser.on("cdata", addText);
  try {
    parser.write(new TextDecoder(marked ?? charset ?? declared, { fatal: true }).decode(bytes)).close();
  } catch (cause) {
    if (isQuadlogError(cause)) throw cause;
    throw new QuadlogError("invalid-body", `the body is not XML that can be read: ${messageOf(cause)}`, { cause });
  }
  return document.children[0] as XmlElement;
}

export function childrenNamed(element: XmlElement | undefined, name: string): XmlElement[] {
  return element?.children.filter((child) => child.name === name) ?? [];
}

/** The characters that XML cannot hold, even as references. */
export const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** Text for an element or a quoted attribute, of XML or HTML. What XML cannot hold becomes U+FFFD. */
export function escapeXml(text: string): string {
  return text.replace(NOT_XML, "\uFFFD").replace(/[&<>"'\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
