import { parse, read } from "@quadlog/rdf-core";
import { expect, it } from "vitest";
import { EX, mockSite, newServer } from "../server.fixture.js";

const JSON_LD = "http://www.w3.org/ns/json-ld#";

it("negotiates by q-values, and says what is wrong", async () => {
  const { query, update, send, values, get } = await newServer();
  await update('INSERT DATA { :a :p "=1+1" }');
  const typeFor = async (accept, text = "SELECT * { ?s ?p ?o }") =>
    (await query(text, "", { accept })).headers["content-type"];
  expect(await typeFor("*/*;q=0.1, text/csv;q=0.4, application/sparql-results+xml;q=0.9")).toBe(
    "application/sparql-results+xml",
  );
  expect(await typeFor("*/*, application/sparql-results+json;q=0")).toBe("application/sparql-results+xml");
  expect(await typeFor("application/json; charset=utf-8")).toBe("application/json");
  expect(await typeFor("text/*")).toBe("text/csv; charset=utf-8");
  expect(await typeFor("application/sparql-results+json, application/rdf+xml;q=0.5", "DESCRIBE :a")).toBe(
    "application/rdf+xml",
  );
  expect(await typeFor("text/csv", "DESCRIBE :a")).toBe("text/csv; charset=utf-8");
  expect((await query("ASK {}", "", { accept: "text/turtle" })).json).toMatchObject({
    status: 406,
    offered: expect.arrayContaining(["text/csv"]),
  });
  expect((await query("SELECT ?o { ?s ?p ?o }", "accept=text/csv")).text).toBe("o\r\n=1+1\r\n");
  expect((await query("SELECT ?o { ?s ?p ?o }", "accept=text/csv;profile=spreadsheet")).text).toContain("'=1+1");

  expect((await query("SELECT * {\n ?s ?p }")).json).toMatchObject({
    status: 400,
    code: "syntax",
    position: { line: 3 },
  });
  expect((await query("CLEAR ALL")).json.code).toBe("wrong-form");
  expect((await update("DELETE DATA { :a :p _:x }")).status).toBe(400);
  expect((await get("/sparql?query=ASK%7B%22%E9%22%7D")).json.code).toBe("invalid-encoding");
  expect(await send("DELETE", "/sparql")).toMatchObject({ status: 405, headers: { allow: "GET, HEAD, POST" } });
  expect((await send("POST", "/sparql", { type: "application/sparql-query", body: "\uFEFFASK {}" })).json.boolean).toBe(
    true,
  );
  expect(await send("HEAD", "/sparql?query=SELECT*{?s?p?o}")).toMatchObject({ status: 200, text: "" });
  const numbers = Array.from({ length: 5000 }, (_, n) => String(n));
  expect(await values(`SELECT ?n { VALUES ?n { ${numbers.join(" ")} } }`)).toEqual(numbers);
  expect((await get(`/sparql?query=ASK{VALUES?n{${numbers.join("+")}}}`)).json.boolean).toBe(true);

  const many = `CONSTRUCT { [] :p ?a } { VALUES ?a { ${numbers.join(" ")} } VALUES ?b { 1 2 3 4 5 } }`;
  expect(parse((await query(many)).text, { format: "turtle" }).size).toBe(25_000);
});

it("writes JSON-LD with a generated or a linked context, or a frame", async () => {
  const documents = {
    "/context": { "@context": { called: `${EX}name`, who: "urn:quadlog:variable:s" } },
    "/frame": { "@context": { "@vocab": EX }, "@type": "Person" },
  };
  const site = await mockSite((request, response) => response.end(JSON.stringify(documents[request.url])));
  const { put, get, query } = await newServer({ allowFetchFrom: [site.url] });
  await put("/service?default", ':a a :Person ; :knows :b . :b :name "Bo" .');
  const accept = "application/ld+json";
  const link = (name) => `<${site.url}/${name}>; rel="${JSON_LD}${name}"; type="application/ld+json"`;

  expect((await get("/service?default", { accept })).json).toHaveProperty("@context");
  const expanded = await get("/service?default", { accept: `${accept}; profile="${JSON_LD}expanded"` });
  expect(expanded.headers["content-type"]).toContain("#expanded");
  expect(expanded.json[1]).toEqual({ "@id": `${EX}b`, [`${EX}name`]: [{ "@value": "Bo" }] });
  expect((await query("DESCRIBE :b", "", { accept, link: link("context") })).json).toMatchObject({ called: "Bo" });
  expect((await get("/service?default", { accept, link: link("frame") })).json).toMatchObject({
    knows: { name: "Bo" },
  });

  const select = "SELECT ?s ?name ?none { ?s :name ?name }";
  const rows = await query(select, "", { accept });
  expect(rows.json["@graph"]).toMatchObject([{ s: { "@id": `${EX}b` }, name: "Bo" }]);
  expect((await read(rows.text, { format: "jsonld" }).toDataset()).size).toBe(3);
  expect((await query(select, "", { accept, link: link("context") })).json).toMatchObject({ who: { "@id": `${EX}b` } });
});

it("loses no update when 50 clients increment one counter with If-Match", async () => {
  const { update, query, values, get } = await newServer();
  await update("INSERT DATA { :counter :n 0 }");
  let refusals = 0;
  async function increment() {
    for (; ; refusals++) {
      const { json, headers } = await query("SELECT ?n { :counter :n ?n }");
      const n = Number(json.results.bindings[0].n.value);
      const text = `DELETE WHERE { :counter :n ?n } ; INSERT DATA { :counter :n ${n + 1} }`;
      const { status } = await update(text, "", { "if-match": headers.etag });
      if (status !== 412) return status;
    }
  }
  expect(new Set(await Promise.all(Array.from({ length: 50 }, increment)))).toEqual(new Set([200]));
  expect(await values("SELECT ?n { :counter :n ?n }")).toEqual(["50"]);
  expect(refusals).toBeGreaterThan(0);

  await Promise.all([77, 88].map((n) => update(`DELETE { ?s :n ?n } INSERT { ?s :n ${n} } WHERE { ?s :n ?n }`)));
  expect(await values("SELECT ?n { :counter :n ?n }")).toHaveLength(1);
  expect((await get("/commits/HEAD")).json.ordinal).toBe(53);
});
