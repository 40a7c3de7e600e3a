import { expect, it } from "vitest";
import { newServer } from "../server.fixture.js";
import { checkParameters, timeoutParameter } from "./parameters.js";

it("refuses a near miss of a parameter, and passes over a client's own", async () => {
  const { get, send, update, put, values } = await newServer();
  await put("/service?default", ":a :p 1 .");
  const form = (fields) => send("POST", "/sparql", { body: new URLSearchParams(fields) });
  expect((await update("CLEAR ALL", "dryRun=true")).json.hint).toBe("It is called dry-run.");
  expect((await form({ update: "CLEAR ALL", dry_run: "" })).json.hint).toBe("It is called dry-run.");
  for (const name of ["at", "revision", "revisionId"])
    expect((await get(`/service?default&${name}=0`)).json.hint).toBe("It is called revision-id.");
  expect(await values("SELECT ?o { ?s ?p ?o }", "format=json&output=json&_=1")).toEqual(["1"]);

  const tag = (body) => send("POST", "/tags", { type: "application/json", body: JSON.stringify(body) });
  expect((await tag({ name: "v1", revison: 0 })).json.code).toBe("invalid-body");
  expect((await tag({ name: "v1", revision: 1 })).status).toBe(201);
});

it("reads a time as seconds, unless it has a unit", () => {
  const read = (text) => checkParameters(timeoutParameter.timeout, text);
  expect(["30", "0.25", "500ms", "30s", "2min", "1h"].map(read)).toEqual([30e3, 250, 500, 30e3, 120e3, 3600e3]);
  for (const text of ["", "0", "-1", "soon", "1MB", "9".repeat(200)])
    expect(() => read(text)).toThrow("must be a time");
});
