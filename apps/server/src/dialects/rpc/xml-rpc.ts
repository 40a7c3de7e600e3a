import { QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import type { FastifyBaseLogger } from "fastify";
import { childrenNamed, escapeXml, NOT_XML, readXml, XML_DECLARATION, type XmlElement } from "../xml.js";
import { type Call, FAULTS, faultOf, RpcFault } from "./fault.js";

export async function answerXmlRpc(
  body: Buffer,
  charset: string | undefined,
  call: Call,
  log: FastifyBaseLogger,
): Promise<string> {
  let content: string;
  try {
    const root = await readXml(body, charset).catch((error: unknown) => {
      throw new RpcFault(FAULTS.parse, messageOf(error));
    });
    if (root.name !== "methodCall") throw malformed("the root must be <methodCall>");
    const parameters = childrenNamed(childrenNamed(root, "params")[0], "param").map((it) => read(only(it, "value")));
    const result = await call(only(root, "methodName").text.trim(), parameters);
    content = `<params><param>${write(result)}</param></params>`;
  } catch (error) {
    const { code, message, data } = faultOf(error, log);
    const faultString = `${data ? `${data.code}: ` : ""}${message}`.replace(NOT_XML, "\uFFFD");
    content = `<fault>${write({ faultCode: code, faultString })}</fault>`;
  }
  return `${XML_DECLARATION}<methodResponse>${content}</methodResponse>\n`;
}

function malformed(message: string): RpcFault {
  return new RpcFault(FAULTS.request, message);
}

function only(parent: XmlElement, name: string): XmlElement {
  const [child, other] = childrenNamed(parent, name);
  if (!child || other) throw malformed(`<${parent.name}> must have one <${name}>`);
  return child;
}

function read(value: XmlElement): unknown {
  const [typed] = value.children;
  if (!typed) return value.text;
  const scalar = (form: RegExp) => {
    if (!form.test(typed.text.trim())) throw malformed(`the content of <${typed.name}> is not of that type`);
    return Number(typed.text);
  };
  switch (typed.name) {
    case "string":
      if (typed.children.length > 0) throw malformed("a <string> has only text");
      return typed.text;
    case "int":
    case "i4":
    case "i8":
      return scalar(/^[+-]?\d+$/);
    case "double":
      return scalar(/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i);
    case "boolean":
      return scalar(/^[01]$/) === 1;
    case "nil":
      return undefined;
    case "array":
      return childrenNamed(only(typed, "data"), "value").map(read);
    case "struct":
      return Object.fromEntries(
        childrenNamed(typed, "member").map((member) => [only(member, "name").text, read(only(member, "value"))]),
      );
    default:
      throw new RpcFault(FAULTS.parameters, `no method takes a value of the type <${typed.name}>`);
  }
}

/** XML-RPC has no null, so a member that is null is left out. */
function write(value: unknown): string {
  const as = (type: string, content: string | number) => `<value><${type}>${content}</${type}></value>`;
  if (typeof value === "boolean") return as("boolean", Number(value));
  if (typeof value === "number") return as(value === (value | 0) ? "int" : "double", value);
  if (Array.isArray(value)) return as("array", `<data>${value.map(write).join("")}</data>`);
  if (typeof value === "object" && value !== null) {
    const members = Object.entries(value).filter(([, member]) => member !== null && member !== undefined);
    return as(
      "struct",
      members.map(([name, it]) => `<member><name>${escapeXml(name)}</name>${write(it)}</member>`).join(""),
    );
  }
  const text = String(value ?? "");
  if (text.search(NOT_XML) < 0) return as("string", escapeXml(text));
  throw new QuadlogError(
    "format-cannot-hold",
    "the answer has a control character, which XML cannot hold; use JSON-RPC",
  );
}
