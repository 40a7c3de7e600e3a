import { expect, it } from "vitest";
import { toSse } from "../index.js";
import { parseQuery } from "./parse.js";
import { filled, shapeOf } from "./query-shape.js";
import { parseQueryOnce } from "./recent-queries.js";

it.each([
  "SELECT * { <IRI> ?p ?o . ?o ?q <IRI>, <urn:x> }",
  "SELECT * { <IRI> <urn:p>+ ?o VALUES ?o { <IRI> } FILTER(?o IN (<IRI>, 1)) }",
  'SELECT * { ?s ?p "{ <IRI> }" }',
  'SELECT * { ?s ?p "1"^^<IRI> }',
  "SELECT * { ?s ?p ?o # { <IRI> .\n }",
  "SELECT * { ?s ?p <<( ?a ?b <IRI> )>> . << <IRI> ?c ?d >> ?e <IRI> }",
  "CONSTRUCT { <IRI> ?p ?o } WHERE { <IRI> ?p ?o }",
  "BASE <http://example.org/> SELECT * { <IRI/../b> ?p <IRI> }",
  "SELECT * { <urn:quadlog:slot:0> ?p <IRI> }",
])("gives each variant of %j its own meaning", (template) => {
  for (const iri of ["http://example.org/a#b", "http://www.w3.org/2001/XMLSchema#integer"]) {
    const text = template.replaceAll("IRI", iri);
    expect(toSse(parseQueryOnce(text, {}))).toBe(toSse(parseQuery(text)));
  }
});

it("reuses the parsed shape where the IRIs are plain terms, and not where one is text or a datatype", () => {
  const reuses = (text) => {
    const { shape, iris } = shapeOf(text);
    return iris.length > 0 && filled(parseQuery(shape), iris) !== undefined;
  };
  expect(reuses("SELECT * { <urn:a> ?p <urn:b> }")).toBe(true);
  expect(reuses("CONSTRUCT { <urn:a> ?p ?o } { ?s ?p <<( ?a ?b ?c )>>, <urn:b> }")).toBe(true);
  expect(reuses('SELECT * { ?s ?p "{ <urn:a> }" }')).toBe(false);
  expect(reuses('SELECT * { ?s ?p "1"^^<urn:a> }')).toBe(false);
});

it("places an error in the user's own text", () => {
  expect(() => parseQueryOnce("SELECT * { <urn:a> ?p ?o ?? }", {})).toThrow(/1:26/);
});
