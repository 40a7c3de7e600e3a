import { resolve } from "node:path";
import { printable } from "@quadlog/rdf-core/internal";
import type { InitOptions } from "@quadlog/repository";
import type { Command } from "commander";
import { startFolder } from "../open.js";
import { print, printJson } from "../terminal/output.js";
import { examples } from "../usage.js";

export function addInit(program: Command): void {
  program
    .command("init")
    .description("make a repository")
    .argument("[dir]", "its folder, which is made if need be", ".")
    .option("--store <kind>", "embedded (the default), sparql, or a vendor such as virtuoso or fuseki")
    .option("--endpoint <url>", "the address of a remote store")
    .option("--class <class>", "revisioned (the default), without-history, snapshot, view, text or text-view")
    .option("--source <dir>", "the repository that the data comes from, relative to the new one")
    .option("--view <name>", "the source's view that gives the data")
    .option("--json", "print { folder }")
    .addHelpText("after", examples("init vocabulary", "init --store virtuoso --endpoint http://localhost:8890/sparql"))
    .action(async (dir: string, { json, ...flags }: InitOptions & { json?: boolean }, command: Command) => {
      const { initRepository, openRepository } = await import("@quadlog/repository");
      const folder = resolve(startFolder(command), dir);
      await initRepository(folder, flags);
      // Opening makes the embedded store's file. A remote store is first reached by `setup`.
      if (flags.endpoint === undefined) await (await openRepository(folder)).close();
      if (json) return await printJson({ folder });
      await print(`Made a repository in ${printable(folder)}\n`);
      if (flags.endpoint !== undefined)
        await print("Next, quadlog setup checks the store and records the data that it holds.\n");
    });
}
