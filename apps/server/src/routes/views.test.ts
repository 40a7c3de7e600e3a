import { expect, test } from "vitest";
import { EX, newServer, PREFIXES } from "../server.fixture.js";

const save = (server, name, text, parameters) =>
  server.send("PUT", `/views/${name}`, {
    body: JSON.stringify({ text: PREFIXES + text, parameters }),
    type: "application/json",
  });

test("a view of a single served repository runs at its own URL, in any format and at any revision", async () => {
  const server = await newServer();
  await server.update("INSERT DATA { :ada :age 36 }");
  await server.update("INSERT DATA { :bob :age 7 }");
  const saved = await save(server, "older", "SELECT ?who { ?who :age ?age FILTER(?age > ?least) } ORDER BY ?who", [
    { name: "least", type: "integer" },
  ]);
  expect(saved).toMatchObject({
    status: 201,
    headers: { location: `${server.url}/views/older` },
    json: { kind: "select" },
  });
  expect((await server.get("/views/older.csv?least=0")).text).toBe(`who\r\n${EX}ada\r\n${EX}bob\r\n`);
  expect((await server.get("/views/older?$least=0&revision-id=1", { accept: "text/csv" })).text).toBe(
    `who\r\n${EX}ada\r\n`,
  );
  for (const wrong of ["", "least=x", "least=1&lest=2", "least=1&least=2"])
    expect((await server.get(`/views/older?${wrong}`)).status).toBe(400);
  expect((await server.get("/views/older.ttl?least=1")).status).toBe(406);

  const { json: definition } = await server.get("/views/older/definition");
  const again = { body: JSON.stringify(definition), type: "application/json" };
  expect((await server.send("PUT", "/views/older", again)).status).toBe(200);
  expect((await server.send("POST", "/views", again)).status).toBe(409);
  expect((await save(server, "broken", "SELECT {")).json).toMatchObject({ status: 400, position: { line: 2 } });
  await server.send("DELETE", "/views/older");
  expect((await server.get("/views")).json).toEqual({ views: [] });
});

test("an update view needs POST, and a table is one commit or joins a transaction", async () => {
  const server = await newServer();
  await save(server, "note", "INSERT { :a :note ?message } WHERE {}", [{ name: "message", type: "string" }]);
  expect((await server.get("/views/note?$message=x")).json.code).toBe("wrong-form");
  const form = new URLSearchParams({ $message: '" } ; DROP ALL #', message: "Noted" });
  expect((await server.send("POST", "/views/note", { body: form })).json.commit).toMatchObject({
    message: "Noted",
    author: "Ada",
  });

  await save(server, "people", `CONSTRUCT { ?who :name ?name } { BIND(IRI(CONCAT("${EX}", ?id)) AS ?who) }`);
  const post = (parameters, csv, type = "text/csv") =>
    server.send("POST", `/views/people?${parameters}`, { body: csv, type });
  expect((await post("graph=urn:g", "\uFEFFid;name\r\nb;Bob\r\n;\r\nc;Cy\r\n")).json).toMatchObject({
    ordinal: 2,
    inserted: 2,
  });
  expect((await post("", "id,name\nd,Doe, J\n")).json).toMatchObject({ code: "invalid-table", position: { line: 2 } });
  const { id } = (await server.send("POST", "/transactions")).json;
  await post(
    `graph=urn:g&action=update&txid=${id}`,
    Buffer.from("id,name\nc,Zoë\n", "latin1"),
    "text/csv; charset=windows-1252",
  );
  expect((await server.send("POST", `/transactions/${id}/commit`)).json).toMatchObject({
    ordinal: 3,
    inserted: 1,
    deleted: 1,
  });
  await server.expectData(':a :note "\\" } ; DROP ALL #" . <urn:g> { :b :name "Bob" . :c :name "Zoë" }');
});
