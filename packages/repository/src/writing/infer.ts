import type { CommitResult } from "@quadlog/commit-processor";
import { Dataset, type GraphName, type QuadSource } from "@quadlog/rdf-core";
import type { Conclusions } from "@quadlog/rules";
import type { Core } from "../core.js";
import { type RevisionName, snapshotAt } from "../history/revisions.js";
import type { GraphReference } from "../opening/graph-names.js";
import { requireText } from "../require-text.js";
import { type CommitOptions, commit } from "./commit.js";

export interface ReasoningOptions {
  /** The graphs whose merged triples the rules see. All data graphs by default. */
  readonly from?: readonly GraphReference[];
  /** In milliseconds, 30,000 by default. */
  readonly timeout?: number;
  /** The name of the rules' document, for errors. */
  readonly file?: string;
  readonly base?: string;
  readonly signal?: AbortSignal;
}

export interface InferOptions extends ReasoningOptions, Omit<CommitOptions, "allGraphs" | "allowEmpty" | "prefixes"> {}

export interface ConclusionsOptions extends ReasoningOptions {
  readonly at?: RevisionName;
}

export interface InferResult extends CommitResult, Pick<Conclusions, "notRdf"> {}

export async function infer(core: Core, text: string, options: InferOptions): Promise<InferResult> {
  const reason = await reasoner(core, text, options);
  const { conclusionsChange } = await import("@quadlog/rules");
  const graph = core.graphs.storedName(options.graph ?? core.graphs.target ?? "default");
  let notRdf = new Dataset();
  const result = await commit(
    core,
    async (snapshot) => {
      const found = await reason(snapshot);
      notRdf = found.notRdf;
      return conclusionsChange(found.statements, snapshot, { graph });
    },
    options,
  );
  return { ...result, notRdf };
}

export async function conclusions(core: Core, text: string, options: ConclusionsOptions): Promise<Conclusions> {
  const reason = await reasoner(core, text, options);
  await using snapshot = await snapshotAt(core.store, options.at);
  return await reason(snapshot);
}

/** Reads the rules at once, so that a fault in them is found before any lock is taken. */
async function reasoner(
  { graphs }: Core,
  text: string,
  { file, base, timeout, signal, ...options }: ReasoningOptions,
): Promise<(data: QuadSource) => Promise<Conclusions>> {
  requireText(text, "rules");
  const { Rules } = await import("@quadlog/rules");
  const rules = Rules.parse(text, { file, base });
  const from =
    options.from?.map((graph) => graphs.storedName(graph)) ?? ((graph: GraphName) => !graphs.isSystem(graph));
  return (data) => rules.infer(data, { from, timeout, signal });
}
