import { basename } from "node:path";
import {
  type Diagnostic,
  type DocumentReader,
  decodeText,
  formatError,
  namedNode,
  type ReadOptions,
  termFault,
} from "@quadlog/rdf-core";
import { printable } from "@quadlog/rdf-core/internal";
import { readFile, readTextFile } from "@quadlog/rdf-core/node";
import { type Command, InvalidArgumentError, Option } from "commander";
import { contextLoader } from "./fetcher.js";
import { rdfFormat } from "./flag-values.js";
import { note } from "./terminal/output.js";
import { progress } from "./terminal/progress.js";
import { wrongUsage } from "./usage.js";

export interface InputFlags {
  readonly base?: string;
  readonly inputFormat?: string;
  readonly encoding?: string;
  readonly allowFetch?: boolean;
}

const encodingHint = "Save the file as UTF-8, or name its encoding, as in --encoding windows-1252.";

/** Adds the options of every command that reads files. `defaultBase` says what stands in for `--base`. */
export function withTextOptions(command: Command, defaultBase = "the file's URL"): Command {
  return command
    .option("--base <iri>", `resolve relative IRIs against this (default: ${defaultBase})`, absoluteIri)
    .option("--encoding <name>", "the encoding of files that are not UTF-8 and do not mark theirs", knownEncoding);
}

export function inputFormatOption(): Option {
  const meaning = "the RDF files' format (default: by extension, then by content)";
  return new Option("--input-format <format>", meaning).argParser(rdfFormat);
}

/** Adds the options of the commands that read RDF files. */
export function withInputOptions(command: Command): Command {
  return withTextOptions(command)
    .addOption(inputFormatOption())
    .option("--allow-fetch", "let JSON-LD load its contexts from URLs and other files");
}

function absoluteIri(text: string): string {
  if (termFault(namedNode(text))) throw new InvalidArgumentError("It must be a full IRI, with no spaces.");
  return text;
}

function knownEncoding(encoding: string): string {
  try {
    decodeText(Uint8Array.of(0xef, 0xbb, 0xbf), { encoding });
    return encoding;
  } catch {
    throw new InvalidArgumentError("Use a name such as utf-16le, windows-1252, iso-8859-2 or shift_jis.");
  }
}

/** A file, or stdin for `-`, read as the options say and with a progress bar. */
export function readInput(path: string, flags: InputFlags, options: ReadOptions = {}): DocumentReader {
  const { base, inputFormat: format, encoding } = flags;
  const onProgress = progress(`reading ${path === "-" ? "stdin" : printable(basename(path))}`);
  const reading = { base, format, encoding, encodingHint, loadContext: contextLoader(flags) };
  return readFile(path, { ...reading, onProgress, onDiagnostic: noteLoss, ...options });
}

/** Tells of what is in the file and not in its statements. The other warnings are for `check`. */
function noteLoss({ severity, error }: Diagnostic): void {
  if (severity === "error") note(`skipped: ${formatError(error)}`);
  else if (error.code.startsWith("ignored-")) note(`warning: ${formatError(error)}`);
}

/** The text of a query, a patch or rules, from a file or, for `-`, stdin. */
export function readText(path: string, { encoding }: InputFlags, signal?: AbortSignal): Promise<string> {
  return readTextFile(path, { encoding, encodingHint, signal });
}

export function refuseStdinTwice(command: Command, paths: readonly string[]): void {
  if (paths.filter((path) => path === "-").length > 1) wrongUsage(command, "stdin (-) can be read only once");
}
