import { EffectiveChangeset } from "@quadlog/changeset";
import { defaultGraph, type GraphName, type QuadSource } from "@quadlog/rdf-core";
import { SourceText } from "@quadlog/rdf-core/internal";
import { Execution } from "./apply/execution.js";
import { WorkingGraph } from "./apply/working-graph.js";
import { parseStatements } from "./syntax/parse.js";

export interface LdPatchOptions {
  /** The graph to patch. The default graph by default. */
  readonly graph?: GraphName;
  /** What relative IRIs are resolved against. The target graph's IRI by default. */
  readonly base?: string;
  /** The patch's name, for errors. */
  readonly file?: string;
}

/** Gives the exact change that a patch makes to the data, which it only reads, or fails with `patch-failed`. */
export type LdPatch = (data: QuadSource) => Promise<EffectiveChangeset>;

/** Reads an LD Patch (https://www.w3.org/TR/ldpatch/). What is wrong whatever the data fails here, with `syntax`. */
export function parseLdPatch(text: string, { graph = defaultGraph(), base, file }: LdPatchOptions = {}): LdPatch {
  const targetIri = graph.termType === "NamedNode" ? graph.value : undefined;
  const statements = parseStatements(new SourceText(text, file), base ?? targetIri);
  return async (data) => {
    const target = new WorkingGraph(data, graph);
    const execution = new Execution(target);
    for (const statement of statements) await execution.run(statement);
    return EffectiveChangeset.from({ add: target.inserted, remove: target.deleted });
  };
}
