import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

const FENCE = /^```(.*)\n([\s\S]*?)^```$/gm;
/** A command ends at a line break that is outside quotes and not after a backslash or a pipe. */
const COMMAND = /^\$ ((?: #[^\n'"]*$|'[^']*'|"(?:\\.|[^"\\])*"|\\.|\|\n|[^\n'"\\])*)\n/gms;

function markdownIn(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    if (/^(\.|node_modules$|dist$|src$|CHANGELOG|api$)/.test(entry.name)) return [];
    const path = folder ? `${folder}/${entry.name}` : entry.name;
    if (entry.isDirectory()) return markdownIn(path);
    return /(?<!\.api)\.md$/.test(path) ? [path] : [];
  });
}

export const readPages = () => markdownIn("").map((path) => pageOf(path, readFileSync(join(ROOT, path), "utf8")));

/** A page with its fenced blocks, and its `prose`: the text without them. */
export function pageOf(path, text) {
  const blocks = Array.from(text.matchAll(FENCE), ({ 1: info, 2: body, index }) => {
    const [language, ...marks] = info.split(" ");
    return {
      language,
      body,
      offset: index + info.length + 4,
      place: `${path}:${text.slice(0, index).split("\n").length}`,
      title: /title="(.+)"/.exec(info)?.[1],
      isManifest: marks.includes("manifest"),
      noRun: marks.includes("no-run"),
    };
  });
  return { path, text, blocks, prose: text.replace(FENCE, "") };
}

/** The commands of a `console` block, each with the output that is shown and that text's offset in the page. */
export function commandsOf({ body, offset }) {
  const matches = [...body.matchAll(COMMAND)];
  return matches.map(({ 0: whole, 1: command, index }, at) => ({
    command,
    shown: { body: body.slice(index + whole.length, matches[at + 1]?.index), offset: offset + index + whole.length },
  }));
}

export const isProgram = ({ language }) => language === "js" || language === "ts";

export const MANIFEST_PREFIXES = `PREFIX dcatr: <https://w3id.org/dcatr#>
PREFIX gno: <https://w3id.org/gno#>
PREFIX gnoa: <https://w3id.org/gno/store/adapter/>
PREFIX ql: <urn:quadlog:vocab:>
`;
