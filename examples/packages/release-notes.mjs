// node release-notes.mjs OLD NEW: says what changed between two releases of a vocabulary, and fails if a term is gone.
import { diff, renderChanges } from "@quadlog/changeset";
import { termToTurtle } from "@quadlog/rdf-core";
import { readFile } from "@quadlog/rdf-core/node";
import { query } from "@quadlog/sparql-engine";

const [before, after] = await Promise.all(process.argv.slice(2).map((file) => readFile(file).toDataset()));
const { prefixes } = after;

for await (const text of renderChanges(diff(before, after), { prefixes })) process.stdout.write(text);

for await (const { term } of await query(before, "SELECT DISTINCT ?term { ?term a ?type FILTER isIRI(?term) }")) {
  if (after.match(term).size > 0) continue;
  console.log(`\nBreaking: ${termToTurtle(term, prefixes)} is gone. Deprecate it instead.`);
  process.exitCode = 1;
}
