import { buffer } from "node:stream/consumers";
import { decodeText, QuadlogError } from "@quadlog/rdf-core";
import { z } from "zod";
import { DEFAULT_PERMISSIONS, graphPermissions, setGraphPermissions } from "../../hosting/operations/permissions.js";
import type { GraphPermissions } from "../../hosting/records/repositories.js";
import type { Exchange } from "../../http/exchange.js";
import { checkJson } from "../../http/json-body.js";
import { JSON_TYPE, negotiate, unsupportedType } from "../../http/media-types.js";
import type { Answer } from "../../pool/messages.js";
import { repositoryName, type Service } from "../service.js";
import { childrenNamed, escapeXml, readXml, XML_DECLARATION, XML_TYPES } from "../xml.js";
import { family } from "./parameters.js";

const ROLE_NAMES = [
  ["rest-reader", "reader"],
  ["rest-writer", "writer"],
] as const;
const CAPABILITIES = ["read", "insert", "update", "execute"];
const BODY_LIMIT = 1 << 16;
const OFFERS = [
  { format: "xml", mediaTypes: XML_TYPES },
  { format: "json", mediaTypes: [JSON_TYPE] },
];

const document = z.object({
  permissions: z.array(z.object({ "role-name": z.string(), capabilities: z.array(z.string()) })),
});

type Grant = readonly [role: string, capability: string];

/** `insert` is taken as `update`. `execute` gives nothing on a graph, here as in MarkLogic. */
function merged(grants: readonly Grant[]): GraphPermissions {
  const roles = new Map<string, "read" | "update">();
  for (const [name, capability] of grants) {
    if (!CAPABILITIES.includes(capability))
      throw new QuadlogError("invalid-parameter", `a capability is one of ${CAPABILITIES.join(", ")}`);
    const role = ROLE_NAMES.find(([theirs]) => theirs === name)?.[1] ?? name;
    if (capability !== "execute" && roles.get(role) !== "update")
      roles.set(role, capability === "read" ? "read" : "update");
  }
  return Object.fromEntries(roles);
}

/** The permissions of a request's repository, through the operations that /system uses. They need its admin role. */
export class Permissions {
  /** What the request's `perm:` parameters grant. */
  readonly asked: readonly Grant[];

  constructor(
    private readonly service: Service,
    private readonly exchange: Exchange,
  ) {
    this.asked = family(exchange.parameters, "perm:");
  }

  async show(graph: string): Promise<Answer> {
    const { format, mediaType } = negotiate(this.exchange.request.headers.accept, OFFERS);
    const permissions = Object.entries(await graphPermissions(...(await this.#context()), graph)).map(
      ([role, capability]) => ({
        "role-name": ROLE_NAMES.find(([, ours]) => ours === role)?.[0] ?? role,
        capabilities: capability === "read" ? ["read"] : ["read", "update"],
      }),
    );
    if (format === "json") return { type: mediaType, body: JSON.stringify({ permissions }) };
    const element = (name: string, content: string) => `<rapi:${name}>${content}</rapi:${name}>`;
    const entries = permissions.map(({ "role-name": role, capabilities }) =>
      element(
        "permission",
        element("role-name", escapeXml(role)) + capabilities.map((it) => element("capability", it)).join(""),
      ),
    );
    const start = `<rapi:metadata uri="${escapeXml(graph)}" xmlns:rapi="http://marklogic.com/rest-api">`;
    return {
      type: mediaType,
      body: `${XML_DECLARATION}${start}${element("permissions", entries.join(""))}</rapi:metadata>\n`,
    };
  }

  /** PUT sets a graph's permissions to the body's, POST adds those, and DELETE resets them. */
  async change(graph: string): Promise<void> {
    const { method } = this.exchange.request;
    const context = await this.#context();
    const grants = method === "DELETE" ? undefined : await this.#inBody();
    const kept = method === "POST" ? Object.entries(await graphPermissions(...context, graph)) : [];
    await setGraphPermissions(...context, graph, grants && merged([...kept, ...grants]));
  }

  /** Grants `asked` before a write, so that its data is never open to others, and takes that back if the write fails. */
  async around(graphs: readonly string[], adding: boolean, write: () => Promise<Answer>): Promise<Answer> {
    const context = await this.#context();
    const earlier = new Map<string, GraphPermissions>();
    try {
      for (const graph of graphs) {
        const roles = await graphPermissions(...context, graph);
        await setGraphPermissions(...context, graph, merged([...(adding ? Object.entries(roles) : []), ...this.asked]));
        earlier.set(graph, roles);
      }
      return await write();
    } catch (error) {
      // These leave it open whether the data is there.
      const mayStand = /^(aborted|post-commit-failed|outcome-unknown)$/.test(String((error as QuadlogError).code));
      for (const [graph, roles] of mayStand ? [] : earlier)
        await setGraphPermissions(...context, graph, roles === DEFAULT_PERMISSIONS ? undefined : roles);
      throw error;
    }
  }

  async #context() {
    const { host } = this.service;
    const { request, parameters } = this.exchange;
    if (!host) throw new QuadlogError("invalid-parameter", "permissions need a server that was started with --root");
    if (parameters.txid !== undefined)
      throw new QuadlogError("invalid-parameter", "permissions take effect at once, and cannot join a transaction");
    await this.exchange.authorize("admin");
    return [host, await host.identify(request), repositoryName(String(parameters.database))] as const;
  }

  async #inBody(): Promise<Grant[]> {
    const { request, bodyType } = this.exchange;
    const types = [JSON_TYPE, ...XML_TYPES];
    if (!types.includes(bodyType.mediaType)) throw unsupportedType(bodyType.mediaType, types, request.method);
    const bytes = await buffer(this.exchange.bytes(BODY_LIMIT));
    if (bodyType.mediaType === JSON_TYPE) {
      return checkJson(document, bodyType, decodeText(bytes)).permissions.flatMap((entry) =>
        entry.capabilities.map((capability): Grant => [entry["role-name"], capability]),
      );
    }
    const root = await readXml(bytes, bodyType.charset);
    const list = root.name === "permissions" ? root : childrenNamed(root, "permissions")[0];
    if (!list) throw new QuadlogError("invalid-body", "the body has no <permissions>");
    return childrenNamed(list, "permission").flatMap((entry) =>
      childrenNamed(entry, "capability").map(
        ({ text }): Grant => [childrenNamed(entry, "role-name")[0]?.text.trim() ?? "", text.trim()],
      ),
    );
  }
}
