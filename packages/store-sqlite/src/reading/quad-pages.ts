import type { Connection } from "../file/connection.js";
import { INDEXES, type QuadTable } from "../file/schema.js";
import { DEFAULT_GRAPH_ID } from "../terms/term-id.js";

/** The ids of graph, subject, predicate and object; an undefined one matches any. */
export type IdPattern = readonly (number | undefined)[];

type Column = "g" | "s" | "p" | "o";
type Path = keyof typeof INDEXES | "primary";

const COLUMNS: readonly Column[] = ["g", "s", "p", "o"];
const FIRST_PAGE = 64;
const LARGEST_PAGE = 1024;

/**
 * The matching quads of one table at a revision, in pages of ids laid end to end.
 * Each page is a query of its own that goes on from the last row, so no cursor stays open between pages.
 */
export function* quadPages(
  connection: Connection,
  table: QuadTable,
  pattern: IdPattern,
  ordinal: number,
): Generator<number[], void> {
  const [g, s, p, o] = pattern;
  const page = (path: Path, ids: IdPattern) => pagesAlong(connection, table, path, ids, ordinal);
  if (s === undefined) {
    yield* page(o !== undefined ? "by_object" : p !== undefined ? "by_predicate" : "primary", pattern);
  } else {
    yield* page("primary", [g ?? DEFAULT_GRAPH_ID, s, p, o]);
    if (g === undefined) yield* page("by_subject", pattern);
  }
}

function* pagesAlong(
  connection: Connection,
  table: QuadTable,
  path: Path,
  pattern: IdPattern,
  ordinal: number,
): Generator<number[], void> {
  const fixed = COLUMNS.filter((_, place) => pattern[place] !== undefined);
  const { first, next, cursor } = queriesFor(table, path, fixed);
  const values = [...pattern.filter((id) => id !== undefined), ordinal, ...(table === "past" ? [ordinal] : [])];
  let after: number[] | undefined;
  for (let limit = FIRST_PAGE; ; limit = Math.min(limit * 8, LARGEST_PAGE)) {
    const text = connection.value<string>(after ? next : first, [...values, ...(after ?? []), limit]);
    if (text === undefined) return;
    const ids: number[] = JSON.parse(`[${text}]`);
    yield ids;
    if (ids.length < limit * 4) return;
    after = cursor.map((place) => ids[ids.length - 4 + place] as number);
  }
}

interface Queries {
  readonly first: string;
  readonly next: string;
  /** The places in a quad of the columns from which the next page goes on. */
  readonly cursor: readonly number[];
}

const queries = new Map<string, Queries>();

function queriesFor(table: QuadTable, path: Path, fixed: readonly Column[]): Queries {
  const name = `${table} ${path} ${fixed.join("")}`;
  const known = queries.get(name);
  if (known) return known;

  const order = path === "primary" ? COLUMNS : INDEXES[path].columns;
  const firstFree = order.findIndex((column) => !fixed.includes(column));
  const rest = firstFree < 0 ? [] : order.slice(firstFree);
  const conditions = [
    // The plus makes a column a mere filter, so that SQLite keeps to the index and its order.
    ...fixed.map((column) => `${rest.includes(column) ? "+" : ""}${column} = ?`),
    table === "quads" ? "+inserted <= ?" : "+inserted <= ? AND deleted > ?",
    ...(path === "by_subject" ? ["g <> 0"] : []),
  ];
  const index = path === "primary" ? `sqlite_autoindex_${table}_1` : `${table}_${path}`;
  const select = (more: string) =>
    `SELECT group_concat(concat_ws(',', g, s, p, o)) FROM (SELECT g, s, p, o FROM ${table} INDEXED BY ${index}
     WHERE ${conditions.join(" AND ")} ${more} ${rest.length > 0 ? `ORDER BY ${rest}` : ""} LIMIT ? + 0)`;
  const made = {
    first: select(""),
    next: select(`AND (${rest}) > (${rest.map(() => "?")})`),
    cursor: rest.map((column) => COLUMNS.indexOf(column)),
  };
  queries.set(name, made);
  return made;
}
