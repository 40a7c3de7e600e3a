import { createHash } from "node:crypto";
import { formatError } from "@quadlog/rdf-core";
import { collect } from "@quadlog/test-support";
import { describe, expect, it } from "vitest";
import { HttpError, SparqlClient } from "../index.js";
import { answering, mock, reply, TRUE } from "../mock.fixture.js";

const to = (status, location) => ({ status, headers: { location } });

describe("a redirect", () => {
  it.each([307, 308])("%i keeps an update's method, body and dataset", async (status) => {
    const { client, requests } = await answering([to(status, "/moved"), { status: 204 }]);
    await client.update("DROP ALL", { usingGraphs: "urn:g" });
    expect(requests[1]).toMatchObject({ method: "POST", body: "DROP ALL" });
    expect(requests[1].url.href).toMatch(/\/moved\?using-graph-uri=urn%3Ag$/);
  });

  it.each([301, 302, 303])("%i never counts as a write done", async (status) => {
    const { client, requests } = await answering([to(status, "/moved"), TRUE]);
    await expect(client.update("DROP ALL")).rejects.toMatchObject({ code: "redirect-refused" });
    expect(requests).toHaveLength(1);
  });

  it("takes no credentials to another origin", async () => {
    const other = await answering(TRUE);
    const { client, requests } = await answering([to(302, "/here"), to(302, `${other.origin}/there`)], {
      auth: { type: "bearer", token: "secret" },
      headers: { "X-Key": "secret" },
      parameters: { auth_token: "secret" },
    });
    expect(await client.ask("ASK {}", { queryMethod: "form" })).toBe(true);
    expect(JSON.stringify(requests[1]).match(/secret/g)).toHaveLength(3);
    expect(JSON.stringify(other.requests)).not.toContain("secret");
    expect(other.requests[0].body).toBe("query=ASK%20%7B%7D");
  });

  it("is followed up to the limit", async () => {
    const { client, requests } = await answering(to(302, "/again"), { maxRedirects: 3 });
    await expect(client.ask("ASK {}")).rejects.toMatchObject({ code: "too-many-redirects" });
    expect(requests).toHaveLength(4);
  });

  it("that a browser hides is followed only for a plain read", async () => {
    const { origin } = await answering(TRUE);
    const hiding = async (url, init) =>
      init.redirect === "manual" ? { type: "opaqueredirect", status: 0 } : fetch(url, init);
    const client = new SparqlClient({ endpoint: origin, fetch: hiding });
    expect(await client.ask("ASK {}")).toBe(true);
    await expect(client.ask("ASK {}", { headers: { key: "k" } })).rejects.toMatchObject({ code: "redirect-refused" });
    await expect(client.update("DROP ALL")).rejects.toMatchObject({ code: "redirect-refused" });
  });
});

describe("a failure", () => {
  it("keeps status and body", async () => {
    const { client } = await answering({ status: 400, type: "text/plain", body: "no such function" });
    const error = await client.ask("ASK {}").catch((error) => error);
    expect(error).toBeInstanceOf(HttpError);
    expect(error).toMatchObject({ code: "http-error", status: 400, body: "no such function" });
  });

  it("is retried for a read, after Retry-After", async () => {
    const log = [];
    const busy = { status: 429, headers: { "retry-after": "1" } };
    const { client } = await answering(["drop", busy, TRUE], {
      logger: (entry) => log.push({ ...entry, at: Date.now() }),
    });
    expect(await client.ask("ASK {}")).toBe(true);
    expect(log.map(({ attempt, status }) => [attempt, status])).toEqual([
      [1, undefined],
      [2, 429],
      [3, 200],
    ]);
    expect(log[2].at - log[1].at).toBeGreaterThan(950);
  });

  it("ends the retries at their limit", async () => {
    const { client, requests } = await answering({ status: 503 }, { retries: 3 });
    await expect(client.ask("ASK {}")).rejects.toMatchObject({ status: 503 });
    expect(requests).toHaveLength(4);
  });

  it.each(["drop", { status: 503 }])("is never retried for a write: %j", async (answer) => {
    const { client, requests } = await answering([answer, TRUE]);
    await expect(client.update("DROP ALL")).rejects.toThrow();
    expect(requests).toHaveLength(1);
  });

  it("comes from a time limit or a signal, also amid the body", async () => {
    const { client } = await answering("hang");
    await expect(client.update("DROP ALL", { timeout: 20 })).rejects.toMatchObject({ code: "time-limit" });
    await expect(client.ask("ASK {}", { signal: AbortSignal.abort("stop") })).rejects.toBe("stop");

    const { origin } = await mock((_, response) =>
      response.writeHead(200, { "content-type": "text/csv" }).write("a\n1\n"),
    );
    const controller = new AbortController();
    const rows = await new SparqlClient(origin).select("SELECT * {}", { signal: controller.signal });
    controller.abort("stop");
    await expect(collect(rows)).rejects.toBe("stop");
  });

  it("is what a sign-in page after a write is", async () => {
    const page = (body) => answering({ type: "text/html", body });
    await expect((await page("<html>Sign in")).client.update("DROP ALL")).rejects.toMatchObject({ code: "html-reply" });
    await expect((await page("<p>Update succeeded")).client.update("DROP ALL")).resolves.toBeUndefined();
  });

  it("shows no secret, nor does the log", async () => {
    const { origin, requests } = await answering({ status: 403 });
    const log = [];
    const client = new SparqlClient({
      endpoint: `${origin.replace("//", "//ada:s%C3%A9cret@")}/sparql?key=secret`,
      logger: (entry) => log.push(entry),
    });
    const errors = [
      await client.ask("ASK {}").catch(formatError),
      await client.ask("ASK {}", { auth: { type: "bearer", token: "secret\nx" } }).catch(formatError),
    ];
    expect(requests[0].headers.authorization).toBe(`Basic ${Buffer.from("ada:sécret").toString("base64")}`);
    expect(errors).toEqual([expect.stringContaining("403"), expect.stringContaining("authorization")]);
    expect(JSON.stringify([errors, log])).not.toContain("cret");
  });
});

describe("headers", () => {
  it("of a call are laid over the client's, which may be a function", async () => {
    const { client, requests } = await answering(TRUE, {
      headers: ({ operation }, defaults) => ({ "x-kind": operation, "x-type": defaults["content-type"], "x-a": "1" }),
    });
    await client.update("DROP ALL", { headers: { "X-A": "2" } });
    expect(requests[0].headers).toMatchObject({
      "x-kind": "update",
      "x-type": "application/sparql-update",
      "x-a": "2",
    });
  });

  it("answer a SHA-256 Digest challenge once, and reuse it", async () => {
    const hash = (text) => createHash("sha256").update(text).digest("hex");
    const { origin, requests } = await mock(({ method, url, headers }, response) => {
      const given = Object.fromEntries(
        [...(headers.authorization ?? "").matchAll(/(\w+)="?([^",]*)/g)].map((m) => m.slice(1)),
      );
      const target = hash(`${method}:${url.pathname}${url.search}`);
      const right = hash(`${hash("ada:a, b:pw")}:n:${given.nc}:${given.cnonce}:auth:${target}`);
      const challenge = 'Basic realm="x", Digest realm="a, b", qop="auth,auth-int", algorithm=SHA-256, nonce="n"';
      reply(response, given.response === right ? TRUE : { status: 401, headers: { "www-authenticate": challenge } });
    });
    const client = new SparqlClient({ endpoint: origin, auth: { type: "digest", username: "ada", password: "pw" } });
    await client.ask("ASK {}");
    await client.update("DROP ALL");
    expect(requests).toHaveLength(3);
    const auth = { type: "digest", username: "ada", password: "wrong" };
    await expect(client.ask("ASK {}", { auth })).rejects.toMatchObject({ status: 401 });
  });
});
