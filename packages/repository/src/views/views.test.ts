import { literal, namedNode } from "@quadlog/rdf-core";
import { collect } from "@quadlog/test-support";
import { describe, expect, test } from "vitest";
import { commitAll, EX, expectSame, newRepository } from "../repository.fixture.js";

const P = `PREFIX : <${EX}> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> `;
const names = async (result) => (await collect(await result)).map((row) => row.name.value).sort();

async function people() {
  const repository = await newRepository();
  await commitAll(repository, { add: ':ada :name "Ada" ; :age 36 . :bob :name "Bob" ; :age 7 .' });
  return repository;
}

describe("a view", () => {
  test("is saved with what it reads, listed, replaced only on demand, and deleted", async () => {
    const { views } = await people();
    const text = `${P}CONSTRUCT { ?s :label ?n } { ?s :name ?n ; :knows+ ?o . ?o :age ?a SERVICE <urn:x> { ?o ?p 1 } }`;
    await views.save("labels", { text, description: "Labels" });
    expect(await views.list()).toEqual([
      {
        name: "labels",
        kind: "construct",
        text,
        description: "Labels",
        parameters: [],
        constructPatterns: [[`${EX}label`]],
        modifyPatterns: [],
        wherePatterns: expect.arrayContaining([[`${EX}knows`, `${EX}name`], [`${EX}age`]]),
        predicates: ["age", "knows", "label", "name"].map((name) => EX + name),
        services: ["urn:x"],
      },
    ]);
    await expect(views.save("labels", { text: "ASK {}" })).rejects.toMatchObject({ code: "view-exists" });
    await views.save("labels", { text: "ASK {}" }, { force: true });
    await expect(views.get("label")).rejects.toMatchObject({ code: "unknown-view" });
    expect((await views.delete("labels")).kind).toBe("ask");
    expect(await views.list()).toEqual([]);
  });

  test.each([
    ["../up", { text: "ASK {}" }, "invalid-view"],
    ["v", { text: "" }, "invalid-view"],
    ["v", { text: "ASK { ?s ?p ?o }", parameters: [{ name: "x", type: "iri" }] }, "invalid-view"],
    ["v", { text: "ASK { ?s ?p ?o }", parameters: [{ name: "o", type: "number" }] }, "invalid-view"],
    ["v", { text: "ASK { BIND(1 AS ?o) }", parameters: [{ name: "o", type: "integer" }] }, "invalid-view"],
    ["v", { text: "ASK { ?s ?p ?o }", parameters: [{ name: "o", type: "date", default: "soon" }] }, "invalid-argument"],
  ])("%s %j is refused", async (name, definition, code) => {
    await expect((await newRepository()).views.save(name, definition)).rejects.toMatchObject({ code });
  });

  test("takes its arguments as terms of their types", async () => {
    const { views } = await people();
    await views.save("older", {
      text: `${P}SELECT ?name { ?who :name ?name ; :age ?age FILTER(?age > ?least) }`,
      parameters: [
        { name: "least", type: "integer", default: "18" },
        { name: "who", type: "term", optional: true },
        { name: "name", type: "string", optional: true },
      ],
    });
    const run = (given) => names(views.query("older", { arguments: given }));
    expect(await run({})).toEqual(["Ada"]);
    expect(await run({ least: "0" })).toEqual(["Ada", "Bob"]);
    expect(await run({ least: "0", who: ":bob" })).toEqual(["Bob"]);
    expect(await run({ least: "0", who: namedNode(`${EX}bob`) })).toEqual(["Bob"]);
    expect(await run({ name: '" } UNION { ?who :name ?name } #' })).toEqual([]);
    for (const given of [{ least: "0) || (true" }, { least: literal("0") }, { who: ":a :b" }, { lest: "1" }])
      await expect(run(given)).rejects.toMatchObject({ code: "invalid-argument" });
  });

  test("that is an update makes one commit, and needs its arguments", async () => {
    const repository = await people();
    await repository.views.save("rename", {
      text: `${P}DELETE { ?who :name ?old } INSERT { ?who :name ?new } WHERE { ?who :name ?old }`,
      parameters: [
        { name: "who", type: "iri" },
        { name: "new", type: "string" },
      ],
    });
    const { views } = repository;
    await expect(views.update("rename", { arguments: { new: "X" } })).rejects.toThrow("needs a value for who");
    await expect(views.query("rename")).rejects.toMatchObject({ code: "wrong-form" });
    await views.update("rename", { arguments: { who: `${EX}bob`, new: 'R "B"' } });
    expectSame(await repository.statements(), ':ada :name "Ada" ; :age 36 . :bob :name "R \\"B\\"" ; :age 7 .');
  });
});

describe("a table", () => {
  const text = `${P}CONSTRUCT { ?who :name ?full_name ; :age ?years ; :row ?ROWNUM }
    WHERE { BIND(IRI(CONCAT("${EX}", ?id)) AS ?who) BIND(xsd:integer(?age) AS ?years) FILTER(?id != "skip") }`;
  const expected = ':a :name "Zoë, A;B" ; :age 36 ; :row 1 . :b :name "Bob" ; :row 2 .';
  const plain = 'id,full name,age\na,"Zoë, A;B",36\nb,Bob,\nskip,S,1\n';

  async function importing(csv, options = {}, view = text) {
    const repository = await newRepository();
    await repository.views.save("people", { text: view });
    await repository.views.importTable("people", csv, options);
    return repository;
  }

  test.each([
    ["plain", plain],
    ["with a byte-order mark and CRLF", Buffer.from(`\uFEFF${plain.replaceAll("\n", "\r\n")}`)],
    ["in UTF-16, with tabs", Buffer.from("\uFEFFid\tfull name\tage\na\tZoë, A;B\t36\nb\tBob\t\n", "utf16le")],
    ["with semicolons and empty rows", ';;\nid;full name;age\n\na;"Zoë, A;B";36\n;;\nb;Bob;\n;;\n'],
    ["with a sep line", 'sep=;\nid;full name;age\na;"Zoë, A;B";36\nb;Bob\n'],
    [
      "with a title, capitals and spare columns",
      'People, 2026,,,\n ID ,Full Name,Age,,\na, "Zoë, A;B", 36,,\nb,Bob,,,',
    ],
  ])("%s gives the same one commit", async (_, csv) => {
    const repository = await importing(csv);
    expectSame(await repository.statements(), expected);
    expect(await repository.log()).toHaveLength(1);
  });

  test.each([
    ["id,full name,age\na,Doe, Jane,36\n", /^2: the row has 4 cells/],
    ['id,full name,age\na,"Jane,36\n', /never closed/],
    ["id,name,age\na,Jane,36\n", /no column gives \?full_name/],
    ["id,id,full name,age\na,b,Jane,36\n", /two columns give \?id/],
    ["\n", /is empty/],
    [Buffer.from("id,full name,age\na,Zoë,3\n", "latin1"), /not valid UTF-8/],
  ])("%j is refused", async (csv, message) => {
    await expect(importing(csv)).rejects.toThrow(message);
  });

  test("can lack a header, go to a graph, and use TARQL's functions", async () => {
    const view = `${P}CONSTRUCT { ?s :v ?b } { BIND(<http://tarql.github.io/tarql#expandPrefixedName>(?a) AS ?s) }`;
    const repository = await importing(":x;1\n:y;2\n", { header: false, graph: `${EX}g` }, view);
    expectSame(await repository.statements(), ':g { :x :v "1" . :y :v "2" }');
  });

  test("joins with the data, updates it, and changes nothing the second time", async () => {
    const repository = await people();
    const view = `${P}CONSTRUCT { ?who :age ?n ; :seen [ :by ?name ] } { ?who :name ?name BIND(xsd:integer(?age) AS ?n) }`;
    await repository.views.save("ages", { text: view });
    const run = () => repository.views.importTable("ages", "name,age\nBob,8\nNobody,1\n", { action: "update" });
    await run();
    expectSame(
      await repository.statements(),
      ':ada :name "Ada" ; :age 36 . :bob :name "Bob" ; :age 8 ; :seen [ :by "Bob" ] .',
    );
    expect((await run()).changed).toBe(false);
  });
});
