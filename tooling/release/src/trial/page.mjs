// What a user's page does with the three packages that run in a browser. It is bundled in their project.
import { Changeset, makeEffective } from "@quadlog/changeset";
import { isomorphic, parse, read, serialize } from "@quadlog/rdf-core";
import { SparqlClient, sparql } from "@quadlog/sparql-client";

async function useThem() {
  const data = parse('<urn:ada> <http://example.org/name> "A." ; <http://example.org/knows> [] .');
  const roundTrips = [];
  for (const format of ["turtle", "nquads", "jsonld", "rdfxml"]) {
    const statements = [];
    for await (const batch of read(await serialize(data, { format }), { format }).batches()) statements.push(...batch);
    if (isomorphic(data, statements)) roundTrips.push(format);
  }

  const change = await makeEffective(Changeset.from({ update: '<urn:ada> <http://example.org/name> "Ada" .' }), data);

  const client = new SparqlClient(new URL("/sparql", location.href).href);
  await client.insertData([...change.inserts]);
  const subjects = [];
  for (const tableFormat of ["json", "xml"]) {
    const rows = await client.select(sparql`SELECT ?who { ?who ?p ${"Ada"} }`, { tableFormat });
    for await (const { who } of rows) subjects.push(who.value);
  }
  return { roundTrips, overwritten: change.overwrite.size, subjects };
}

globalThis.outcome = useThem();
