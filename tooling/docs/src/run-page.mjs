import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { isShownBy } from "./output.mjs";
import { commandsOf, isProgram, MANIFEST_PREFIXES, ROOT } from "./pages.mjs";
import { Shell } from "./shell.mjs";
import { TSC } from "./type-check.mjs";

export const runs = (block) =>
  !block.noRun && Boolean(block.language === "console" || block.title || block.isManifest || isProgram(block));

/** Runs a page's blocks. Gives each step that failed or printed something else: `{ place, command, shown, output }`. */
export async function runPage({ path, blocks }) {
  const shell = new Shell(/^examples\/.+\/README/.test(path) ? join(ROOT, dirname(path)) : undefined);
  const faults = [];

  async function step({ place }, command, shown = { body: "" }, mayFail = false) {
    const result = await shell.run(command, shown.body);
    const isSilentFailure = result.status !== 0 && !mayFail && !/^error:/m.test(result.output);
    const output = isSilentFailure ? `${result.output}[exit ${result.status}]\n` : result.output;
    if (isSilentFailure || !isShownBy(shown.body, output)) faults.push({ place, command, shown, output });
  }

  for (const [at, block] of blocks.entries()) {
    if (!runs(block)) continue;
    if (block.title) await shell.write(block.title, block.body);
    else if (block.isManifest) {
      if (!existsSync(join(shell.folder, "manifest"))) await step(block, "quadlog init >/dev/null");
      await shell.write("manifest/service.local.ttl", MANIFEST_PREFIXES + block.body);
      await step(block, "quadlog setup >/dev/null");
    } else if (isProgram(block)) {
      await shell.write(`.example.m${block.language}`, block.body);
      // Node 20 has neither types nor `await using`.
      if (block.language === "ts") await step(block, `node "${TSC}" --noCheck --target es2023 .example.mts`);
      await step(block, "node .example.mjs", blocks[at + 1]?.language === "output" ? blocks[at + 1] : undefined);
    } else {
      const commands = commandsOf(block);
      for (const [index, { command, shown }] of commands.entries()) {
        await step(block, command, shown, commands[index + 1]?.command === "echo $?");
      }
    }
  }
  return faults;
}

/** The page's text, with the real output wherever another is shown. */
export function corrected(text, faults) {
  return faults.reduceRight((page, { shown: { body, offset }, output }) => {
    if (offset === undefined) return page;
    const lines = output.replace(/[ \t\r]+$/gm, "").trimEnd();
    return page.slice(0, offset) + (lines && `${lines}\n`) + page.slice(offset + body.length);
  }, text);
}
