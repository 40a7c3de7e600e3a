/** Output without what differs between runs: ids, times and the labels of blank nodes. */
export function comparable(output) {
  return output
    .replace(/\b(?:[0-9a-f]{64}\b|[0-9a-f]{12}\b)/g, "ID")
    .replace(/\d{4}-\d\d-\d\d(?:T[\d:.]+Z|(?= {2}))/g, "TIME")
    .replace(/_:b\w{12,}/g, "_:LABEL")
    .replace(/[ \t\r]+$/gm, "")
    .trimEnd();
}

/** Whether a page shows this output. `…` stands for text within a line or the rest of an id, and alone for any lines. */
export function isShownBy(shown, output) {
  const lines = comparable(shown.replace(/\b[0-9a-f]{4,}…/g, "ID"))
    .replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
    .split("\n")
    .map((line) => (line.trim() === "…" ? "(?:.*\\n)*" : `${line.replaceAll("…", ".*")}\\n`));
  return new RegExp(`^${lines.join("")}$`).test(`${comparable(output)}\n`);
}
