import {
  formatError,
  formatOfFile,
  isQuadlogError,
  namedNode,
  type Prefixes,
  QuadlogError,
  termFault,
  type WriteOptions,
} from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import { readTextFile } from "@quadlog/rdf-core/node";
import { type Command, InvalidArgumentError, Option } from "commander";
import { converted } from "../converting.js";
import { formatNames, rdfFormat, wholeNumber } from "../flag-values.js";
import { type InputFlags, readText, withInputOptions } from "../input-files.js";
import { refuseUnknownExtension, writeOutput } from "../output-file.js";
import { counted, note, print } from "../terminal/output.js";
import { examples, wrongUsage } from "../usage.js";

type WriterFlags = Pick<
  WriteOptions,
  "streaming" | "canonical" | "form" | "directiveStyle" | "indentWidth" | "maxNesting"
>;

interface Flags extends InputFlags, WriterFlags {
  readonly format?: string;
  readonly output?: string;
  readonly check?: boolean;
  readonly prefix?: Prefixes;
  readonly keepLabels?: boolean;
  readonly context?: string;
  readonly frame?: string;
}

export function addConvert(program: Command): void {
  const convert = program
    .command("convert")
    .description("write a file in another format, or tidy it in its own (comments are not kept)")
    .argument("<files...>", "an RDF file, or - for stdin; with --check, any number of files")
    .option("--format <format>", `${formatNames()} (default: by --output's extension, else the file's own)`, rdfFormat)
    .option("-o, --output <file>", "write to this file, which may be the input, and not to stdout")
    .addOption(new Option("--check", "write nothing, and fail if converting would change a file").conflicts("output"));
  withInputOptions(convert)
    .option("--prefix <label=iri>", "use this prefix too (repeatable)", prefix)
    .option("--streaming", "write in constant memory, in the file's order and with no nesting")
    .option("--keep-labels", "write each blank node by its own label")
    .addOption(new Option("--canonical", "write canonical N-Quads (RDFC-1.0)").conflicts(["streaming", "keepLabels"]))
    .option("--indent-width <n>", "spaces for each level", wholeNumber)
    .option("--max-nesting <n>", "how deep blank nodes nest (default: 8)", wholeNumber)
    .addOption(new Option("--directive-style <style>", "@prefix or PREFIX").choices(["turtle", "sparql"]))
    .addOption(
      new Option("--form <form>", "the form of JSON-LD").choices(["compacted", "expanded", "flattened", "framed"]),
    )
    .option("--context <file>", "compact JSON-LD with this context (default: made from the prefixes)")
    .option("--frame <file>", "frame JSON-LD with this frame")
    .addHelpText(
      "after",
      examples("convert terms.owl --format turtle", "convert terms.ttl -o terms.ttl", "convert --check *.ttl"),
    )
    .action(async (files: [string, ...string[]], flags: Flags, command: Command) => {
      if (files.length > 1 && !flags.check) wrongUsage(command, "several files need --check");
      if (flags.check && files.includes("-")) wrongUsage(command, "--check needs files, not stdin");
      try {
        const options = await writeOptions(flags, command);
        if (flags.check) return await checkFormatting(files, flags, options);
        if (options.format === undefined && flags.output !== files[0]) refuseUnknownExtension(command, flags.output);
        await writeOutput(flags.output, converted(files[0], flags, options));
      } catch (error) {
        if (isQuadlogError(error, "invalid-option")) wrongUsage(command, formatError(error));
        throw error;
      }
    });
}

function prefix(value: string, earlier: Prefixes = {}): Prefixes {
  const [, label, iri = ""] = /^((?:\p{L}(?:[\p{L}\d_.-]*[\p{L}\d_-])?)?):?=(.*)$/u.exec(value) ?? [];
  if (label !== undefined && !termFault(namedNode(iri))) return { ...earlier, [label]: iri };
  throw new InvalidArgumentError("It must look like ex=https://example.org/.");
}

async function writeOptions(flags: Flags, command: Command): Promise<WriteOptions> {
  const { streaming, canonical, form, directiveStyle, indentWidth, maxNesting } = flags;
  const forJsonLd = (form ?? flags.context ?? flags.frame) !== undefined;
  const format =
    flags.format ?? formatOfFile(flags.output ?? "")?.name ?? (canonical ? "nquads" : forJsonLd ? "jsonld" : undefined);
  if (forJsonLd && format !== "jsonld") wrongUsage(command, "--form, --context and --frame are for JSON-LD");
  const [context, frame] = [await readJson(flags.context), await readJson(flags.frame)];
  const labels = flags.keepLabels ? "keep" : undefined;
  const layout = { directiveStyle, indentWidth, maxNesting };
  return { format, prefixes: flags.prefix, streaming, canonical, labels, form, context, frame, ...layout };
}

async function readJson(file: string | undefined): Promise<object | undefined> {
  if (file === undefined) return undefined;
  const text = await readTextFile(file);
  try {
    const value: unknown = JSON.parse(text);
    if (typeof value === "object" && value !== null) return value;
    throw new Error("it holds no object");
  } catch (cause) {
    throw new QuadlogError("syntax", `this is not a JSON-LD document: ${messageOf(cause)}`, {
      position: { file },
      cause,
    });
  }
}

async function checkFormatting(files: readonly string[], flags: Flags, options: WriteOptions): Promise<void> {
  const faults: string[] = [];
  for (const file of files) {
    try {
      let wanted = "";
      for await (const chunk of converted(file, flags, options)) wanted += chunk;
      const line = firstDifferentLine(await readText(file, flags), wanted);
      if (line !== undefined) faults.push(`${file}:${line}`);
    } catch (error) {
      if (!isQuadlogError(error) || error.code === "invalid-option") throw error;
      note(`error: ${formatError(error)}`);
      faults.push(file);
    }
  }
  if (faults.length === 0) return print(`${counted(files.length, "file")} checked: nothing to change.\n`);
  throw new QuadlogError("not-formatted", `${faults.length} of ${counted(files.length, "file")} not formatted`, {
    details: faults,
    hint: "Run quadlog convert FILE -o FILE with the same options. It does not keep comments.",
  });
}

function firstDifferentLine(text: string, wanted: string): number | undefined {
  if (text === wanted) return undefined;
  let [at, line] = [0, 1];
  while (text[at] === wanted[at]) if (text[at++] === "\n") line++;
  return line;
}
