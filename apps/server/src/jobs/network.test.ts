import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { mockSite, newServer } from "../server.fixture.js";

const CONTEXT = 'rel="http://www.w3.org/ns/json-ld#context"';

function answer(request, response) {
  const { pathname, searchParams } = new URL(request.url, "http://localhost");
  if (searchParams.has("to")) return response.writeHead(307, { location: searchParams.get("to") }).end();
  const [type, body] = pathname.endsWith(".ttl")
    ? ["text/turtle", "<urn:a> <urn:p> 1 ."]
    : pathname.endsWith(".jsonld")
      ? ["application/ld+json", '{ "@context": { "p": "urn:p" } }']
      : [
          "application/sparql-results+json",
          '{"head":{"vars":["o"]},"results":{"bindings":[{"o":{"type":"literal","value":"far"}}]}}',
        ];
  response.writeHead(200, { "content-type": type }).end(body);
}

/** The status of each kind of request that names a URL. `urlOf` makes the URL from a file's name. */
async function statuses({ update, query, send, get }, urlOf) {
  const body = JSON.stringify({ "@context": urlOf("c.jsonld"), "@id": "urn:b", p: "x" });
  const answers = [
    await update(`LOAD <${urlOf("d.ttl")}>`),
    await query(`SELECT * { SERVICE <${urlOf("sparql")}> { ?s ?p ?o } }`),
    await send("POST", "/service?default", { type: "application/ld+json", body }),
    await get("/service", { accept: "application/ld+json", link: `<${urlOf("c.jsonld")}>; ${CONTEXT}` }),
  ];
  return answers.map(({ status }) => status);
}

it("fetches no URL and opens no file by default", async () => {
  const site = await mockSite(answer);
  const server = await newServer({ files: { "d.ttl": "<urn:a> <urn:p> 1 .", "c.jsonld": '{ "@context": {} }' } });
  expect(await statuses(server, (name) => `${site.url}/${name}`)).toEqual([403, 403, 403, 403]);
  expect(await statuses(server, (name) => pathToFileURL(join(server.folder, name)).href)).toEqual([403, 403, 403, 403]);
  expect(site.seen).toEqual([]);
  await server.expectData("");
});

it("fetches what is allowed, and checks each redirect", async () => {
  const [site, other] = [await mockSite(answer), await mockSite(answer)];
  const server = await newServer({ allowFetchFrom: [`${site.url}/open`] });
  for (const urlOf of [
    (name) => `${other.url}/open/${name}`,
    (name) => `${site.url}/open/hop?to=${other.url}/open/${name}`,
    (name) => `${site.url}/open/hop?to=/closed/${name}`,
    (name) => `${site.url}/opener/${name}`,
    (name) => `${site.url}/open/%2e%2e/closed/${name}`,
    (name) => `${site.url}/open/..%2Fclosed/${name}`,
  ])
    expect(await statuses(server, urlOf), urlOf("x")).toEqual([403, 403, 403, 403]);
  expect(other.seen).toEqual([]);
  expect(site.seen.filter((url) => !url.startsWith("/open/hop?"))).toEqual([]);

  expect(await statuses(server, (name) => `${site.url}/open/hop?to=/open/${name}`)).toEqual([200, 200, 200, 200]);
  expect(await server.values(`SELECT ?o { SERVICE <${site.url}/open/sparql> { ?s ?p ?o } }`)).toEqual(["far"]);
  await server.expectData('<urn:a> <urn:p> 1 . <urn:b> <urn:p> "x" .');
});
