import { buffer } from "node:stream/consumers";
import { QuadlogError } from "@quadlog/rdf-core";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { Exchange } from "../../http/exchange.js";
import { JSON_TYPE, unsupportedType, withCharset } from "../../http/media-types.js";
import { problemOf } from "../../http/problem.js";
import { addRoute } from "../../http/route.js";
import type { Answer } from "../../pool/messages.js";
import { mountOf, type Service } from "../service.js";
import { XML_TYPES } from "../xml.js";
import { type Call, FAULTS, RpcFault } from "./fault.js";
import { answerJsonRpc } from "./json-rpc.js";
import { callMethod, RPC_VERSION, type Session } from "./methods.js";
import { answerXmlRpc } from "./xml-rpc.js";

const TYPES = [JSON_TYPE, ...XML_TYPES];
/** Anyone may send a call, and both it and its answer are held in memory. */
const [LARGEST_REQUEST, LARGEST_RESULTS] = [1 << 20, 16 << 20];

export function addRpcRoute(app: FastifyInstance, service: Service): void {
  const route = {
    method: "POST",
    url: `/rpc/${RPC_VERSION}`,
    access: "per-request",
    consumes: TYPES,
    produces: TYPES,
  } as const;
  addRoute(app, { ...route, summary: "JSON-RPC 2.0 and XML-RPC" }, async (request, reply) => {
    await service.host?.identify(request);
    const { session, exchange } = sessionOf(service, request, reply);
    const { mediaType, charset } = exchange.bodyType;
    if (!TYPES.includes(mediaType)) throw unsupportedType(mediaType, TYPES);
    const body = await buffer(exchange.bytes(LARGEST_REQUEST));
    const call: Call = (name, parameters) => callMethod(session, name, parameters);
    const answer = await (mediaType === JSON_TYPE
      ? answerJsonRpc(body, call, request.log)
      : answerXmlRpc(body, charset, call, request.log));
    reply.headers({ "cache-control": "no-store", "x-content-type-options": "nosniff" });
    return answer === undefined ? reply.code(204).send() : reply.type(withCharset(mediaType)).send(Buffer.from(answer));
  });
}

function sessionOf(service: Service, request: FastifyRequest, reply: FastifyReply) {
  let [target, room] = ["", LARGEST_RESULTS];
  const exchange = new Exchange(
    mountOf(service, () => target),
    request,
    reply,
  );

  async function contentOf({ body = "", type }: Answer): Promise<unknown> {
    const chunks: Buffer[] = [];
    for await (const chunk of typeof body === "string" ? [body] : body) {
      room -= (chunks[chunks.push(Buffer.from(chunk)) - 1] as Buffer).length;
      if (room >= 0) continue;
      throw new QuadlogError("too-large", `the results of one request are limited to ${LARGEST_RESULTS} bytes`, {
        hint: "Add a LIMIT, or use the repository's /sparql, which streams.",
      });
    }
    const content = Buffer.concat(chunks).toString();
    return type?.includes("json") ? JSON.parse(content) : { triples: content };
  }

  const session: Session = {
    url: exchange.repositoryUrl,
    async hosted() {
      const { host } = service;
      if (!host) throw new RpcFault(FAULTS.method, "this method needs a server that was started with --root");
      return [host, await host.identify(request)];
    },
    async sparql(repository, kind, text, common) {
      const lane = kind === "query" ? "read" : "write";
      target = repository;
      await exchange.authorize(lane);
      const [time, base] = [Date.now(), `${session.url}/${repository}/sparql`];
      const record = (status: number) =>
        exchange.lease.onQuery?.({ time, kind, text, status, milliseconds: Date.now() - time });
      try {
        const answer = await exchange.run(lane, kind, { text, base }, common);
        // An update has been made by now, so its short answer must not be refused for the size of others.
        const content =
          kind === "update" && typeof answer.body === "string" ? JSON.parse(answer.body) : await contentOf(answer);
        record(200);
        return content;
      } catch (error) {
        record(problemOf(error).status);
        throw error;
      }
    },
  };
  return { session, exchange };
}
