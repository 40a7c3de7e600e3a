import { changesetFromRdf, type Statements } from "@quadlog/changeset";
import { type Prefixes, QuadlogError } from "@quadlog/rdf-core";
import type { UploadedDocument } from "../http/upload.js";
import type { JobAnswer, JobContext } from "./context.js";
import { readerOf, stageUpload } from "./documents.js";
import { existsAt, graphOf, type Target } from "./graph-store.js";
import { writing } from "./writing.js";

interface ChangesInput extends Target {
  readonly documents: readonly UploadedDocument[];
  /** For all the documents. Without it each part's name is its action, and a lone document is a changeset. */
  readonly action: string | undefined;
  readonly base: string;
}

const ACTIONS = ["add", "update", "replace", "remove", "sync"];

export async function postChanges(context: JobContext, input: ChangesInput): Promise<JobAnswer> {
  const { documents, base } = input;
  const { repository } = context;
  const graph = graphOf(context, input);
  const actionOf = ({ field }: UploadedDocument) => input.action ?? field;
  const [first] = documents;
  if (first && actionOf(first) === undefined) {
    const dataset = await readerOf(context, first, { base, labels: "keep" }).toDataset();
    if (dataset.size > 0 && Array.from(dataset).every(({ graph }) => graph.termType === "DefaultGraph")) {
      throw new QuadlogError("invalid-changeset", "the body is plain data, and nothing says what to do with it", {
        hint: `Give the parameter action: ${ACTIONS.join(", ")}.`,
      });
    }
    const changeset = changesetFromRdf(dataset);
    return writing(context, (options) => repository.commit(changeset, { ...options, graph }));
  }

  const stray = documents.find((document) => !ACTIONS.includes(actionOf(document) ?? ""));
  if (stray) {
    throw new QuadlogError("invalid-body", `the part ${JSON.stringify(stray.field)} does not name an action`, {
      hint: `Name each part one of ${ACTIONS.join(", ")}, or give the parameter action.`,
    });
  }
  const changes: Record<string, Statements> = {};
  const prefixes: Prefixes = {};
  for (const action of new Set(documents.map(actionOf))) {
    const own = documents.filter((document) => actionOf(document) === action);
    const staged = await stageUpload(context, own, { graph, base });
    changes[action as string] = staged.statements;
    Object.assign(prefixes, staged.prefixes);
  }
  return writing(context, (options) => repository.commit(changes, { ...options, graph, prefixes }));
}

interface PatchInput extends Target {
  readonly text: string;
  readonly format: string;
  readonly base: string | undefined;
  /** Whether the patch may change only its target graph. */
  readonly confined: boolean;
}

export function postPatch(
  context: JobContext,
  { text, format, base, confined, ...target }: PatchInput,
): Promise<JobAnswer> {
  const graph = graphOf(context, target);
  const mayWrite = confined && graph ? graph.equals.bind(graph) : undefined;
  return writing(
    context,
    (options) => context.repository.patch(text, { ...options, format, base, graph, mayWrite }),
    (head) => existsAt(context, graph, head),
  );
}

export function revert(context: JobContext, { revision }: { revision: string }): Promise<JobAnswer> {
  return writing(context, (options) => context.repository.revert(revision, options));
}
