import { once } from "node:events";
import { get as httpGet } from "node:http";
import { scratchFolder } from "@quadlog/test-support";
import Fastify from "fastify";
import { expect, it, onTestFinished } from "vitest";
import { repositoryRoutes, serve } from "./index.js";
import { clientOf, newFolder, newServer } from "./server.fixture.js";

it("keeps to loopback, and refuses foreign hosts and origins", async () => {
  const { url, update, send, folder, get } = await newServer({ cors: ["https://app.example"] });
  await expect(serve(folder, { host: "0.0.0.0", port: 0 })).rejects.toMatchObject({ code: "invalid-option" });
  await expect(serve(folder, { port: Number(new URL(url).port) })).rejects.toMatchObject({ code: "cannot-listen" });
  await expect(serve(scratchFolder(), { port: 0 })).rejects.toMatchObject({ code: "not-a-repository" });

  const statusAs = async (host) =>
    (await once(httpGet(`${url}/commits`, { headers: { host } }), "response"))[0].resume().statusCode;
  expect([
    await statusAs("localhost:1"),
    await statusAs("evil.example"),
    await statusAs("127.0.0.1.evil.example"),
  ]).toEqual([200, 403, 403]);
  for (const origin of ["https://evil.example", "null", "http://localhost:1"])
    expect((await update("INSERT DATA { :a :p 1 }", "", { origin })).json.code).toBe("foreign-origin");
  expect((await get("/commits", { origin: url })).json.commits).toEqual([]);

  const origin = "https://app.example";
  const preflight = await send("OPTIONS", "/service", { headers: { origin, "access-control-request-method": "PUT" } });
  expect(preflight.headers["access-control-allow-methods"]).toContain("PUT");
  expect((await get("/service", { origin })).headers).toMatchObject({
    "access-control-allow-origin": origin,
    "access-control-expose-headers": expect.stringContaining("ETag"),
    vary: expect.stringMatching(/Origin.*Accept/),
  });
});

it("reports health, metrics and its own routes", async () => {
  const { get, metric } = await newServer();
  expect([(await get("/health")).status, (await get("/ready")).status]).toEqual([200, 200]);
  await get("/commits/7");
  expect(
    await metric('quadlog_http_request_duration_seconds_count{method="GET",route="/commits/:rev",status="404"}'),
  ).toBe(1);
  expect((await get("/nothing")).json).toMatchObject({ status: 404, code: "not-found" });
  expect((await get("/commits/%E0")).json.status).toBe(400);

  const { json, text } = await get("/openapi.json");
  expect(json.paths["/commits/{rev}/revert"].post).toMatchObject({
    "x-access": "write",
    parameters: [{ name: "rev", in: "path" }, { name: "message" }, { name: "dry-run" }],
  });
  expect(json.paths["/blame"].get.parameters).toContainEqual(
    expect.objectContaining({ name: "resource", required: true }),
  );
  for (const [, reference] of text.matchAll(/"\$ref":"#\/?([^"]*)"/g))
    expect(json).toHaveProperty(reference.split("/"));
});

it("mounts in another app, which resolves each request's repository and access", async () => {
  const folders = { one: await newFolder(), two: await newFolder() };
  const app = Fastify();
  onTestFinished(() => app.close());
  const accesses = new Set();
  let leases = 0;
  app.addHook("onRoute", ({ url, config }) => url.startsWith("/data") && accesses.add(config.access));
  app.post("/own", async ({ body }) => body);
  await app.register(repositoryRoutes, {
    prefix: "/data/:name",
    limits: { openRepositories: 1 },
    resolve({ params, headers }, access) {
      if (access === "write" && !headers.user) throw Object.assign(new Error("log in"), { statusCode: 401 });
      leases++;
      return { location: { folder: folders[params.name] }, caller: { author: headers.user }, release: () => leases-- };
    },
  });
  const url = await app.listen({ port: 0, host: "127.0.0.1" });
  const [one, two] = [clientOf(`${url}/data/one`), clientOf(`${url}/data/two`)];
  const form = (fields, headers) => one.send("POST", "/sparql", { body: new URLSearchParams(fields), headers });

  expect(accesses).toEqual(new Set(["read", "write", "per-request"]));
  expect((await form({ query: "ASK {}" })).status).toBe(200);
  expect((await form({ update: "CLEAR ALL" })).status).toBe(401);
  expect((await one.update("CLEAR ALL")).status).toBe(401);
  expect((await form({ update: "INSERT DATA { <urn:a> <urn:p> 1 }" }, { user: "Bo" })).json.commit.author).toBe("Bo");
  await two.put("/service?default", ":a :p 2 .", { user: "Cy" });
  await one.expectData("<urn:a> <urn:p> 1 .");
  await two.expectData(":a :p 2 .");

  const { json, headers } = await one.send("POST", "/transactions", { headers: { user: "Bo" } });
  expect(headers.location).toBe(`${one.url}/transactions/${json.id}`);
  expect((await one.get(`/service?txid=${json.id}`, { user: "Cy" })).status).toBe(404);
  expect((await two.get(`/service?txid=${json.id}`, { user: "Bo" })).status).toBe(404);
  expect((await clientOf(url).send("POST", "/own", { type: "application/json", body: "[1]" })).json).toEqual([1]);
  await expect.poll(() => leases).toBe(0);
});
