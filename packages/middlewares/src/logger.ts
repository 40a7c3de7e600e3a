import type { Statements } from "@quadlog/changeset";
import {
  COMMIT_STATES,
  type CommitContext,
  type CommitState,
  defineMiddleware,
  type Middleware,
  type MiddlewareDefinition,
} from "@quadlog/commit-processor";
import { gno, quadToText } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import type { Logger } from "pino";
import * as z from "zod/mini";

// Gno takes the levels of Erlang's logger, which are syslog's. The numbers place them among pino's own.
const LEVELS = { debug: 20, info: 30, notice: 35, warning: 40, error: 50, critical: 60, alert: 70, emergency: 80 };
const STATEMENTS_SHOWN = 100;

export type LogLevel = keyof typeof LEVELS;

export interface LoggerOptions {
  /** The level that the entries carry, `info` by default. */
  readonly level?: LogLevel;
  /** The states that get an entry, `initializing` and `completed` by default. */
  readonly states?: readonly (CommitState | "all" | "none")[];
  /** List the first 100 inserted and deleted statements. */
  readonly changes?: boolean;
  readonly metadata?: boolean;
  /** Takes one line of JSON for each entry. Standard error by default. */
  readonly destination?: { write(line: string): unknown };
}

/** Logs a commit's way through the states, and every attempt that ends with no commit. */
export function logger(options: LoggerOptions = {}): Middleware {
  const { level = "info", states = ["initializing", "completed"], destination = process.stderr } = options;
  const logged = new Set(states.includes("all") ? COMMIT_STATES : states);
  let log: Logger<LogLevel, true> | undefined;

  async function write(commit: CommitContext, text: string, fields: object): Promise<void> {
    log ??= await openLog(destination);
    const { state, attempt, dryRun, author, message, record } = commit;
    log[level]({ state, attempt, dryRun, author, message, id: record?.id, ordinal: record?.ordinal, ...fields }, text);
  }

  return {
    name: "the logger",
    async handleState(state, commit) {
      if (!logged.has(state)) return;
      const prepared = COMMIT_STATES.indexOf(state) >= COMMIT_STATES.indexOf("prepared");
      const { inserts, deletes } = prepared ? commit.allChanges : {};
      await write(commit, `commit ${state}`, {
        inserted: inserts?.size,
        deleted: deletes?.size,
        changes: options.changes && inserts && deletes ? { inserts: head(inserts), deletes: head(deletes) } : undefined,
        metadata: options.metadata ? commit.metadata.map(quadToText) : undefined,
      });
    },
    async rollback(commit) {
      if (states.every((state) => state === "none")) return;
      const errors = commit.errors.map(messageOf);
      await write(commit, errors.length > 0 ? "commit failed" : "no commit made", { errors });
    },
  };
}

async function openLog(destination: { write(line: string): unknown }): Promise<Logger<LogLevel, true>> {
  const { default: pino } = await import("pino");
  return pino<LogLevel, true>(
    {
      level: "debug",
      customLevels: LEVELS,
      useOnlyCustomLevels: true,
      base: null,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
    },
    destination,
  );
}

function head(statements: Statements): string[] {
  const lines: string[] = [];
  for (const statement of statements) if (lines.push(quadToText(statement)) === STATEMENTS_SHOWN) break;
  return lines;
}

const definition: MiddlewareDefinition = defineMiddleware({
  type: gno("CommitLogger").value,
  config: z.object({
    commitLogLevel: z.optional(z.enum(Object.keys(LEVELS) as LogLevel[])),
    commitLogStates: z.optional(z.array(z.enum([...COMMIT_STATES, "all", "none"]))),
    commitLogChanges: z.optional(z.boolean()),
    commitLogMetadata: z.optional(z.boolean()),
  }),
  create: (config) =>
    logger({
      level: config.commitLogLevel,
      states: config.commitLogStates,
      changes: config.commitLogChanges,
      metadata: config.commitLogMetadata,
    }),
});

export default definition;
