import { formatOfFile } from "@quadlog/rdf-core";
import type { Command } from "commander";
import { formatNames, rdfFormat } from "../flag-values.js";
import { open } from "../open.js";
import { refuseUnknownExtension, writeOutput } from "../output-file.js";
import { sourceGraphOf } from "../resource-argument.js";
import { examples } from "../usage.js";

interface Flags {
  readonly at?: string;
  readonly graph?: string;
  readonly format?: string;
  readonly output?: string;
  readonly streaming?: boolean;
}

export function addExport(program: Command): void {
  program
    .command("export")
    .description("write the data of any revision, in a stable order")
    .option("--at <rev>", "at this revision")
    .option("--graph <graph>", "only this graph: an IRI, a name from the manifest, or default")
    .option(
      "--format <format>",
      `${formatNames()} (default: by --output's extension, else trig, which is Turtle if there is no named graph)`,
      rdfFormat,
    )
    .option("-o, --output <file>", "write to this file, whole or not at all, and not to stdout")
    .option("--streaming", "write in constant memory, with no nesting (default: above 200,000 statements)")
    .option("--no-streaming", "arrange the data in memory, however big it is")
    .addHelpText("after", examples("export > now.ttl", "export --at v1.0 -o v1.nq.gz"))
    .action(async ({ at, streaming, output, ...flags }: Flags, command: Command) => {
      if (flags.format === undefined) refuseUnknownExtension(command, output);
      await using repository = await open(command);
      const format = flags.format ?? formatOfFile(output ?? "")?.name;
      const graph = flags.graph === undefined ? undefined : await sourceGraphOf(flags.graph, repository, at);
      await writeOutput(output, repository.export({ at, graph, format, streaming }));
    });
}
