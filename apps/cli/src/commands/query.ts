import { Dataset, defaultPrefixes, findFormat, type Prefixes, QuadlogError, type QueryResult } from "@quadlog/rdf-core";
import type { Explanation, QueryOptions } from "@quadlog/sparql-engine";
import { type Command, Option } from "commander";
import { type EndpointFlags, endpointClient, withEndpointOptions, withPrologue } from "../endpoint.js";
import { fetcher } from "../fetcher.js";
import { repeated } from "../flag-values.js";
import { type InputFlags, inputFormatOption, readInput, refuseStdinTwice } from "../input-files.js";
import { open } from "../open.js";
import { type RequestFlags, readBindings, readRequest, withRequestOptions } from "../sparql-request.js";
import { print, printJson, safeOnTerminal } from "../terminal/output.js";
import { examples, wrongUsage } from "../usage.js";

interface Flags extends RequestFlags, InputFlags, Partial<EndpointFlags> {
  readonly raw?: boolean;
  readonly at?: string;
  readonly data?: readonly string[];
  readonly format?: string;
  readonly json?: boolean;
  readonly explain?: boolean;
}

/** What a query is put to. */
interface Target extends AsyncDisposable {
  readonly prefixes: Prefixes;
  query(text: string, options: QueryOptions): Promise<QueryResult>;
  explain(text: string, options: QueryOptions): Promise<Explanation>;
}

const FORMATS = "table, json, xml, csv, tsv, spreadsheet (CSV in which no text is a formula), or an RDF format";

export function addQuery(program: Command): void {
  withEndpointOptions(withRequestOptions(program.command("query"), "query"))
    .description("run a SPARQL query at any revision")
    .option("--at <rev>", "at this revision")
    .addOption(
      new Option("--data <file>", "query RDF files, with no repository (repeatable)")
        .argParser(repeated)
        .conflicts("at"),
    )
    .addOption(
      new Option("--endpoint <url>", "query a SPARQL endpoint, with no repository").conflicts([
        "at",
        "data",
        "bind",
        "explain",
      ]),
    )
    .option("--raw", "with --endpoint: send the text unchecked, for the store's own prefixes and syntax")
    .addOption(inputFormatOption())
    .option("--format <format>", `${FORMATS} (default: table, or turtle for a graph)`)
    .addOption(new Option("--json", "the same as --format json").conflicts("format"))
    .option("--explain", "run the query, and show its plan in place of its answer")
    .option("--allow-fetch", "let SERVICE ask other endpoints, and JSON-LD load its contexts")
    .addHelpText("after", "\nThe prefixes of the data, and well-known ones, need no PREFIX line.")
    .addHelpText(
      "after",
      examples(
        "query 'SELECT ?class { ?class a rdfs:Class }' --at v1.0",
        `query -f people.rq --bind 'name="Ada"' --format csv`,
        "query 'SELECT ?message FROM <urn:quadlog:graph:history> { ?commit ql:message ?message }'",
        "query --data people.ttl 'DESCRIBE ex:ada'",
      ),
    )
    .action(async (argument: string | undefined, flags: Flags, command: Command) => {
      const { resultFormats, writeResult } = await import("@quadlog/sparql-engine/results");
      const format = flags.json ? "json" : flags.format;
      if (format !== undefined && !findFormat(format) && !resultFormats.some(({ name }) => name === format)) {
        wrongUsage(command, `--format takes ${FORMATS}`);
      }
      refuseStdinTwice(command, [argument ?? flags.file ?? "", ...(flags.data ?? [])]);
      if (flags.endpoint === undefined && (flags.raw || flags.store))
        wrongUsage(command, "--raw and --store go with --endpoint");
      if (flags.data === undefined && flags.inputFormat) wrongUsage(command, "--input-format goes with --data");
      const { text, ...request } = await readRequest(argument, command);
      await using target = await targetOf(command, flags);
      const bindings = await readBindings(command, text, target.prefixes);
      const options = { ...request, prefixes: target.prefixes, bindings, fetcher: fetcher(flags) };
      if (flags.explain) {
        const { text: tree, plan, milliseconds } = await target.explain(text, options);
        return format === "json"
          ? printJson({ plan, text: tree, milliseconds })
          : print(`${tree}(${milliseconds.toFixed(1)} ms)\n`);
      }
      // Parsed here as well, for the prefixes that the query itself declares.
      const { prefixes } = flags.raw ? target : (await import("@quadlog/sparql-engine")).parseQuery(text, options);
      await print(safeOnTerminal(writeResult(await target.query(text, options), { format, prefixes })));
    });
}

function targetOf(command: Command, flags: Flags): Promise<Target> {
  const { endpoint, data } = flags;
  if (endpoint !== undefined) return endpointTarget({ ...flags, endpoint });
  return data ? filesTarget(data, flags) : repositoryTarget(command, flags);
}

async function endpointTarget(flags: Flags & EndpointFlags): Promise<Target> {
  const client = await endpointClient(flags);
  return {
    prefixes: defaultPrefixes,
    // Unless --raw is given, the engine's parser has checked the text.
    query: (text, { timeout }) =>
      client.query(flags.raw ? text : withPrologue(text, flags.base), { timeout, raw: true }),
    explain: () => Promise.reject(new QuadlogError("unsupported-operation", "an endpoint does not show its plans")),
    [Symbol.asyncDispose]: async () => {},
  };
}

async function repositoryTarget(command: Command, { at }: Flags): Promise<Target> {
  const repository = await open(command);
  return {
    prefixes: await repository.prefixes(),
    query: (text, options) => repository.query(text, { ...options, at }),
    explain: (text, options) => repository.explain(text, { ...options, at }),
    [Symbol.asyncDispose]: () => repository.close(),
  };
}

async function filesTarget(paths: readonly string[], flags: Flags): Promise<Target> {
  const dataset = new Dataset([], { prefixes: defaultPrefixes });
  for (const path of paths) {
    const document = readInput(path, flags);
    for await (const statement of document) dataset.add(statement);
    Object.assign(dataset.prefixes, document.prefixes);
  }
  const { query, explain } = await import("@quadlog/sparql-engine");
  return {
    prefixes: dataset.prefixes,
    query: (text, options) => query(dataset, text, options),
    explain: (text, options) => explain(dataset, text, options),
    [Symbol.asyncDispose]: async () => {},
  };
}
