import { defaultGraph, QuadlogError } from "@quadlog/rdf-core";
import type { Command } from "commander";
import { type EndpointFlags, endpointClient, withEndpointOptions } from "../endpoint.js";
import { wholeNumber } from "../flag-values.js";
import { type InputFlags, readInput, refuseStdinTwice, withInputOptions } from "../input-files.js";
import { counted, print, printJson } from "../terminal/output.js";
import { progress } from "../terminal/progress.js";
import { examples, wrongUsage } from "../usage.js";

interface Flags extends EndpointFlags, InputFlags {
  readonly graph?: string;
  readonly overwrite?: boolean;
  readonly allowEmpty?: boolean;
  readonly batchSize?: number;
  readonly json?: boolean;
}

export function addLoad(program: Command): void {
  const command = program
    .command("load")
    .description("send files to a SPARQL store, with no repository and no history")
    .argument("<files...>", "- is stdin, and .gz files are read as they are")
    .requiredOption("--endpoint <url>", "the store's update endpoint; with --store, its query endpoint")
    .option("--graph-store <url>", "its Graph Store endpoint, which is faster than updates")
    .option("--graph <iri>", "where triples go (default: the default graph); quads keep their own graph")
    .option("--overwrite", "first empty the graphs that get statements")
    .option("--allow-empty", "with --overwrite, let files with no statements empty the graph")
    .option("--batch-size <n>", "statements in a request (default: 50000 by graph store, else 1000)", wholeNumber)
    .option("--json", "print { statements, requests }");
  withEndpointOptions(withInputOptions(command))
    .addHelpText(
      "after",
      examples(
        "load people.ttl --endpoint https://example.org/update --graph https://example.org/people --overwrite",
        "load dump.nq.gz --store fuseki --endpoint http://localhost:3030/people",
      ),
    )
    .action(load);
}

async function load(paths: string[], flags: Flags, command: Command): Promise<void> {
  const { graph, overwrite, batchSize } = flags;
  refuseStdinTwice(command, paths);
  if (batchSize === 0) wrongUsage(command, "--batch-size must be at least 1");
  const client = await endpointClient(flags);
  const [{ loadStatements }, { stage }] = await Promise.all([
    import("@quadlog/sparql-client"),
    import("@quadlog/commit-processor"),
  ]);

  // All is read before anything is sent, so that a mistake late in a file cannot leave a graph half overwritten.
  const statements = await stage(paths.map((path) => readInput(path, flags)));
  if (statements.size === 0 && overwrite && !flags.allowEmpty) {
    throw new QuadlogError("empty-load", "there are no statements to load, and overwriting would empty the graph", {
      hint: "If that is meant, say so with --allow-empty.",
    });
  }
  if (flags.store?.toLowerCase() === "virtuoso" && graph === undefined && statements.sizeOf(defaultGraph()) > 0) {
    wrongUsage(command, "Virtuoso has no default graph, so triples need --graph");
  }
  const show = progress("loading");
  const done = await loadStatements(client, statements, {
    graph,
    overwrite,
    batchSize,
    onProgress: (step) => show(step.statements, statements.size),
  });
  await (flags.json ? printJson(done) : print(`Loaded ${counted(done.statements, "statement")}.\n`));
}
