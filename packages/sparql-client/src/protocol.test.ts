import { blankNode, defaultGraph, literal, namedNode, quad, variable } from "@quadlog/rdf-core";
import { collect } from "@quadlog/test-support";
import sparqljs from "sparqljs";
import { describe, expect, it } from "vitest";
import { SparqlClient, sparql } from "./index.js";
import { answering, mock, TRUE } from "./mock.fixture.js";

const ex = (name) => namedNode(`http://example.org/${name}`);
const ASK = "ASK { ?s ?p +1, 1.0E3 } # é & more";

describe("a query", () => {
  it.each([
    [{}, "GET", undefined],
    [{ queryMethod: "form" }, "POST", "application/x-www-form-urlencoded"],
    [{ queryMethod: "direct" }, "POST", "application/sparql-query"],
    [{ queryMethod: "direct", protocolVersion: "1.0" }, "POST", "application/x-www-form-urlencoded"],
  ])("is sent as written, with its dataset, given %j", async (options, method, type) => {
    const { client, requests } = await answering(TRUE, options);
    await client.ask(ASK, { defaultGraphs: [ex("a"), "urn:b"], namedGraphs: "urn:c" });
    const [{ url, body, headers }] = requests;
    const parameters = type?.includes("form") ? new URLSearchParams(body) : url.searchParams;
    expect([requests[0].method, headers["content-type"]]).toEqual([method, type]);
    expect(parameters.get("query") ?? body).toBe(ASK);
    expect(parameters.getAll("default-graph-uri")).toEqual(["http://example.org/a", "urn:b"]);
    expect(parameters.getAll("named-graph-uri")).toEqual(["urn:c"]);
  });

  it("may be a syntax tree", async () => {
    const { client, requests } = await answering(TRUE);
    expect(await client.query(new sparqljs.Parser().parse("ASK { ?s ?p ?o }"))).toEqual({ kind: "ask", value: true });
    expect(requests[0].url.searchParams.get("query")).toMatch(/^ASK/);
  });

  it("may be SPARQL 1.2, or hold relative IRIs", async () => {
    const { client } = await answering(TRUE);
    expect(await client.ask('ASK { ?s <p> <<( ?a ?b "x"@ar--rtl )>> }')).toBe(true);
    expect(await client.ask("\uFEFFASK { ?s <p> ?o }")).toBe(true);
    await client.insertData("INSERT DATA { <a> <b> <c> {| <d> 1 |} }");
    await expect(client.select("ASK { ?s ?p <<( ?a ?b ?c )>> }")).rejects.toMatchObject({ code: "wrong-form" });
  });

  it("is not sent with a mistake or in the wrong form", async () => {
    const { client, requests } = await answering(TRUE);
    await expect(client.query("SELECT * {\n  ?s ?p  }")).rejects.toMatchObject({
      code: "syntax",
      position: { line: 2, column: 10 },
    });
    await expect(client.query("ASK { ?s foaf:name ?o }")).rejects.toThrow(/foaf/);
    await expect(client.query("ASK { ?s ?p <<( ?a ?b )>> }")).rejects.toMatchObject({ code: "syntax" });
    await expect(client.deleteData("DELETE DATA { <a:a> <a:p> _:x }")).rejects.toMatchObject({ code: "syntax" });
    for (const call of [
      () => client.select(ASK),
      () => client.query("DROP ALL"),
      () => client.query(""),
      () => client.update(ASK),
      () => client.insertData("INSERT DATA { <a:a> <a:b> 1 } ; DROP ALL"),
      () => client.insert("DELETE WHERE { ?s ?p ?o }"),
    ]) {
      await expect(call()).rejects.toMatchObject({ code: "wrong-form" });
    }
    expect(requests).toEqual([]);
  });

  it("goes unchecked in raw mode", async () => {
    const { client } = await answering(TRUE, { raw: true });
    const text = 'DEFINE input:describe "SELECT" PREFIX select: <a:select#> # SELECT\nask { ?s bif:contains "x" }';
    expect(await client.query(text)).toEqual({ kind: "ask", value: true });
  });
});

describe("an update", () => {
  it.each([
    ["load", { from: "urn:a" }, "LOAD <urn:a>"],
    ["load", { from: "urn:a", to: "urn:g", silent: true }, "LOAD SILENT <urn:a> INTO GRAPH <urn:g>"],
    ["clear", { graph: ["default", "named", "urn:g"] }, "CLEAR DEFAULT ;\nCLEAR NAMED ;\nCLEAR GRAPH <urn:g>"],
    ["create", { graph: namedNode("urn:g"), silent: true }, "CREATE SILENT GRAPH <urn:g>"],
    ["drop", { graph: "all" }, "DROP ALL"],
    ["add", { from: ["urn:a", "default"], to: "urn:g" }, "ADD <urn:a> TO <urn:g> ;\nADD DEFAULT TO <urn:g>"],
    ["copy", { from: "urn:a", to: defaultGraph() }, "COPY <urn:a> TO DEFAULT"],
    ["move", { from: "urn:a", to: "urn:b", silent: true }, "MOVE SILENT <urn:a> TO <urn:b>"],
    ["delete", "DELETE WHERE { ?s ?p ?o }", "DELETE WHERE { ?s ?p ?o }"],
    ["insert", "INSERT { ?s ?p 1 } WHERE { ?s ?p ?o }", "INSERT { ?s ?p 1 } WHERE { ?s ?p ?o }"],
    [
      "deleteData",
      [quad(namedNode("a:s"), namedNode("a:p"), literal("x"), namedNode("a:g"))],
      'DELETE DATA {\nGRAPH <a:g> {\n<a:s> <a:p> "x" .\n}\n}',
    ],
  ])("%s is built from %j, and taken as text", async (method, input, text) => {
    const { client, requests } = await answering(TRUE);
    await client[method](input);
    await client[method](text);
    expect(requests.map(({ body }) => body)).toEqual([text, text]);
    expect(requests[0].headers["content-type"]).toBe("application/sparql-update");
  });

  it("goes to the update endpoint, with its dataset", async () => {
    const { origin, requests } = await mock((_, response) => response.writeHead(204).end());
    const client = new SparqlClient({ endpoint: `${origin}/q`, updateEndpoint: `${origin}/u?db=1` });
    await client.update("DROP ALL", { usingGraphs: "urn:a", usingNamedGraphs: ["urn:b"] });
    await client.update("DROP ALL", { usingGraphs: "urn:a", updateMethod: "form" });
    expect(requests.map(({ url, body }) => [url.pathname + url.search, body])).toEqual([
      ["/u?db=1&using-graph-uri=urn%3Aa&using-named-graph-uri=urn%3Ab", "DROP ALL"],
      ["/u?db=1", "update=DROP%20ALL&using-graph-uri=urn%3Aa"],
    ]);
  });

  it("refuses parts that SPARQL cannot hold", async () => {
    const { client, requests } = await answering(TRUE);
    await expect(client.drop({ graph: "urn:a> ; DROP ALL #" })).rejects.toMatchObject({ code: "invalid-term" });
    await expect(client.create({ graph: "default" })).rejects.toMatchObject({ code: "invalid-term" });
    await expect(client.deleteData([quad(blankNode(), ex("p"), ex("o"))])).rejects.toThrow(/blank nodes/);
    await expect(client.insertData([quad(ex("s"), ex("p"), variable("o"))])).rejects.toThrow(/an object must/);
    expect(requests).toEqual([]);
  });
});

describe("the sparql tag", () => {
  it("writes each value as one term", () => {
    const inner = sparql`?s ${ex("p")} ${variable("o")} # note`;
    expect(
      String(sparql`{ ${inner} VALUES ?o { ${['a"\n', 1, 1.5, 2n, true, new URL("http://a.example/b c")]} } }`),
    ).toBe(
      '{ ?s <http://example.org/p> ?o # note\n VALUES ?o { "a\\"\\n" 1 "1.5"^^<http://www.w3.org/2001/XMLSchema#double> 2 true <http://a.example/b%20c> } }',
    );
    expect(String(sparql`${""}${"x"}`)).toBe('"" "x"');
  });

  it("refuses what would not stay one term", () => {
    expect(() => sparql`?s ?p "${"x"}"`).toThrow(/inside a string/);
    expect(() => sparql`?s ?p '''a' ${"x"}'''`).toThrow(/inside a string/);
    expect(() => sparql`<http://example.org/${"x"}>`).toThrow(/inside a string/);
    expect(() => sparql`${namedNode("urn:a> <urn:b")}`).toThrow(/not an absolute IRI/);
    expect(() => sparql`${literal("a", "en . ?x")}`).toThrow(/language tag/);
    expect(() => sparql`${undefined}`).toThrow(/cannot be written/);
    expect(String(sparql`<urn:a#b> ?p ${1} FILTER(?a < ${2} && ?b > 3)`)).toContain("?a < 2");
  });
});

describe("an answer", () => {
  it("streams: a row arrives before the store has sent the next", async () => {
    let finish = () => {};
    const { origin } = await mock((_, response) => {
      response.writeHead(200, { "content-type": "application/sparql-results+json" });
      response.write('{"head":{"vars":["a"]},"results":{"bindings":[{"a":{"type":"uri","value":"urn:1"}}');
      finish = () => response.end(',{"a":{"type":"uri","value":"urn:2"}}]}}');
    });
    const result = await new SparqlClient(origin).select("SELECT * {}");
    const seen = [];
    for await (const { a } of result) if (seen.push(a.value) === 1) finish();
    expect(seen).toEqual(["urn:1", "urn:2"]);
    await expect(collect(result)).rejects.toMatchObject({ code: "already-read" });
  });
});
