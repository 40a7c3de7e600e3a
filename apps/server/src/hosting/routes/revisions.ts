import { commitIri } from "@quadlog/commit-processor";
import { blankNode, literal, prov, quad, rdf, serialize, xsd } from "@quadlog/rdf-core";
import { z } from "zod";
import { JSON_TYPE, negotiate, preferredTypes, rdfOffers, withCharset } from "../../http/media-types.js";
import { text } from "../../http/parameters.js";
import { deleteRevisions, listRevisions } from "../operations/revisions.js";
import { REPOSITORY } from "./repositories.js";
import { systemRoute } from "./system-route.js";

const TEXT = "text/plain";
const LISTS = [
  { format: "text", mediaTypes: [TEXT] },
  { format: "json", mediaTypes: [JSON_TYPE] },
];

const lines = (revisions: readonly { readonly id: string }[]) => revisions.map(({ id }) => `${id}\n`).join("");

export const revisionRoutes = [
  systemRoute({
    method: "GET",
    url: `${REPOSITORY}/revisions`,
    access: "read",
    summary: "The revisions, oldest first",
    produces: [TEXT, JSON_TYPE],
    async handle({ host, caller, request, reply, path }) {
      const { format } = negotiate(request.headers.accept, LISTS);
      const revisions = await listRevisions(host, caller, path);
      return format === "json" ? { revisions } : reply.type(withCharset(TEXT)).send(lines(revisions));
    },
  }),
  systemRoute({
    method: "DELETE",
    url: `${REPOSITORY}/revisions`,
    access: "admin",
    summary: "Delete all revisions, or those before a boundary, for good",
    query: z.object({
      mode: z
        .enum(["all", "delete-history", "project-history"], "must be all, delete-history or project-history")
        .optional(),
      "revision-id": text.min(1, "is empty").optional().describe("The oldest revision to keep; the head by default"),
    }),
    produces: preferredTypes([...LISTS, ...rdfOffers()]),
    async handle({ host, caller, request, reply, path, query }) {
      const { mode, "revision-id": boundary } = query;
      const isAll = (mode ?? "all") === "all";
      // First, so that no 406 follows a deletion.
      const { format, mediaType } = negotiate(
        request.headers.accept,
        isAll ? [...rdfOffers(), ...LISTS] : [...LISTS, ...rdfOffers()],
      );
      const { pruned, erased } = await deleteRevisions(host, caller, path, { mode, boundary });
      reply.header("quadlog-erased", String(erased));
      if (pruned.length === 0) return undefined;
      if (format === "json") return { pruned, erased };
      return reply
        .type(withCharset(mediaType))
        .send(format === "text" ? lines(pruned) : await describeTask(pruned, format));
    },
  }),
];

function describeTask(pruned: readonly { readonly id: string }[], format: string): Promise<string> {
  const task = blankNode();
  const statements = [
    quad(task, rdf("type"), prov("Activity")),
    quad(task, prov("endedAtTime"), literal(new Date().toISOString(), xsd("dateTime"))),
    ...pruned.map(({ id }) => quad(task, prov("invalidated"), commitIri(id))),
  ];
  return serialize(statements, { format, prefixes: { prov: prov.iri, xsd: xsd.iri } });
}
