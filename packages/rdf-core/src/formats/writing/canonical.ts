import { canonize } from "rdf-canonize";
import { groupByBlankNodes } from "../../blank-nodes/groups.js";
import { mapBlankNodes } from "../../blank-nodes/occurrences.js";
import { QuadlogError } from "../../error.js";
import { Dataset } from "../../model/dataset.js";
import { blankNode, dataFactory, type Quad } from "../../model/terms.js";
import { gather } from "./chunks.js";
import type { QuadIterable } from "./options.js";
import { cannotHold } from "./refusal.js";

const FORMAT = "canonical N-Quads (RDFC-1.0)";
const HINT = "RDFC-1.0 is defined for RDF 1.1. Turtle and TriG give stable bytes for RDF 1.2 too.";

/** Steps of the search among nodes that look alike. Each copies its group's labels, so large groups get fewer. */
const WORK_LIMIT = 5_000_000;
const MOST_STEPS = 100_000;

/** https://www.w3.org/TR/rdf-canon/ */
export async function canonicalNQuads(statements: QuadIterable, check: (statement: Quad) => void): Promise<string> {
  const all = await gather(statements, (statement) => {
    check(statement);
    const { object } = statement;
    if (object.termType === "Quad") throw cannotHold(FORMAT, "triple terms", statement, HINT);
    if (object.termType === "Literal" && object.direction) throw cannotHold(FORMAT, "base directions", statement, HINT);
  });
  // The library takes a label that starts with "c14n" for one of its own, and keeps it.
  const dataset = Array.from(new Dataset(all), (statement) =>
    mapBlankNodes(dataFactory.fromQuad(statement), ({ value }) => blankNode(`n${value}`)),
  );
  const { groups } = groupByBlankNodes(dataset);
  const largest = groups.reduce((most, group) => Math.max(most, group.length), 1);
  const steps = Math.min(MOST_STEPS + 10 * dataset.length, Math.ceil(WORK_LIMIT / largest));
  try {
    return await canonize(dataset, { algorithm: "RDFC-1.0", maxDeepIterations: steps });
  } catch (cause) {
    if (!(cause instanceof RangeError) && !/deep iterations/i.test(String(cause))) throw cause;
    throw new QuadlogError("matching-limit", `too many blank nodes look alike for ${FORMAT}`, {
      hint: "Turtle and TriG give stable bytes for lists and trees of any size.",
      cause,
    });
  }
}
