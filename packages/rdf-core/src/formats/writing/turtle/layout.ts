import type { TurtleLine, TurtleOptions } from "../options.js";
import { countOption } from "../refusal.js";

const MAX_SPACES = 100;

/** How lines start: the caller's prefix, the margin, and the indentation. */
export class Layout {
  readonly singleTripleLines: boolean;
  readonly margin: string;
  readonly #step: string;
  readonly #linePrefix: TurtleOptions["linePrefix"];

  constructor({ indent = 0, indentWidth = 4, linePrefix, singleTripleLines = false }: TurtleOptions) {
    this.singleTripleLines = singleTripleLines || linePrefix !== undefined;
    this.margin = " ".repeat(countOption("indent", indent, MAX_SPACES));
    this.#step = " ".repeat(countOption("indentWidth", indentWidth, MAX_SPACES));
    this.#linePrefix = linePrefix;
  }

  start(level: number, line?: TurtleLine): string {
    return ((line && this.#linePrefix?.(line)) ?? "") + this.margin + this.#step.repeat(level);
  }
}
