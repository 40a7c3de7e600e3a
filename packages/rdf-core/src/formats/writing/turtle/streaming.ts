import type { Quad } from "../../../model/terms.js";
import { chunksOf } from "../chunks.js";
import type { QuadIterable } from "../options.js";
import type { TurtleDocument } from "./document.js";

/** Writes statements as they come, joining neighbours that share a graph, a subject or a predicate. */
export async function* streamTurtle(
  statements: QuadIterable,
  document: TurtleDocument,
  check: (statement: Quad) => void,
): AsyncGenerator<string> {
  const joiner = new Joiner(document);
  const textOf = (statement: Quad) => {
    check(statement);
    return joiner.next(statement);
  };
  const opening = document.baseDescription.map(textOf).join("");
  const chunks = chunksOf(statements, textOf);
  try {
    // Looking two chunks ahead lets a short document declare only the prefixes that it uses.
    const first = opening + ((await chunks.next()).value ?? "");
    const second = await chunks.next();
    if (second.done) return yield* document.around(first ? [first + joiner.end()] : []);
    async function* rest(): AsyncGenerator<string> {
      yield* chunks;
      yield joiner.end();
    }
    yield* document.around([first, second.value], rest());
  } finally {
    await chunks.return(undefined);
  }
}

class Joiner {
  #last: Quad | undefined;

  constructor(private readonly document: TurtleDocument) {}

  /** The end of the last statement, and this one without its end. */
  next(statement: Quad): string {
    const { layout, terms } = this.document;
    const { subject, predicate, object, graph } = statement;
    const last = this.#last;
    const level = graph.termType === "DefaultGraph" ? 0 : 1;
    const sameGraph = last?.graph.equals(graph);
    let text: string;
    if (sameGraph && last?.subject.equals(subject)) {
      if (!layout.singleTripleLines && last.predicate.equals(predicate)) {
        return `,\n${layout.start(level + 2)}${terms.term(object)}`;
      }
      text = ` ;\n${layout.start(level + 1, { kind: "triple", quad: statement })}`;
    } else {
      text = sameGraph ? " .\n\n" : last ? `${this.end()}\n` : "";
      if (!sameGraph && level > 0) text += `${layout.start(0, { kind: "graph", graph })}${terms.term(graph)} {\n`;
      text += layout.start(level, { kind: "description", subject, graph }) + terms.term(subject);
      text += layout.singleTripleLines ? `\n${layout.start(level + 1, { kind: "triple", quad: statement })}` : " ";
    }
    this.#last = statement;
    return `${text}${terms.predicate(predicate)} ${terms.term(object)}`;
  }

  end(): string {
    const graph = this.#last?.graph;
    if (!graph || graph.termType === "DefaultGraph") return " .\n";
    return ` .\n${this.document.layout.start(0, { kind: "closing", closes: "graph", graph })}}\n`;
  }
}
