import { QuadlogError } from "@quadlog/rdf-core";
import { printable } from "@quadlog/rdf-core/internal";

/** Asks before something that cannot be undone. With nobody at a terminal to answer, it fails. */
export async function confirm(consequence: string): Promise<boolean> {
  if (!process.stdin.isTTY) {
    throw new QuadlogError("confirmation-needed", consequence, {
      hint: "To go ahead, add --yes. Nothing was changed.",
    });
  }
  const { createInterface } = await import("node:readline");
  process.stderr.write(printable(`${consequence.replace(/^./, (first) => first.toUpperCase())}. Go ahead? [y/N] `));
  const lines = createInterface({ input: process.stdin, terminal: false });
  try {
    for await (const answer of lines) return /^y(?:es)?$/i.test(answer.trim());
    return false;
  } finally {
    lines.close();
  }
}
