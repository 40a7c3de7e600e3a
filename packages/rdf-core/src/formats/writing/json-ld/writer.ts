import { termToText } from "../../../model/term-text.js";
import type { Quad } from "../../../model/terms.js";
import { chunksOf, gather, joined } from "../chunks.js";
import type { QuadIterable, Writer, WriterOptions } from "../options.js";
import { Nesting } from "../outline/nesting.js";
import { Outline } from "../outline/outline.js";
import { cannotHold, countOption, invalidOption, requireQuad } from "../refusal.js";
import { type JsonObject, NodeObjects } from "./nodes.js";
import { Vocabulary } from "./vocabulary.js";

const FORMS = ["expanded", "compacted", "flattened", "framed"];

function check(statement: Quad): void {
  requireQuad(statement);
  if (statement.object.termType === "Quad") {
    throw cannotHold("JSON-LD", "triple terms", statement, "Write Turtle, TriG or N-Quads.");
  }
}

function formOf({ form, context, frame, streaming }: WriterOptions): string {
  const chosen = form ?? (frame ? "framed" : streaming && context === undefined ? "expanded" : "compacted");
  if (!FORMS.includes(chosen)) {
    throw invalidOption(`${JSON.stringify(form)} is not a form of JSON-LD`, `Use one of: ${FORMS.join(", ")}.`);
  }
  if (frame && chosen !== "framed") throw invalidOption(`the ${chosen} form of JSON-LD takes no frame`);
  if (context !== undefined && chosen === "expanded")
    throw invalidOption("the expanded form of JSON-LD takes no context");
  return chosen;
}

export const writeJsonLd: Writer = async function* (statements, options) {
  const form = formOf(options);
  const step = " ".repeat(countOption("indentWidth", options.indentWidth ?? 2, 10));
  if (form === "expanded" && options.streaming) return yield* stream(statements);

  const outline = new Outline(await gather(statements, check), options);
  const nesting = new Nesting(outline, options);
  const { context, frame } = options;
  const embed = form !== "flattened" && form !== "expanded" && !frame;
  if (form === "expanded") {
    yield* joined(arrayText(new NodeObjects({ nesting }).ofDataset(outline.graphs), step, ""));
  } else if (context === undefined && !frame) {
    const vocabulary = new Vocabulary(options, outline);
    const nodes = new NodeObjects({ vocabulary, nesting, embed }).ofDataset(outline.graphs);
    const [only] = nodes;
    if (embed && nodes.length === 1 && only && !("@graph" in only)) {
      yield JSON.stringify({ "@context": vocabulary.context(), ...only }, null, step);
    } else {
      yield `{\n${step}"@context": ${valueText(vocabulary.context(), step, step)},\n${step}"@graph": `;
      yield* joined(arrayText(nodes, step, step));
      yield "\n}";
    }
  } else {
    const nodes = new NodeObjects({ nesting, embed }).ofDataset(outline.graphs);
    const { compactWith, frameWith } = await import("./processor.js");
    const result = frame ? frameWith(nodes, frameFor(outline, options), options) : compactWith(nodes, context, options);
    yield JSON.stringify(await result, null, step);
  }
  yield "\n";
};

/** The caller's frame. One with no context gets the caller's context, or one made from the prefixes. */
function frameFor(outline: Outline, options: WriterOptions): object {
  const { frame = {}, context } = options;
  const named = outline.graphs.find(({ name }) => name.termType !== "DefaultGraph")?.descriptions[0]?.statements[0];
  if (named && !("@graph" in frame)) {
    const hint = "Such a frame merges all graphs. Give it a @graph, or frame one graph at a time.";
    throw cannotHold("JSON-LD framed without @graph", "named graphs", outline.original(named), hint);
  }
  if ("@context" in frame) return frame;
  if (context !== undefined) {
    return {
      "@context": typeof context === "object" && "@context" in context ? context["@context"] : context,
      ...frame,
    };
  }
  const vocabulary = new Vocabulary(options, outline);
  new NodeObjects({ vocabulary }).ofDataset(outline.graphs);
  return { "@context": vocabulary.context(), ...frame };
}

function valueText(value: object, step: string, margin: string): string {
  return JSON.stringify(value, null, step).replaceAll("\n", `\n${margin}`);
}

/** Node by node, since a whole document can be longer than a string may be. */
function* arrayText(nodes: readonly JsonObject[], step: string, margin: string): Generator<string> {
  const inner = margin + step;
  for (const [at, node] of nodes.entries()) yield `${at === 0 ? "[" : ","}\n${inner}${valueText(node, step, inner)}`;
  yield nodes.length === 0 ? "[]" : `\n${margin}]`;
}

/** A node object on a line of its own for each statement. JSON-LD merges those that share an `@id`. */
async function* stream(statements: QuadIterable): AsyncGenerator<string> {
  const nodes = new NodeObjects({});
  let before = "[";
  yield* chunksOf(statements, (statement) => {
    check(statement);
    const { subject, graph } = statement;
    const node = nodes.node({ subject, statements: [statement] });
    const name = graph.termType === "BlankNode" ? termToText(graph) : graph.value;
    const text = `${before}\n${JSON.stringify(name ? { "@id": name, "@graph": [node] } : node)}`;
    before = ",";
    return text;
  });
  yield before === "[" ? "[]\n" : "\n]\n";
}
