import {
  defaultPrefixes,
  type Prefixes,
  type Quad,
  quadFromKey,
  type TurtleLine,
  termToTurtle,
  write,
} from "@quadlog/rdf-core";
import type { EffectiveChangeset } from "./effective-changeset.js";
import { RDF_FORM_PREFIXES, writeRdfForm } from "./rdf-form.js";
import { type ToRdfPatchOptions, toRdfPatch } from "./rdf-patch/to-rdf-patch.js";

export const CHANGE_FORMATS = ["turtle", "stat", "patch", "changeset"] as const;
export type ChangeFormat = (typeof CHANGE_FORMATS)[number];

export interface RenderOptions {
  /** `turtle` by default. */
  readonly format?: ChangeFormat;
  readonly prefixes?: Prefixes;
  /** The headers of a `patch`. */
  readonly headers?: ToRdfPatchOptions["headers"];
}

/** Beyond this many statements, text is written as it comes and not arranged first. */
const ARRANGED = 50_000;

/**
 * A change as text, in pieces: `turtle` has `+` or `-` before each statement, `stat` counts them by graph,
 * `patch` is RDF Patch, and `changeset` is the TriG that `changesetFromRdf` reads.
 */
export async function* renderChanges(
  changeset: EffectiveChangeset,
  options: RenderOptions = {},
): AsyncIterable<string> {
  const { format = "turtle", prefixes = defaultPrefixes, headers } = options;
  const streaming = changeset.inserts.size + changeset.deletes.size > ARRANGED;
  const trig = { format: "trig", labels: "keep", annotations: false, streaming } as const;
  switch (format) {
    case "turtle":
      if (changeset.isEmpty) return;
      return yield* write(inOrder(changeset), { ...trig, prefixes, linePrefix: (line) => signOf(line, changeset) });
    case "stat":
      return yield* statLines(changeset, prefixes);
    case "patch":
      return yield* toRdfPatch(changeset, { headers });
    case "changeset":
      return yield* write(writeRdfForm(changeset), { ...trig, prefixes: { ...prefixes, ...RDF_FORM_PREFIXES } });
  }
}

function* inOrder({ inserts, deletes }: EffectiveChangeset): Generator<Quad, void> {
  for (const key of inserts.union(deletes).keys()) yield quadFromKey(key);
}

function signOf(line: TurtleLine, { inserts }: EffectiveChangeset): string {
  if (line.kind !== "triple") return "  ";
  return inserts.has(line.quad) ? "+ " : "- ";
}

function* statLines(changeset: EffectiveChangeset, prefixes: Prefixes): Generator<string, void> {
  const { inserts, deletes } = changeset;
  const rows = changeset.graphs().map((graph) => ({
    name: graph.termType === "DefaultGraph" ? "default graph" : termToTurtle(graph, prefixes),
    counts: `+${inserts.sizeOf(graph)} -${deletes.sizeOf(graph)}`,
  }));
  const width = rows.reduce((widest, { name }) => Math.max(widest, name.length), 0);
  for (const { name, counts } of rows) yield ` ${name.padEnd(width)} | ${counts}\n`;
  yield `${inserts.size} inserted, ${deletes.size} deleted\n`;
}
