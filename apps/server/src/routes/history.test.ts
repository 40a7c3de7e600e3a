import { expect, it } from "vitest";
import { EX, newServer, PREFIXES } from "../server.fixture.js";

const uri = (name) => ({ type: "uri", value: EX + name });
const integer = (value) => ({ type: "literal", value, datatype: "http://www.w3.org/2001/XMLSchema#integer" });

async function withHistory() {
  const server = await newServer();
  const ids = [];
  for (const [action, turtle] of [
    ["add", ":a :n 1 ."],
    ["add", ":b :n 5 ."],
    ["update", ":a :n 2 ."],
  ]) {
    const { json, headers } = await server.post(`/commits?action=${action}&message=Step+${ids.length + 1}`, turtle);
    expect(headers.etag).toBe(`"${json.id}"`);
    ids.push(json.id);
  }
  return { ...server, ids };
}

it("answers the log, diffs, blame and the summary", async () => {
  const { get, post, ids, folder } = await withHistory();
  const ordinals = ({ json }) => json.commits.map(({ ordinal }) => ordinal);
  expect(ordinals(await get(`/commits?resource=${EX}a`))).toEqual([3, 1]);
  const page = await get(`/local/${folder.split("/").at(-1)}/commits?limit=2`);
  expect(page.json.commits[0]).toMatchObject({ id: ids[2], author: "Ada", message: "Step 3", parents: [ids[1]] });
  expect((await post("/commits?action=add", ":b :n 5 .")).json).toMatchObject({
    changed: false,
    id: ids[2],
    ordinal: 3,
  });
  expect((await get("/local/other/commits")).status).toBe(404);

  const diff = await get("/diff?from=1&to=HEAD&limit=2");
  expect(diff.json).toMatchObject({ inserted: 2, deleted: 1, from: { id: ids[0] }, to: { ordinal: 3 } });
  expect(diff.json.resources).toEqual([
    {
      graph: null,
      subject: uri("a"),
      statements: [
        { sign: "-", predicate: uri("n"), object: integer("1") },
        { sign: "+", predicate: uri("n"), object: integer("2") },
      ],
    },
  ]);
  await post("/commits?action=add", ":c :n 0 .");
  expect((await get(diff.json.next)).json).toMatchObject({
    resources: [{ subject: uri("b") }],
    inserted: 2,
    next: null,
  });
  expect((await get(page.json.next)).json).toMatchObject({ commits: [{ ordinal: 1 }], next: null });
  expect((await get("/diff?to=2", { accept: "text/plain" })).text).toMatch(/^\+ +:n 5/m);

  expect((await get(`/blame?resource=${EX}a&revision-id=2`)).json).toMatchObject({
    statements: [{ object: integer("1"), ordinal: 1 }],
    commits: [{ id: ids[0] }],
  });
  expect((await get("/summary?revision-id=2")).json).toMatchObject({
    head: { id: ids[1] },
    statements: 2,
    graphs: [{ graph: null, size: 2 }],
    prefixes: { "": EX },
  });
  expect((await get("/commits/HEAD~1")).json.id).toBe(ids[2]);
  expect((await get("/commits/99")).json).toMatchObject({ status: 404, code: "unknown-revision" });
  expect((await get("/commits?limit=0")).json).toMatchObject({ status: 400, code: "invalid-parameter" });
  expect((await get("/blame")).json.detail).toBe("the parameter resource is missing");
});

it("reverts, tags, and commits changesets in each form", async () => {
  const { get, send, post, ids, expectData } = await withHistory();
  expect((await send("POST", "/commits/1/revert")).json).toMatchObject({ status: 409, code: "revert-conflict" });
  const dry = await send("POST", "/commits/2/revert?dry-run");
  expect(dry.json).toMatchObject({
    changed: true,
    id: null,
    deleted: 1,
    head: { id: ids[2] },
    resources: [{ subject: uri("b") }],
  });
  expect((await send("POST", "/commits/2/revert?dryrun")).json.code).toBe("invalid-parameter");
  expect((await send("POST", "/commits/2/revert")).json.ordinal).toBe(4);

  expect(await send("PUT", "/tags/release/1?revision-id=2")).toMatchObject({ status: 201, json: { ordinal: 2 } });
  expect((await send("PUT", "/tags/release/1")).status).toBe(409);
  expect((await send("POST", "/tags", { type: "application/json", body: '{"name":"v4"}' })).json.ordinal).toBe(4);
  await expectData(":a :n 1 . :b :n 5 .", "revision-id=release/1");
  expect((await get("/commits/release%2F1")).json.tags).toEqual(["release/1"]);
  await send("DELETE", "/tags/release/1");
  expect((await get("/tags")).json.tags).toMatchObject([{ name: "v4" }]);

  for (const [type, from, to, expected] of [
    ["application/rdf-patch", 4, 2, ":a :n 1 . :b :n 5 ."],
    ["application/trig", 2, 4, ":a :n 2 ."],
  ]) {
    await send("POST", "/commits", { type, body: (await get(`/diff?from=${from}&to=${to}`, { accept: type })).text });
    await expectData(expected);
  }
  const body = new FormData();
  body.append("add", new Blob([`${PREFIXES}:c :n 3 .`]), "new.ttl");
  body.append("remove", `${PREFIXES}:a :n 2 .`);
  expect((await send("POST", "/commits", { body })).json).toMatchObject({ inserted: 1, deleted: 1 });
  expect((await post("/commits", ":x :y :z .")).json.code).toBe("invalid-changeset");
  await expectData(":c :n 3 .");
});

it("follows Memento and conditional reads", async () => {
  const { get, ids, url } = await withHistory();
  const now = await get("/service?default");
  expect(now.headers).not.toHaveProperty("memento-datetime");
  expect(now.headers.vary).toMatch(/accept-datetime/i);
  expect((await get("/service?default", { "if-none-match": `"x", "${ids[2]}"` })).status).toBe(304);
  expect((await get("/service?default", { "if-none-match": `"${ids[1]}"` })).status).toBe(200);
  expect((await get("/service?default", { "if-match": `"${ids[1]}"` })).status).toBe(412);

  const early = await get("/service?default", { "accept-datetime": "Thu, 31 May 2007 20:35:00 GMT" });
  expect(early.headers).toMatchObject({
    etag: `"${ids[0]}"`,
    "content-location": `${url}/service?default=&revision-id=${ids[0]}`,
    "memento-datetime": new Date((await get("/commits/1")).json.time).toUTCString(),
  });
  const last = (await get("/service?revision-id=3")).headers["memento-datetime"];
  expect((await get("/service", { "accept-datetime": last })).headers.etag).toBe(`"${ids[2]}"`);
  expect((await get("/service", { "accept-datetime": "2020" })).status).toBe(400);

  const timeMap = await get(/<([^>]*)>; rel="timemap"/.exec(now.headers.link)[1]);
  expect(Array.from(timeMap.text.matchAll(/revision-id=(\w+)>; rel="([a-z ]+)"/g), (it) => it.slice(1))).toEqual([
    [ids[0], "first memento"],
    [ids[1], "memento"],
    [ids[2], "last memento"],
  ]);
  expect((await get("/timemap?url=http://elsewhere.example/")).status).toBe(400);
});

it("answers SPARQL at any revision", async () => {
  const { update, values, query } = await withHistory();
  expect((await update("DELETE WHERE { :b ?p ?o }")).json).toMatchObject({ ordinal: 4, deleted: 1 });
  expect(await values("SELECT ?n { ?s :n ?n } ORDER BY ?n")).toEqual(["2"]);
  expect(await values("SELECT ?n { ?s :n ?n } ORDER BY ?n", "revision-id=2")).toEqual(["1", "5"]);
  expect((await query("SELECT * { ?s :n ?n }", "explain")).json.plan.rows).toBe(1);
  expect((await update("CLEAR ALL", "revision-id=1")).status).toBe(400);
});
