import { EX } from "./history.mjs";

export const PASSWORD = "only for this fixture";
const BOOKS = "/system/accounts/ada/repositories/books";

/** Requests to a server as one caller: a name with its password, a token, or nobody. */
export function caller(server, { name, password = PASSWORD, token } = {}) {
  const authorization = token ? `Bearer ${token}` : name && `Basic ${btoa(`${name}:${password}`)}`;
  async function send(method, path, body, type = "application/json") {
    const headers = { ...(authorization && { authorization }), ...(body && { "content-type": type }) };
    return fetch(new URL(path, server.url), {
      method,
      headers,
      body: typeof body === "object" ? JSON.stringify(body) : body,
    });
  }
  async function json(...request) {
    const response = await send(...request);
    const text = await response.text();
    if (!response.ok) throw new Error(`${request[0]} ${request[1]}: ${response.status} ${text}`);
    return text && JSON.parse(text);
  }
  return { send, json };
}

/** Fills each table of a server's records, where `ada` is the administrator. Gives the secrets that are shown once. */
export async function writeRecords(server) {
  const { accessToken: login } = await caller(server, { name: "ada" }).json(
    "GET",
    "/system/accounts/ada/configuration",
  );
  const { json } = caller(server, { token: login });
  const bob = { name: "Bob", password: PASSWORD, email: "bob@example.org", fullName: "Böb", homepage: `${EX}bob` };
  for (const account of [bob, { name: "team" }]) await json("POST", "/system/accounts", { account });
  await json("POST", "/system/accounts/ada/repositories", { repository: { name: "books", description: "Books" } });
  const data = `<${EX}a> <${EX}title> "Notes" . <${EX}sales> { <${EX}a> <${EX}sold> 3 } <${EX}secret> { <${EX}a> <${EX}cost> 2 }`;
  await json("POST", "/ada/books/commits?action=add", data, "application/trig");
  await json("PUT", "/ada/books/views/titles", { text: `CONSTRUCT WHERE { ?s <${EX}title> ?o }` });
  await json("POST", "/system/accounts/ada/repositories", {
    repository: { name: "titles", visibility: "public" },
    class: "view",
    source: "books",
    view: "titles",
  });
  await json("PUT", `${BOOKS}/members/Bob`, { role: "writer", customRoles: ["sales"] });
  await json("PUT", `${BOOKS}/permissions?graph=${EX}sales`, { roles: { sales: "read" } });
  await json("PUT", `${BOOKS}/permissions?graph=${EX}secret`, { roles: { payroll: "update" } });
  await json("POST", "/ada/books/sparql", "ASK { ?the ?first ?query }", "application/sparql-query");
  const scoped = { name: "reports", scope: "read", repository: "ada/books" };
  return {
    login,
    token: (await json("POST", "/system/accounts/Bob/tokens", scoped)).token,
    invitation: (await json("POST", "/system/invitations", { email: "new@example.org" })).code,
    passwordReset: (await json("POST", "/system/accounts/Bob/password-reset")).code,
  };
}

const pick = (rows, ...names) => rows.map((row) => Object.fromEntries(names.map((name) => [name, row[name] ?? null])));

/** What the records hold, as the administrator and a member see it. */
export async function observeRecords(server, secrets) {
  const get = (path) => caller(server, { token: secrets.login }).json("GET", path);
  async function valuesFor(who, repository) {
    const query = "SELECT ?o { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o FILTER(isNumeric(?o)) } } } ORDER BY STR(?o)";
    const { results } = await caller(server, who).json(
      "POST",
      `${repository}/sparql`,
      query,
      "application/sparql-query",
    );
    return results.bindings.map(({ o }) => o.value);
  }
  const { accounts } = await get("/system/accounts");
  const { repositories } = await get("/system/repositories");
  const { queries } = await get(`${BOOKS}/service_history`);
  return {
    accounts: pick(accounts, "name", "email", "fullName", "homepage", "administrator", "hasPassword", "created"),
    repositories: pick(
      repositories,
      "account",
      "name",
      "class",
      "source",
      "view",
      "visibility",
      "description",
      "created",
    ),
    members: pick((await get(`${BOOKS}/members`)).members, "account", "role", "customRoles"),
    permissions: pick((await get(`${BOOKS}/permissions`)).permissions, "graph", "roles"),
    tokens: pick((await get("/system/accounts/Bob/tokens")).tokens, "id", "name", "scope", "repository", "expires"),
    invitations: pick((await get("/system/invitations")).invitations, "id", "email", "expires"),
    queries: pick(queries, "time", "account", "kind", "text", "status").filter(({ text }) => text.includes("?first")),
    seenByBob: await valuesFor({ token: secrets.token }, "/ada/books"),
    seenByNobody: await valuesFor({}, "/ada/titles"),
  };
}
