import { listen, oxigraphHandler } from "@quadlog/test-stores";
import { describe, expect, it, onTestFinished } from "vitest";
import { adapterNamed, adapters, clientOptionsFor, registerAdapter } from "../index.js";
import { writer } from "../stores.fixture.js";

const SERVICES = {
  virtuoso: ["8890/sparql", "8890/sparql", "8890/sparql-graph-crud"],
  oxigraph: ["7878/query", "7878/update", "7878/store"],
  fuseki: ["3030/db/query", "3030/db/update", "3030/db/data"],
  qlever: ["7001/", "7001/", "7001/"],
  graphdb: ["7200/repositories/db", "7200/repositories/db/statements", "7200/repositories/db/rdf-graphs/service"],
  rdf4j: ["", "/statements", "/rdf-graphs/service"].map((path) => `8080/rdf4j-server/repositories/db${path}`),
  stardog: ["5820/db/query", "5820/db/update", "5820/db"],
  marklogic: ["8000/v1/graphs/sparql", "8000/v1/graphs/sparql", "8000/v1/graphs"],
  allegrograph: ["10035/repositories/db", "10035/repositories/db", undefined],
  dydra: ["/db/sparql", "/db/sparql", "/db/service"],
};

function services(name, address) {
  const { endpoint, updateEndpoint, graphStoreEndpoint } = clientOptionsFor(adapterNamed(name), address);
  return [endpoint, updateEndpoint, graphStoreEndpoint].map((url) => url?.replace(/^http:\/\/(?:localhost|h):?/, ""));
}

/** Oxigraph's engine, at whatever path it is asked. */
async function standIn(before = (_request, _response) => false) {
  const handle = await oxigraphHandler();
  const server = await listen((request, response) => before(request, response) || handle(request, response));
  onTestFinished(server.stop);
  const address = { endpoint: undefined, host: "127.0.0.1", port: Number(new URL(server.origin).port), dataset: "db" };
  return { ...server, address };
}

describe("addresses", () => {
  it.each(Object.entries(SERVICES))("of %s come from its parts, or from its query endpoint", (name, expected) => {
    expect(services(name, { dataset: "db" })).toEqual(expected);
    expect(services(name, { endpoint: clientOptionsFor(adapterNamed(name), { dataset: "db" }).endpoint })).toEqual(
      expected,
    );
  });

  it.each([
    ["fuseki", { endpoint: "http://h/a/db/sparql" }, ["/a/db/sparql", "/a/db/update", "/a/db/data"]],
    ["fuseki", { endpoint: "http://h/db/" }, ["/db/query", "/db/update", "/db/data"]],
    [
      "virtuoso",
      { host: "h", port: 1, login: "dba:x" },
      ["1/sparql-auth", "1/sparql-auth", "1/sparql-graph-crud-auth"],
    ],
    ["virtuoso", { endpoint: "http://h/own" }, ["/own", undefined, undefined]],
    ["dydra", { host: "h", dataset: "a b/r" }, ["/a%20b/r/sparql", "/a%20b/r/sparql", "/a%20b/r/service"]],
    ["sparql", { endpoint: "http://h/q", updateEndpoint: "http://h/u" }, ["/q", "/u", undefined]],
  ])("of %s follow %j", (name, address, expected) => expect(services(name, address)).toEqual(expected));

  it("give up their credentials", () => {
    expect(clientOptionsFor(adapterNamed("marklogic"), { endpoint: "http://ada:p%40+&@h" })).toMatchObject({
      endpoint: "http://h/v1/graphs/sparql",
      auth: { type: "digest", username: "ada", password: "p@+&" },
    });
  });

  it("say what they lack", () => {
    expect(() => services("sparql", {})).toThrow(/query endpoint/);
    expect(() => services("fuseki", {})).toThrow(/dataset/);
    expect(() => services("oxigraph", { endpoint: "example.org:1" })).toThrow(/not an HTTP URL/);
    expect(() => adapterNamed("neptune")).toThrow(/not a known kind/);
  });
});

describe("against a stand-in", () => {
  // Virtuoso's updates are in its own dialect, and it is tested for real.
  const standard = adapters().filter(({ paths, quirks }) => paths && !quirks?.updatePrologue);

  it.each(standard)("$name commits through its own routes", async ({ name, parameters = {} }) => {
    const server = await standIn();
    const { commit, store } = writer(name, server, { ...server.address, token: "key" });
    await commit({ add: ":g { :a :p 1 }" });
    await commit({ update: ":g { :a :p 2 }" });
    expect(await store.check()).toEqual([]);
    const [query, update] = SERVICES[name].map((service) => service?.replace(/^\d+/, ""));
    for (const { url, headers } of server.requests) {
      expect(url.pathname).toBe(headers["content-type"] === "application/sparql-update" ? update : query);
      expect([Object.fromEntries(url.searchParams), headers.authorization]).toEqual([parameters, "Bearer key"]);
    }
    // QLever has none of these.
    expect(server.requests.map(({ body }) => body).join("\n")).not.toMatch(/^(?:LOAD|CLEAR|CREATE|ADD|COPY|MOVE) /m);
  });

  it.each(standard.filter(({ defaultGraph }) => defaultGraph.union))(
    "$name names the real default graph when it reads and deletes, since a plain pattern means all graphs",
    async ({ name, defaultGraph }) => {
      const server = await standIn();
      const { commit } = writer(name, server, server.address);
      await commit({ add: ":a :p :old ." });
      await commit({ update: ":a :p :new ." });
      const triple = (object) => `<http://example.org/a> <http://example.org/p> <http://example.org/${object}> .\n`;
      const bodies = server.requests.map(({ body }) => body.replace(/^query=.*/, decodeURIComponent)).join("\n");
      expect(bodies).toContain(`FROM <${defaultGraph.union}> WHERE`);
      expect(bodies).toContain(`GRAPH <${defaultGraph.union}> {\n${triple("old")}}`);
      expect(bodies).toContain(`}\n${triple("new")}}\nWHERE`);
    },
  );

  it("Fuseki's dataset is made if it is missing", async () => {
    let form: string | undefined;
    const server = await standIn(({ url, body }, response) => {
      if (url.pathname === "/$/datasets") form = body;
      return (!form || url.pathname === "/$/datasets") && response.writeHead(form ? 200 : 404).end();
    });
    await writer("fuseki", server, server.address).store.setup();
    expect(form).toBe("dbName=db&dbType=tdb2");
  });

  it("a store that drops updates is not taken to have committed", async () => {
    const server = await standIn(({ url }, response) => url.pathname === "/update" && response.writeHead(204).end());
    await expect(writer("oxigraph", server).commit({ add: ":a :p 1 ." })).rejects.toMatchObject({
      code: "write-ignored",
    });
  });

  it("another adapter can be registered, and a changed default graph is refused", async () => {
    registerAdapter({ ...adapterNamed("oxigraph"), name: "own", types: [], defaultGraph: "none" });
    const server = await standIn();
    await writer("own", server).commit({ add: ":a :p 1 ." });
    await expect(writer("oxigraph", server).lines()).rejects.toMatchObject({ code: "graph-names-changed" });
  });
});
