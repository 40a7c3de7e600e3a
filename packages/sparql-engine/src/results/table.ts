import { type AskResult, type Prefixes, type SelectResult, termToTurtle } from "@quadlog/rdf-core";
import { printable } from "@quadlog/rdf-core/internal";

/** The widths of the columns come from this many rows, so that the rest can stream. */
const MEASURED_ROWS = 1000;
/** A longer cell is written in full, and pushes the rest of its own row aside. */
const WIDEST_COLUMN = 80;

const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}]/gu;
const widthOf = (text: string) =>
  (/^[ -~]*$/.test(text) ? text : [...text.replace(WIDE, "  ").replace(/\p{M}/gu, "")]).length;

/** Also escapes the marks that reorder or break a line, with which a cell could pass for another. */
const safe = (text: string) =>
  printable(text).replace(
    /[\t\n\u2028-\u202e\u2066-\u2069]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`,
  );

/** Aligned columns of terms in Turtle, for people. */
export async function* writeTable(result: SelectResult | AskResult, prefixes?: Prefixes): AsyncGenerator<string> {
  if (result.kind === "ask") return yield `${result.value}\n`;
  const head = result.variables.map(safe);
  const widths = head.map(widthOf);
  const line = (cells: readonly string[]) =>
    `${cells
      .map((cell, at) => cell + " ".repeat(Math.max(0, (widths[at] ?? 0) - widthOf(cell))))
      .join("  ")
      .trimEnd()}\n`;
  const measured: string[][] = [];
  const start = () => [head, widths.map((width) => "-".repeat(width)), ...measured].map(line).join("");
  let count = 0;
  for await (const solution of result) {
    const cells = result.variables.map((name) => (solution[name] ? safe(termToTurtle(solution[name], prefixes)) : ""));
    if (++count > MEASURED_ROWS) {
      yield line(cells);
      continue;
    }
    measured.push(cells);
    for (const [at, cell] of cells.entries())
      widths[at] = Math.max(widths[at] ?? 0, Math.min(widthOf(cell), WIDEST_COLUMN));
    if (count === MEASURED_ROWS) yield start();
  }
  if (count < MEASURED_ROWS) yield start();
  yield `(${count} ${count === 1 ? "row" : "rows"})\n`;
}
