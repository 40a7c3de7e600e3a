import { type Term, termFromText, termToText } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import type { Operation, Subplan, SubplanRequest, SubplanRow } from "@quadlog/sparql-engine/subplan";
import type { SqliteSnapshot } from "../reading/sqlite-snapshot.js";
import { type Compiled, compile } from "./compile.js";
import { explanationOf } from "./explanation.js";
import { Catalogue } from "./plan/catalogue.js";
import { Declined } from "./plan/nodes.js";
import { integerLiteral } from "./run/exact-sum.js";
import { interruptibly } from "./run/interruptibly.js";
import { type Row, Session } from "./run/session.js";

/** How SQLite says that a statement is past one of its limits. */
const TOO_COMPLEX =
  /^(?:at most \d+ tables|too many|expression tree is too large|parser stack overflow|recursion limit)/i;
const KEPT_FOR_EACH = 8;

/** Plans last as long as the engine keeps their operation. Results are never kept. */
const plans = new WeakMap<Operation, Map<string, Compiled | undefined>>();

/** The request as one SQL statement, or nothing if the engine has to take it apart. */
export function prepareSubplan(snapshot: SqliteSnapshot, request: SubplanRequest): Subplan | undefined {
  let { isPast } = snapshot;
  let compiled = plan(snapshot, request);
  if (!compiled) return undefined;
  return {
    estimate: compiled.estimate,
    get explanation() {
      return explanationOf(compiled as Compiled, snapshot.decoder);
    },
    async *run(inputs) {
      // A transaction's snapshot falls behind when the transaction writes.
      if (isPast !== snapshot.isPast) [isPast, compiled] = [true, compile(request, catalogueOf(snapshot))];
      const given = request.inputs.length > 0 ? { inputs: encodeRows(snapshot, inputs) } : undefined;
      const bind = ({ program }: Compiled) =>
        given ? { ...program, parameters: { ...program.parameters, ...given } } : program;
      let running = compiled as Compiled;
      const forAnyHead = () => {
        running = compile(request, catalogueOf(snapshot, true));
        return bind(running);
      };
      for await (const rows of interruptibly(snapshot.connection, bind(running), request.context, forAnyHead)) {
        yield decode(snapshot, running, rows);
      }
    },
  };
}

function catalogueOf({ connection, encoder, ordinal, isPast }: SqliteSnapshot, forAnyHead = false): Catalogue {
  return new Catalogue({ connection, encoder, ordinal, isPast: isPast || forAnyHead, forAnyHead });
}

function plan(snapshot: SqliteSnapshot, request: SubplanRequest): Compiled | undefined {
  const { operation, variables, inputs, dataset } = request;
  const { connection } = snapshot;
  const catalogue = catalogueOf(snapshot);
  const graphs = [dataset.defaultGraphs, dataset.namedGraphs].map((terms) => terms?.map((term) => termToText(term)));
  const key = JSON.stringify([catalogue.epoch, snapshot.ordinal, variables, inputs, graphs]);
  const kept = plans.get(operation) ?? new Map<string, Compiled | undefined>();
  if (kept.has(key)) return kept.get(key);

  let compiled: Compiled | undefined;
  try {
    compiled = compile(request, catalogue);
    Session.of(connection).prepare(compiled.program.sql);
  } catch (error) {
    if (!(error instanceof Declined) && !TOO_COMPLEX.test(messageOf(error))) throw error;
    compiled = undefined;
  }
  if (kept.size === KEPT_FOR_EACH) kept.clear();
  plans.set(operation, kept.set(key, compiled));
  return compiled;
}

function encodeRows(snapshot: SqliteSnapshot, rows: readonly (readonly Term[])[]): string {
  const cells = catalogueOf(snapshot).encodeAll(rows.flat()).values();
  return JSON.stringify(rows.map((row) => row.map(() => cells.next().value)));
}

function decode({ decoder }: SqliteSnapshot, { columns }: Compiled, rows: readonly Row[]): SubplanRow[] {
  const ids: number[] = [];
  for (const row of rows) {
    for (const column of columns) {
      const cell = column && column.form !== "count" ? row[column.place] : null;
      if (typeof cell === "number") ids.push(cell);
    }
  }
  const terms = ids.length > 0 ? decoder.terms(ids) : [];
  let next = 0;
  return rows.map((row) =>
    columns.map((column) => {
      const cell = column && row[column.place];
      if (typeof cell === "number") return column?.form === "count" ? integerLiteral(cell) : terms[next++];
      return cell ? termFromText(cell) : undefined;
    }),
  );
}
