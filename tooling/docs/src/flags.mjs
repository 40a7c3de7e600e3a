import { spawnSync } from "node:child_process";
import { QUADLOG } from "./shell.mjs";

const helps = new Map();

function helpOf(...command) {
  const key = command.join();
  if (!helps.has(key)) helps.set(key, String(spawnSync(process.execPath, [QUADLOG, ...command, "--help"]).stdout));
  return helps.get(key);
}

/** The commands and flags that the help lacks, of those that a page names in prose or in a block that does not run. */
export function unknownFlags({ path, prose, blocks }) {
  const spans = Array.from(prose.matchAll(/`([^`]+)`/g), ([, code]) => code)
    // That is a line of hashed text.
    .filter((code) => !code.startsWith("quadlog checkpoint"));
  const scripts = blocks.filter(({ language, noRun }) => noRun && ["sh", "console"].includes(language));
  const code = [...spans, ...scripts.map(({ body }) => body.replaceAll("\\\n", ""))].join("\n");
  return Array.from(code.matchAll(/(?:^|[$|&] )quadlog (?:-C \S+ )?([a-z]+)([^|#&\n]*)/gm)).flatMap(
    ([, name, rest]) => {
      if (!new RegExp(`^ +${name}\\b`, "m").test(helpOf())) return [`${path}: quadlog ${name}`];
      return (rest.match(/--[a-z][a-z-]*/g) ?? [])
        .filter((flag) => !new RegExp(`${flag}(?![a-z-])`).test(helpOf(name) + helpOf()))
        .map((flag) => `${path}: quadlog ${name} ${flag}`);
    },
  );
}
