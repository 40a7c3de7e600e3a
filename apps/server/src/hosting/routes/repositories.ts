import { z } from "zod";
import { text } from "../../http/parameters.js";
import { requireGrant } from "../access/grant.js";
import { describeAccount } from "../operations/accounts.js";
import {
  listMembers,
  listPermissions,
  removeMember,
  setGraphPermissions,
  setMember,
} from "../operations/permissions.js";
import {
  configureRepository,
  createRepository,
  deleteRepository,
  describeRepository,
  listRepositories,
  type RepositoryEntry,
  repositoryEntry,
} from "../operations/repositories.js";
import { type GraphPermissions, ROLES } from "../records/repositories.js";
import { sendRows } from "./rows.js";
import { type Call, systemRoute } from "./system-route.js";

const REPOSITORIES = "/accounts/:account/repositories";
export const REPOSITORY = `${REPOSITORIES}/:repository`;

const settings = { visibility: z.enum(["public", "private"]).optional(), description: z.string().max(2000).optional() };
const graph = z.object({ graph: text.describe("An IRI, a name from the manifest, or default") });

export function withLocation<Entry extends RepositoryEntry>(entry: Entry, url: string): Entry & { location: string } {
  return { ...entry, location: url + entry.path };
}

function permissionToJson({ graph, roles }: { readonly graph: string; readonly roles: GraphPermissions }) {
  return { graph: graph === "default" ? null : graph, roles };
}

function sendList(call: Call<unknown, unknown>, entries: readonly RepositoryEntry[]): Promise<unknown> {
  const repositories = entries.map((entry) => withLocation(entry, call.url));
  return sendRows(call, { repositories }, repositories);
}

export const repositoryAdministrationRoutes = [
  systemRoute({
    method: "GET",
    url: "/repositories",
    access: "public",
    summary: "All the repositories that the caller may read",
    handle: (call) => sendList(call, listRepositories(call.host, call.caller)),
  }),
  systemRoute({
    method: "GET",
    url: REPOSITORIES,
    access: "per-request",
    summary: "An account's repositories that the caller may read",
    handle: (call) => sendList(call, describeAccount(call.host, call.caller, call.path.account).repositories),
  }),
  systemRoute({
    method: "POST",
    url: REPOSITORIES,
    access: "owner",
    summary: "Make a repository",
    body: z.strictObject({
      name: z.string(),
      class: z.string().optional(),
      source: z.string().optional(),
      view: z.string().optional(),
      ...settings,
    }),
    wrapper: "repository",
    status: 201,
    async handle({ host, caller, reply, path: { account }, body: { name, ...options }, url }) {
      const entry = withLocation(await createRepository(host, caller, { account, repository: name }, options), url);
      reply.header("location", `${url}/system/accounts/${entry.account}/repositories/${entry.name}`);
      return entry;
    },
  }),
  systemRoute({
    method: "GET",
    url: REPOSITORY,
    access: "read",
    summary: "A repository with its size, its views and the model of its data",
    handle: async ({ host, caller, path, url }) => withLocation(await describeRepository(host, caller, path, url), url),
  }),
  systemRoute({
    method: "GET",
    url: `${REPOSITORY}/configuration`,
    access: "read",
    summary: "A repository's settings and the caller's role, without reading its data",
    handle: ({ host, caller, path, url }) =>
      withLocation(repositoryEntry(requireGrant(host.records, caller, path, "read")), url),
  }),
  systemRoute({
    method: "PATCH",
    url: REPOSITORY,
    access: "admin",
    summary: "Change a repository's settings",
    body: z.strictObject(settings),
    wrapper: "repository",
    handle: ({ host, caller, path, body, url }) => withLocation(configureRepository(host, caller, path, body), url),
  }),
  systemRoute({
    method: "DELETE",
    url: REPOSITORY,
    access: "admin",
    summary: "Delete a repository with its history",
    handle: ({ host, caller, path }) => deleteRepository(host, caller, path),
  }),
  systemRoute({
    method: "GET",
    url: `${REPOSITORY}/members`,
    access: "admin",
    summary: "Who has a role in a repository, besides its owner",
    handle: ({ host, caller, path }) => ({ members: listMembers(host, caller, path) }),
  }),
  systemRoute({
    method: "PUT",
    url: `${REPOSITORY}/members/:member`,
    access: "admin",
    summary: "Give an account a role",
    body: z.strictObject({ role: z.enum(ROLES), customRoles: z.array(z.string()).default([]) }),
    handle: ({ host, caller, path, body }) => setMember(host, caller, path, { ...body, account: path.member }),
  }),
  systemRoute({
    method: "DELETE",
    url: `${REPOSITORY}/members/:member`,
    access: "admin",
    summary: "Take an account's role away",
    handle: ({ host, caller, path }) => removeMember(host, caller, path, path.member),
  }),
  systemRoute({
    method: "GET",
    url: `${REPOSITORY}/permissions`,
    access: "admin",
    summary: "The graphs that have permissions of their own",
    handle: ({ host, caller, path }) => ({ permissions: listPermissions(host, caller, path).map(permissionToJson) }),
  }),
  systemRoute({
    method: "PUT",
    url: `${REPOSITORY}/permissions`,
    access: "admin",
    summary: "Keep a graph to some roles",
    query: graph,
    body: z.strictObject({ roles: z.record(z.string(), z.enum(["read", "update"])) }),
    handle: ({ host, caller, path, query, body }) =>
      setGraphPermissions(host, caller, path, query.graph, body.roles).then(permissionToJson),
  }),
  systemRoute({
    method: "DELETE",
    url: `${REPOSITORY}/permissions`,
    access: "admin",
    summary: "Let a graph follow its repository again",
    query: graph,
    handle: ({ host, caller, path, query }) =>
      setGraphPermissions(host, caller, path, query.graph, undefined).then(permissionToJson),
  }),
];
