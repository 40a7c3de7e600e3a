import { relative } from "node:path";
import { printable } from "@quadlog/rdf-core/internal";
import type { Repository } from "@quadlog/repository";
import type { Command } from "commander";
import { graphTree, treeLines } from "../graph-tree.js";
import { open } from "../open.js";
import { commitLine } from "../show-commit.js";
import { counted, print, printJson } from "../terminal/output.js";
import { examples } from "../usage.js";

const SETUP_STATES = {
  current: "the store has this repository manifest",
  outdated: "the store has another repository manifest; quadlog setup updates it",
  missing: "the store has no repository manifest; quadlog setup writes it",
};

export function addStatus(program: Command): void {
  program
    .command("status")
    .description("show the head, the resolved configuration and the graph tree")
    .option("--json", "print { folder, head, statements, graphs, configuration, setup, tree }")
    .addHelpText("after", examples("status", "-C vocabulary status --env prod --json"))
    .action(async ({ json }: { json?: boolean }, command: Command) => {
      await using repository = await open(command);
      await using snapshot = await repository.snapshot();
      const { folder, manifest } = repository;
      const [{ commit }, sizes, tags, setup] = [
        await repository.revision(snapshot.ordinal),
        await snapshot.graphs(),
        await repository.tags(),
        await repository.setupState(),
      ];
      const data = sizes.filter(({ name }) => (manifest.graph(name)?.kind ?? "data") === "data");
      const statements = data.reduce((sum, { size }) => sum + size, 0);
      const [configuration, tree] = [configurationOf(manifest), graphTree(manifest, sizes)];
      if (json) {
        const { commitToJson } = await import("@quadlog/repository");
        const { graphToJson } = await import("@quadlog/repository/internal");
        const graphs = data.map(({ name, size }) => ({ graph: graphToJson(name), size }));
        const head = commit ? commitToJson(commit, tags) : null;
        return await printJson({ folder, head, statements, graphs, configuration, setup, tree });
      }
      const { env, files, store, onNoChange, middlewares } = configuration;
      await print([
        row("Repository:", folder),
        `Head:        ${commit ? commitLine(commit, tags) : "no commits yet\n"}`,
        row("Data:", counted(statements, "statement")),
        row("Environment:", env),
        row("Manifest:", files.map((file) => relative(folder, file)).join(", ")),
        row("Setup:", SETUP_STATES[setup]),
        row("Store:", componentLine(store)),
        row("No change:", onNoChange),
        ...(middlewares.length > 0 ? middlewares.map(componentLine) : ["none"]).map((line, at) =>
          row(at === 0 ? "Middlewares:" : "", line),
        ),
        "\n",
        ...Array.from(treeLines(tree), printable),
      ]);
    });
}

type Component = Repository["manifest"]["service"]["store"];

/** A secret turns into the name of its variable when it is written as JSON. */
function configurationOf({ env, base, files, service: { store, commitOperation } }: Repository["manifest"]) {
  const plain = ({ type, module, properties }: Component) => ({ type, module: module ?? null, properties });
  const { onNoChange = "skip", middlewares } = commitOperation;
  return { env, base, files, store: plain(store), onNoChange, middlewares: middlewares.map(plain) };
}

function componentLine({ type, module, properties }: ReturnType<typeof configurationOf>["store"]): string {
  const settings = Object.entries({ ...(module ? { module } : {}), ...properties });
  return [`<${type}>`, ...settings.map(([name, value]) => `${name}=${JSON.stringify(value)}`)].join(" ");
}

function row(label: string, text: string): string {
  return `${label.padEnd(13)}${printable(text)}\n`;
}
