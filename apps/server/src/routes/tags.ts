import { z } from "zod";
import { checkJson } from "../http/json-body.js";
import { JSON_TYPE } from "../http/media-types.js";
import { flag, revisionParameter, text } from "../http/parameters.js";
import { READ_METHODS, repositoryRoute } from "../http/repository-route.js";
import * as shapes from "../shapes.js";

const newTag = z.strictObject({
  name: z.string(),
  revision: z.union([z.string(), z.int().min(0).transform(String)]).optional(),
  force: z.boolean().optional(),
});
const one = { url: "/tags/*", json: shapes.tag };

export const tagRoutes = [
  repositoryRoute({
    method: READ_METHODS,
    url: "/tags",
    access: "read",
    summary: "The tags, by name",
    query: z.object(revisionParameter),
    json: shapes.tags,
    handle: (exchange, query) => exchange.answer("read", "listTags", {}, query),
  }),
  repositoryRoute({
    method: "POST",
    url: "/tags",
    access: "write",
    summary: "Tag a commit, given { name, revision, force }",
    consumes: [JSON_TYPE],
    body: newTag,
    json: shapes.tag,
    async handle(exchange) {
      return exchange.answer("write", "putTag", checkJson(newTag, exchange.bodyType, await exchange.text()));
    },
  }),
  repositoryRoute({
    ...one,
    method: READ_METHODS,
    access: "read",
    summary: "One tag",
    handle: (exchange) => exchange.answer("read", "listTags", { name: exchange.segment("*") }),
  }),
  repositoryRoute({
    ...one,
    method: "PUT",
    access: "write",
    summary: "Tag a commit",
    query: z.object({
      "revision-id": text.optional().describe("The commit to tag; the head by default"),
      force: flag.optional().describe("Move the tag if it names another commit"),
    }),
    handle: (exchange, { "revision-id": revision, force }) =>
      exchange.answer("write", "putTag", { name: exchange.segment("*"), revision, force }),
  }),
  repositoryRoute({
    ...one,
    method: "DELETE",
    access: "write",
    summary: "Delete a tag",
    handle: (exchange) => exchange.answer("write", "deleteTag", { name: exchange.segment("*") }),
  }),
];
