import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { isQuadlogError, type Prefixes, type Term } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import type { Command } from "commander";
import { repeated, time } from "./flag-values.js";
import { readText, withTextOptions } from "./input-files.js";
import { wrongUsage } from "./usage.js";

export interface RequestFlags {
  readonly file?: string;
  readonly base?: string;
  readonly encoding?: string;
  readonly bind?: readonly string[];
  /** In milliseconds. */
  readonly timeout?: number;
}

/** Adds what `query` and `update` share: where the text comes from, its bindings and its time limit. */
export function withRequestOptions(command: Command, noun: string): Command {
  return withTextOptions(command)
    .argument("[text]", `the ${noun}, or - to read it from stdin`)
    .option("-f, --file <file>", `read the ${noun} from a file`)
    .option("--bind <name=term>", `give a variable a value, written as in SPARQL (repeatable)`, repeated)
    .option("--timeout <time>", "stop after this long", time);
}

/** The text of the request, with its name for errors and its base. */
export async function readRequest(argument: string | undefined, command: Command) {
  const flags = command.opts<RequestFlags>();
  if ((argument === undefined) === (flags.file === undefined)) wrongUsage(command, "give either the text or -f FILE");
  if (argument !== undefined && !argument.includes("{") && argument !== "-" && existsSync(argument))
    wrongUsage(command, `to read ${argument} as a file, put -f before it`);
  const path = argument === "-" ? argument : flags.file;
  const file = path === "-" ? undefined : path;
  const text = path === undefined ? (argument as string) : await readText(path, flags);
  return { text, file, base: flags.base ?? (file && pathToFileURL(file).href), timeout: flags.timeout };
}

const VARIABLE = /[?$]([\p{L}\p{M}\p{N}\p{Pc}\p{So}·]+)/gu;

/** The values of `--bind`. Each must be exactly one term, so none can add to the request. */
export async function readBindings(command: Command, text: string, prefixes: Prefixes): Promise<Record<string, Term>> {
  const { bind = [], base } = command.opts<RequestFlags>();
  const { parseTerm } = await import("@quadlog/sparql-engine");
  const variables = new Set(Array.from(text.matchAll(VARIABLE), ([, name]) => name));
  const entries = bind.map((binding) => {
    const [, name, value = ""] = /^[?$]?([^=]+)=(.*)$/s.exec(binding) ?? [];
    if (name === undefined) wrongUsage(command, `--bind takes NAME=TERM, not ${JSON.stringify(binding)}`);
    // A mistyped name would leave its variable free, to match everything.
    if (!variables.has(name)) wrongUsage(command, `--bind ${name}: the text has no variable ?${name}`);
    try {
      return [name, parseTerm(value, { prefixes, base })] as const;
    } catch (error) {
      const reason = isQuadlogError(error, "invalid-term") ? error.hint : "";
      return wrongUsage(command, `--bind ${name}: ${messageOf(error)}. ${reason}`);
    }
  });
  return Object.fromEntries(entries);
}
