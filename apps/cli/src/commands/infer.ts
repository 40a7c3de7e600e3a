import { pathToFileURL } from "node:url";
import { type Dataset, write } from "@quadlog/rdf-core";
import type { Repository } from "@quadlog/repository";
import { type Command, Option } from "commander";
import { runCommit, withCommitOptions } from "../committing.js";
import { rdfFormat, repeated, time } from "../flag-values.js";
import { type InputFlags, readText, withTextOptions } from "../input-files.js";
import { open } from "../open.js";
import { graphOf, sourceGraphOf } from "../resource-argument.js";
import { counted, note, print, safeOnTerminal } from "../terminal/output.js";
import { examples, wrongUsage } from "../usage.js";

interface Flags extends InputFlags {
  readonly print?: boolean;
  readonly format?: string;
  readonly at?: string;
  readonly graph?: string;
  readonly from?: string[];
  readonly timeout?: number;
}

export function addInfer(program: Command): void {
  const printing = new Option("--print", "print the conclusions, and commit nothing");
  const command = program
    .command("infer")
    .description("commit or print what follows from N3 rules")
    .argument("<rules>", "an N3 file, or - for stdin")
    .option("--graph <graph>", "where the conclusions go: an IRI, or a name from the manifest")
    .option("--from <graph>", "let the rules see this graph (repeatable; default: all)", repeated)
    .option("--timeout <time>", "stop after this long (default: 30s)", time)
    .addOption(printing.conflicts(["graph", "message", "author", "expect", "dryRun", "json"]))
    .option(
      "--format <format>",
      "with --print: an RDF format (default: turtle); n3 also shows what is not RDF",
      rdfFormat,
    )
    .option("--at <rev>", "with --print: at this revision");
  withCommitOptions(withTextOptions(command))
    .addHelpText("after", examples("infer rules.n3 --print", "infer rules.n3 --graph http://example.org/inferred"))
    .action(infer);
}

async function infer(path: string, flags: Flags, command: Command): Promise<void> {
  if (!flags.print && (flags.format ?? flags.at) !== undefined)
    wrongUsage(command, "--format and --at go with --print");
  const { format = "turtle", timeout, at } = flags;
  const [file, url] = path === "-" ? ["<stdin>"] : [path, pathToFileURL(path).href];
  async function reasoning(repository: Repository) {
    const from = flags.from && (await Promise.all(flags.from.map((graph) => sourceGraphOf(graph, repository, at))));
    return { file, base: flags.base ?? url, from, timeout };
  }

  if (!flags.print) {
    return runCommit(command, [path], async (repository, options) => {
      const graph = await graphOf(flags.graph, repository);
      const rules = await readText(path, flags, options.signal);
      const result = await repository.infer(rules, { ...options, ...(await reasoning(repository)), graph });
      noteLeftOut(result.notRdf);
      return result;
    });
  }
  await using repository = await open(command);
  const rules = await readText(path, flags);
  const { statements, notRdf } = await repository.conclusions(rules, { ...(await reasoning(repository)), at });
  if (format === "n3") statements.addAll(notRdf);
  else noteLeftOut(notRdf);
  const prefixes = { ...(await repository.prefixes()), ...statements.prefixes };
  await print(safeOnTerminal(write(statements, { format, prefixes })));
}

function noteLeftOut({ size }: Dataset): void {
  if (size > 0) note(`Left out ${counted(size, "statement")} that RDF cannot hold: see them with --print --format n3.`);
}
