import type { AskResult, SelectResult, Solution } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import type { Reply } from "../http/reply.js";
import type { TableFormat } from "../options.js";
import { jsonParser } from "./json.js";
import { bodyOf, formatOf, TABLE_TYPES } from "./media-types.js";
import { readOnce } from "./read-once.js";
import { csvParser, tsvParser } from "./separated-values.js";
import type { Table, TableParser } from "./table-parser.js";

async function parserFor(format: TableFormat, table: Table): Promise<TableParser> {
  if (format === "xml") return (await import("./xml.js")).xmlParser(table);
  return { json: jsonParser, csv: csvParser, tsv: tsvParser }[format](table);
}

/** Fills `table`, and pauses after each chunk. */
async function* fill(table: Table, reply: Reply, asked: TableFormat | undefined): AsyncGenerator<void, void> {
  const parser = await parserFor(await formatOf(reply, TABLE_TYPES, asked), table);
  const parsing = <Result>(step: () => Result): Result => {
    try {
      return step();
    } catch (cause) {
      throw reply.invalid(messageOf(cause), cause);
    }
  };
  for await (const chunk of bodyOf(reply)) yield parsing(() => parser.write(chunk));
  if (!parsing(() => parser.end(reply.isFramed))) throw reply.cutOff();
}

export async function readSelect(reply: Reply, asked: TableFormat | undefined): Promise<SelectResult> {
  const table: Table = { rows: [] };
  const steps = fill(table, reply, asked);
  while (!table.variables && !(await steps.next()).done);
  if (!table.variables || table.boolean !== undefined) {
    await steps.return();
    throw reply.invalid("it is not a table");
  }
  async function* rows(): AsyncGenerator<Solution, void> {
    try {
      do yield* table.rows.splice(0);
      while (!(await steps.next()).done);
      yield* table.rows;
    } finally {
      await steps.return();
    }
  }
  return { kind: "select", variables: table.variables, ...readOnce(rows()) };
}

const TRUTH: Record<string, boolean> = { true: true, 1: true, false: false, 0: false };

export async function readAsk(reply: Reply, asked: TableFormat | undefined): Promise<AskResult> {
  const table: Table = { rows: [] };
  for await (const _ of fill(table, reply, asked)) if (table.rows.length > 1) break;
  const value = table.boolean ?? truthOf(table);
  if (typeof value !== "boolean") throw reply.invalid("it is neither true nor false");
  return { kind: "ask", value };
}

/** CSV and TSV have no form for a boolean, and Virtuoso answers with a table in every format. */
function truthOf({ variables = [], rows }: Table): boolean | undefined {
  const [name] = variables;
  if (name === undefined || variables.length > 1 || rows.length > 1) return undefined;
  if (rows[0]) return TRUTH[rows[0][name]?.value ?? ""];
  return name === "__ASK_RETVAL" || name === "bool" ? false : TRUTH[name];
}
