import { type Quad, quadToText } from "@quadlog/rdf-core";
import type { Statements } from "./statements/statements.js";

interface ListOptions {
  /** What each line starts with. */
  readonly label?: string;
  readonly limit?: number;
  /** How many there are, where the statements given are only the first ones. */
  readonly count?: number;
}

/** The first few statements, as lines for an error's details, and how many more there are. */
export function listStatements(
  statements: readonly Quad[] | Statements,
  { label, limit = 20, count = "size" in statements ? statements.size : statements.length }: ListOptions = {},
): string[] {
  const lines: string[] = [];
  for (const statement of statements) if (lines.push(lineOf(statement)) === limit) break;
  if (count > lines.length) lines.push(`and ${count - lines.length} more`);
  return label ? lines.map((line) => `${label} ${line}`) : lines;
}

function lineOf(statement: Quad): string {
  let depth = 0;
  for (let term: Quad["object"] = statement; term.termType === "Quad" && depth < 1000; term = term.object) depth++;
  return depth < 1000 ? quadToText(statement) : "a statement that nests too deep to show";
}
