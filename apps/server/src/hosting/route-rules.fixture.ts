import { PREFIXES } from "../server.fixture.js";

/** In rising order of rights. `ada` owns the private repository ada/books, and `admin` administers the server. */
export const PEOPLE = ["nobody", "stranger", "reader", "writer", "ada", "admin"];

const from = (first) => PEOPLE.slice(PEOPLE.indexOf(first));
const [ANYONE, ACCOUNTS, READERS, WRITERS, OWNERS, ADMINISTRATORS] = PEOPLE.map(from);

const json = (value) => ({ body: JSON.stringify(value), type: "application/json" });
const text = (type, body) => ({ body: PREFIXES + body, type });
const turtle = text("text/turtle", ":a :b :c .");
const update = text("application/sparql-update", "INSERT DATA { :a :b :d }");
const EVERYTHING = "SELECT * { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } }";

const rpc = (method, ...params) => json({ jsonrpc: "2.0", id: 1, method, params });
const inBooks = (query = {}) => ({ query: { database: "ada/books", ...query } });

const RPC = "POST /rpc/2012-06-01";
const R = "/:account/:repository";
const A = "/system/accounts/:account";
const S = `${A}/repositories/:repository`;

/**
 * Who may use each route, stated apart from the routes themselves, with a request for it. A route that does several
 * things has a row for each. `query` is added to the URL, `segment` fills the parameters of the path other than the
 * account and the repository, and `ends` marks what is tried last, as it takes away what other rows need.
 */
export const RULES = [
  ["GET /", ANYONE],
  ["GET HEAD /health", ANYONE],
  ["GET HEAD /ready", ANYONE],
  ["GET /openapi.json", ANYONE],
  ["GET /ui", ANYONE],
  ["GET HEAD /ui/*", ANYONE, { segment: "" }],
  ["GET /metrics", ADMINISTRATORS],

  [`GET HEAD ${R}/sparql`, READERS],
  [`GET ${R}/sparql`, READERS, { query: { query: EVERYTHING } }],
  [`POST ${R}/sparql`, READERS, text("application/sparql-query", EVERYTHING)],
  [`POST ${R}/sparql`, WRITERS, update],
  [
    `POST ${R}/sparql`,
    WRITERS,
    { body: "update=INSERT DATA { <urn:a> <urn:b> 1 }", type: "application/x-www-form-urlencoded" },
  ],
  [`GET HEAD ${R}/service`, READERS],
  [`PUT POST ${R}/service`, WRITERS, { ...turtle, query: { graph: "urn:scratch" } }],
  [`PATCH ${R}/service`, WRITERS, update],
  [`DELETE ${R}/service`, WRITERS, { query: { graph: "urn:scratch" } }],
  [`GET HEAD ${R}/service/*`, READERS],
  [`PUT POST ${R}/service/*`, WRITERS, turtle],
  [`PATCH ${R}/service/*`, WRITERS, update],
  [`DELETE ${R}/service/*`, WRITERS],
  [`GET HEAD ${R}/summary`, READERS],
  [`GET HEAD ${R}/commits`, READERS],
  [`POST ${R}/commits`, WRITERS, { ...turtle, query: { action: "replace" } }],
  [`GET HEAD ${R}/commits/:rev`, READERS, { segment: "1" }],
  [`POST ${R}/commits/:rev/revert`, WRITERS, { segment: "1", query: { "dry-run": "true" } }],
  [`GET HEAD ${R}/diff`, READERS, { query: { from: "0" } }],
  [`GET HEAD ${R}/blame`, READERS, { query: { resource: "http://example.org/a" } }],
  [`GET HEAD ${R}/timemap`, READERS],
  [`GET ${R}/events`, READERS, { query: { since: "0" } }],
  [`GET HEAD ${R}/tags`, READERS],
  [`POST ${R}/tags`, WRITERS, json({ name: "posted", force: true })],
  [`GET HEAD ${R}/tags/*`, READERS],
  [`PUT DELETE ${R}/tags/*`, WRITERS],
  [`POST ${R}/transactions`, WRITERS],
  [`GET HEAD DELETE ${R}/transactions/:id`, WRITERS],
  [`POST ${R}/transactions/:id/commit`, WRITERS],

  ...[R, S].flatMap((prefix) => [
    [`GET HEAD ${prefix}/views`, READERS],
    [`POST ${prefix}/views`, WRITERS, json({ name: "posted", text: "ASK {}" })],
    [`GET HEAD ${prefix}/views/:view`, READERS, { segment: "everything" }],
    [`PUT DELETE ${prefix}/views/:view`, WRITERS, json({ text: "ASK {}" })],
  ]),
  [`GET HEAD ${R}/views/:view/definition`, READERS, { segment: "everything" }],
  [`POST ${R}/views/:view`, READERS, { segment: "everything" }],
  [`POST ${R}/views/:view`, WRITERS, { segment: "copy" }],
  [`POST ${R}/views/:view`, WRITERS, { segment: "table", body: "note\nhello\n", type: "text/csv" }],

  ["GET /system/status", ADMINISTRATORS],
  ["GET /system/status.:format", ADMINISTRATORS, { segment: "csv", query: { accounts: "ada" } }],
  ["GET /system/status/:account/repositories/:repository", READERS],
  ["GET /system/session", ANYONE],
  ["DELETE /system/session", ACCOUNTS, { ends: true }],
  ["POST /system/signup", ANYONE, json({ code: "none", name: "new", password: "long enough" })],
  ["POST /system/password-reset", ANYONE, json({ code: "none", password: "long enough" })],
  ["GET POST /system/invitations", ADMINISTRATORS],
  ["DELETE /system/invitations/:id", ADMINISTRATORS],
  ["GET /system/repositories", ANYONE],
  ["GET /system/accounts", ANYONE],
  ["POST /system/accounts", ADMINISTRATORS, json({ account: { name: "new" } })],
  [`GET ${A}`, READERS],
  [`PATCH ${A}`, OWNERS, json({ fullName: "Ada" })],
  [`PATCH ${A}`, ADMINISTRATORS, json({ administrator: false })],
  [`DELETE ${A}`, ADMINISTRATORS, { ends: true }],
  [`GET ${A}/configuration`, ["ada"]],
  [`PUT ${A}/password`, ["ada"], json({ currentPassword: "none", password: "long enough" })],
  [`POST ${A}/password-reset`, ADMINISTRATORS],
  [`GET ${A}/tokens`, OWNERS],
  [`POST ${A}/tokens`, OWNERS, json({ name: "new", scope: "read" })],
  [`DELETE ${A}/tokens/:id`, OWNERS],
  [`GET ${A}/repositories`, READERS],
  [`POST ${A}/repositories`, OWNERS, json({ repository: { name: "new" } })],
  [`GET ${S}`, READERS],
  [`PATCH ${S}`, OWNERS, json({ description: "Books" })],
  [`DELETE ${S}`, OWNERS, { ends: true }],
  [`GET ${S}/configuration`, READERS],
  [`GET ${S}/members`, OWNERS],
  [`PUT DELETE ${S}/members/:member`, OWNERS, { ...json({ role: "reader" }), segment: "root" }],
  [`GET ${S}/permissions`, OWNERS],
  [`PUT DELETE ${S}/permissions`, OWNERS, { ...json({ roles: {} }), query: { graph: "urn:other" } }],
  [`GET ${S}/revisions`, READERS],
  [`DELETE ${S}/revisions`, OWNERS, { query: { mode: "project-history", "revision-id": "TAIL" } }],
  [`GET HEAD ${S}/service_description`, READERS],
  [`GET ${S}/service_history`, OWNERS],
  [`GET ${S}/service_statistics`, OWNERS],

  [RPC, ANYONE, rpc("DescribeService")],
  [RPC, ANYONE, rpc("ListAccounts")],
  [RPC, ANYONE, rpc("ListRepositories")],
  [RPC, READERS, rpc("DescribeRepository", "ada/books")],
  [RPC, READERS, rpc("ListRevisions", "ada/books")],
  [RPC, READERS, rpc("Query", "ada/books", EVERYTHING)],
  [RPC, WRITERS, rpc("Update", "ada/books", update.body)],
  [RPC, OWNERS, rpc("CreateRepository", "ada/called")],
  [RPC, OWNERS, { ...rpc("DeleteRepository", "ada/books"), ends: true }],

  ["GET HEAD /v1/graphs", READERS, inBooks()],
  ["GET /v1/graphs", READERS, inBooks({ default: "" })],
  ["PUT POST DELETE /v1/graphs", WRITERS, { ...turtle, ...inBooks({ graph: "urn:scratch" }) }],
  ["PUT POST /v1/graphs", OWNERS, { ...turtle, ...inBooks({ graph: "urn:other", "perm:staff": "read" }) }],
  ["GET /v1/graphs", OWNERS, inBooks({ graph: "urn:other", category: "permissions" })],
  [
    "PUT POST DELETE /v1/graphs",
    OWNERS,
    { ...json({ permissions: [] }), ...inBooks({ graph: "urn:other", category: "permissions" }) },
  ],
  ["GET HEAD /v1/graphs/sparql", READERS, inBooks({ query: EVERYTHING })],
  ["POST /v1/graphs/sparql", READERS, { ...text("application/sparql-query", EVERYTHING), ...inBooks() }],
  ["POST /v1/graphs/sparql", WRITERS, { ...update, ...inBooks() }],
  ["POST /v1/graphs/sparql", OWNERS, { ...update, ...inBooks({ "perm:staff": "read" }) }],
  ["GET HEAD /v1/graphs/things", READERS, inBooks()],
  ["GET /v1/graphs/things", READERS, inBooks({ iri: "http://example.org/a" })],
].flatMap(([route, allowed, request = {}]) => {
  const methods = route.split(" ");
  const url = methods.pop();
  return methods.map((method) => ({ method, url, allowed, ...request }));
});

/** The views that the rules' requests name. */
export const VIEWS = {
  everything: EVERYTHING,
  copy: "INSERT { <urn:copy> ?p ?o } WHERE { GRAPH ?g { ?s ?p ?o } }",
  table: "CONSTRUCT { <urn:table> <urn:note> ?note ; ?p ?o } { OPTIONAL { GRAPH ?g { ?s ?p ?o } } }",
};

/** Sends a rule's request. An event stream is read up to its first commit. Gives the status, the code and all the text. */
export async function attempt(base, client, { method, url, query, segment = "scratch", body, type }, headers = {}) {
  const path = url
    .replace(":account", "ada")
    .replace(":repository", "books")
    .replace(/:\w+|\*/, segment);
  const response = await fetch(`${base}${path}?${new URLSearchParams(query)}`, {
    method,
    redirect: "manual",
    body,
    headers: { ...client.headers, ...(type && { "content-type": type }), ...headers },
  });
  let content = "";
  for await (const chunk of response.body?.pipeThrough(new TextDecoderStream()) ?? []) {
    content += chunk;
    if (url.endsWith("/events") && /data: .*\n\n$/.test(content)) break;
  }
  const code = /problem/.test(response.headers.get("content-type")) && content ? JSON.parse(content).code : undefined;
  // A call that fails has its status inside the answer.
  const fault = url.startsWith("/rpc/") && response.ok ? JSON.parse(content).error : undefined;
  return {
    status: fault?.code ?? response.status,
    code: fault?.data?.code ?? code,
    text: `${JSON.stringify([...response.headers])}\n${content}`,
  };
}
