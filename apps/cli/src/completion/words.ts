/** A quote may still be open, and a backslash may end the line. */
const PART = /'([^']*)'?|"((?:\\.|[^"])*)"?|\\(.?)/gs;
const WORD = /(?:'[^']*'?|"(?:\\.|[^"])*"?|\\.?|[^\s'"\\])+/gs;

/** The words of a line after its command, without their quoting. The last is the one being typed, and may be empty. */
export function wordsOf(line: string): string[] {
  // The mark for the cursor joins the last word, or is a word of its own after a space.
  const found = Array.from(line.replaceAll("\\\n", "").concat("\0").matchAll(WORD), ([word]) =>
    word
      .replace(PART, (_, single?: string, double?: string, escaped = "") =>
        double === undefined ? (single ?? escaped) : double.replace(/\\(["\\$`])/g, "$1"),
      )
      .replace("\0", ""),
  );
  return found.slice(found.findIndex((word) => !/^\w+=/.test(word)) + 1);
}
