import {
  blankNode,
  defaultGraph,
  literal,
  namedNode,
  type Quad,
  quad,
  type Term,
  termFromText,
  termToText,
} from "@quadlog/rdf-core";
import type { Connection } from "../file/connection.js";
import { damaged } from "../file/sqlite-error.js";
import { DEFAULT_GRAPH_ID, KIND, KINDS } from "./term-id.js";

export type TermRow = [id: number, value: string, datatype: string | null, language: string | null];

/** A `TermRow` for each term `t` that the SQL after it selects. One JSON text crosses to JavaScript faster than its rows. */
export const SELECT_TERM_ROWS =
  "SELECT json_group_array(json_array(t.id, t.value, (SELECT value FROM terms WHERE id = t.datatype), t.language))";

export function termOfRow([id, value, datatype, language]: TermRow): Term {
  switch (id % KINDS) {
    case KIND.iri:
      return namedNode(value);
    case KIND.blank:
      return blankNode(value);
    case KIND.triple:
      return termFromText(value);
    default: {
      if (language === null) return literal(value, datatype === null ? undefined : namedNode(datatype));
      const [tag = "", direction] = language.split("--");
      return literal(value, { language: tag, direction: direction as "ltr" | "rtl" | undefined });
    }
  }
}

/** Few, and no strings, since terms that are kept for long cost the garbage collector more than reading them again does. */
const REMEMBERED = 10_000;

/** Turns ids into terms, many at a time. Quads come as their ids end to end: graph, subject, predicate, object. */
export class TermDecoder {
  readonly #terms = new Map<number, Term>();
  readonly #texts = new Map<number, string>();

  constructor(private readonly connection: Connection) {}

  terms(ids: readonly number[]): Term[] {
    return this.#decode(ids, this.#terms, (term) => term);
  }

  quads(ids: readonly number[]): Quad[] {
    const terms = this.terms(ids);
    const quads: Quad[] = [];
    for (let at = 0; at < terms.length; at += 4) {
      quads.push(quad(terms[at + 1] as Term, terms[at + 2] as Term, terms[at + 3] as Term, terms[at] as Term));
    }
    return quads;
  }

  keys(ids: readonly number[]): string[] {
    const texts = this.#decode(ids, this.#texts, termToText);
    const keys: string[] = [];
    for (let at = 0; at < texts.length; at += 4)
      keys.push(`${texts[at]}\t${texts[at + 1]}\t${texts[at + 2]}\t${texts[at + 3]}`);
    return keys;
  }

  #decode<Form>(ids: readonly number[], known: Map<number, Form>, formOf: (term: Term) => Form): Form[] {
    if (known.size > REMEMBERED) known.clear();
    known.set(DEFAULT_GRAPH_ID, formOf(defaultGraph()));
    const missing = new Map<number, Form | undefined>();
    const forms = new Array<Form | undefined>(ids.length);
    for (let at = 0; at < ids.length; at++) {
      const id = ids[at] as number;
      // Quads that follow each other mostly share their graph and subject.
      if (at >= 4 && id === ids[at - 4]) continue;
      forms[at] = known.get(id);
      if (forms[at] === undefined) missing.set(id, undefined);
    }
    for (const row of missing.size > 0 ? this.#rows([...missing.keys()]) : []) {
      const form = formOf(termOfRow(row));
      missing.set(row[0], form);
      if (row[0] % KINDS !== KIND.literal || row[2] !== null) known.set(row[0], form);
    }
    for (let at = 0; at < ids.length; at++)
      forms[at] ??= at >= 4 && ids[at] === ids[at - 4] ? forms[at - 4] : missing.get(ids[at] as number);
    return forms as Form[];
  }

  #rows(ids: readonly number[]): TermRow[] {
    const sql = `${SELECT_TERM_ROWS} FROM json_each(?) wanted CROSS JOIN terms t ON t.id = wanted.value`;
    const rows: TermRow[] = JSON.parse(this.connection.value<string>(sql, [JSON.stringify(ids)]) as string);
    if (rows.length === ids.length) return rows;
    throw damaged(this.connection.path, "a statement uses a term that is not in the dictionary");
  }
}
