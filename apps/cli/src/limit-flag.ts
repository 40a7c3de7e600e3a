import type { Limits } from "@quadlog/server";
import { InvalidArgumentError } from "commander";
import { size, time, wholeNumber } from "./flag-values.js";

const PARSERS: Record<keyof Limits, (value: string) => number> = {
  bodySize: size,
  queryLength: size,
  queryTimeout: time,
  idleTimeout: time,
  transactionTimeout: time,
  queueTimeout: time,
  transactions: wholeNumber,
  readThreads: wholeNumber,
  writeThreads: wholeNumber,
  queueLength: wholeNumber,
  openRepositories: wholeNumber,
};

/** The server's limits, by their names on the command line. */
export const LIMITS = new Map(
  (Object.keys(PARSERS) as (keyof Limits)[]).map((key) => [key.replace(/[A-Z]/g, "-$&").toLowerCase(), key]),
);

/** Parses one more `--limit NAME=VALUE`. */
export function limit(text: string, earlier: Partial<Limits> = {}): Partial<Limits> {
  const [, name = "", given = ""] = /^([^=]*)=(.*)$/s.exec(text) ?? [];
  const key = LIMITS.get(name);
  if (!key) throw new InvalidArgumentError(`Write NAME=VALUE, where NAME is one of ${[...LIMITS.keys()].join(", ")}.`);
  const value = PARSERS[key](given);
  if (value === 0) throw new InvalidArgumentError("It must be above 0.");
  return { ...earlier, [key]: value };
}
