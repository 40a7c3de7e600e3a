import { expect, it } from "vitest";
import { newHost } from "../hosting/hosting.fixture.js";
import { newServer } from "../server.fixture.js";

it("says how to log in, where nobody need do so, and what a body holds", async () => {
  const { nobody } = await newHost({ publicUrl: "https://example.org/graphs/" });
  const { servers, components, paths } = await nobody.must("GET", "/openapi.json");
  expect(servers).toEqual([{ url: "https://example.org/graphs" }]);
  const schemes = Object.keys(components.securitySchemes).map((name) => ({ [name]: [] }));
  expect(schemes).toEqual([{ bearer: [] }, { basic: [] }, { auth_token: [] }]);
  const { get, post } = paths["/{account}/{repository}/commits"];
  expect([get.security, post.security]).toEqual([[...schemes, {}], schemes]);
  const { schema } = paths["/system/accounts/{account}/tokens"].post.requestBody.content["application/json"];
  expect(schema.required).toEqual(["name", "scope"]);
});

it("offers no login on a server that has no accounts", async () => {
  expect((await (await newServer()).get("/openapi.json")).text).not.toMatch(/security/i);
});
