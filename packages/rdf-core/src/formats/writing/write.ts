import { QuadlogError } from "../../error.js";
import type { DatasetOptions } from "../../model/dataset.js";
import { termFault } from "../../model/term-fault.js";
import { namedNode } from "../../model/terms.js";
import { requireFormat } from "../registry.js";
import { evenChunks } from "./chunks.js";
import { defaultPrefixes } from "./default-prefixes.js";
import type { QuadIterable, WriteOptions, WriterOptions } from "./options.js";
import { invalidOption } from "./refusal.js";

/** A document, in chunks of tens of kilobytes. What the format cannot hold is an error: nothing is dropped. */
export async function* write(statements: QuadIterable, options: WriteOptions = {}): AsyncIterable<string> {
  const { name, loadWriter } = requireFormat(options.format ?? "trig");
  if (!loadWriter) throw new QuadlogError("unsupported-format", `the format ${name} can be read, but not written`);
  if (options.canonical && name !== "nquads" && name !== "ntriples") {
    throw invalidOption(`${name} has no canonical form`, "Write canonical N-Quads or N-Triples.");
  }
  const own = statements as DatasetOptions;
  const prefixes = options.prefixes ?? (Object.keys(own.prefixes ?? {}).length > 0 ? own.prefixes : undefined);
  const base = options.base === null ? undefined : (options.base ?? own.base);
  const fault = base === undefined ? undefined : termFault(namedNode(base));
  if (fault) throw invalidOption(`the base cannot be used: ${fault}`);
  const settled: WriterOptions = { ...options, prefixes: prefixes ?? defaultPrefixes, base };
  yield* evenChunks((await loadWriter())(statements, settled));
}

/** A whole document as one string. */
export async function serialize(statements: QuadIterable, options: WriteOptions = {}): Promise<string> {
  let text = "";
  for await (const chunk of write(statements, options)) text += chunk;
  return text;
}
