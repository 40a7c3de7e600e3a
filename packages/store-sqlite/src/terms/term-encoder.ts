import { isAscii } from "node:buffer";
import { type Literal, type NamedNode, type Term, termFromText, termToText, xsd } from "@quadlog/rdf-core";
import { buildIndexes } from "../file/build-indexes.js";
import type { Connection, Value } from "../file/connection.js";
import { CREATE_TERM_INDEX } from "../file/schema.js";
import { numberOf } from "./number-of.js";
import { SELECT_TERM_ROWS, type TermRow, termOfRow } from "./term-decoder.js";
import { DEFAULT_GRAPH_ID, hashOf, KIND, KINDS } from "./term-id.js";
import { TermTable } from "./term-table.js";

/** The id of a term that is not in the dictionary. No row has it. */
export const UNKNOWN = -1;
const NOT_LOOKED_UP = -2;

const XSD_STRING = xsd("string").value;
const BY_HASH = `${SELECT_TERM_ROWS} FROM json_each(?) wanted CROSS JOIN terms t ON t.hash = wanted.value`;

/** How many bytes of terms are remembered before starting afresh. Knowing the whole dictionary is worth more. */
const MOST_BYTES = { some: 48 << 20, all: 192 << 20 };

/** The terms of one call, by their entries in the table. */
interface Batch {
  readonly entries: number[];
  /** Those that have no id yet. */
  readonly open: OpenTerm[];
}

interface OpenTerm {
  readonly entry: number;
  readonly text: string;
  readonly hash: number;
}

/** Turns terms, as canonical text, into ids, many at a time. It lasts for one transaction, since a rollback frees ids. */
export class TermEncoder {
  #lazyTable: TermTable | undefined;
  readonly #datatypes = new Map<string, number>();
  #newRows: Value[] = [];
  #lastSerial: number | undefined;
  /** The table holds the whole dictionary, whose index is dropped meanwhile. */
  #knowsAll = false;

  constructor(private readonly connection: Connection) {}

  /** Terms that are not in the dictionary get `UNKNOWN`. */
  find(texts: readonly string[]): number[] {
    this.#makeRoom();
    // No stored term's text has a line break or half of a surrogate pair, and either would be misread.
    const readable = texts.map((text) => (text.includes("\n") || !text.isWellFormed() ? "?" : text));
    return this.#idsOf(this.#lookUp(this.#ofTexts(readable)));
  }

  /** Terms that are not in the dictionary are added to it. */
  enter(texts: readonly string[]): number[] {
    this.#makeRoom();
    return this.#entered(this.#ofTexts(texts));
  }

  /** As `enter`, for the four terms of each key, as `Statements.lines` gives them. */
  enterLines(lines: Buffer): number[] {
    this.#makeRoom();
    return this.#entered(this.#ofLines(lines, 4));
  }

  /** Takes note of ids that are at hand, so that they need not be looked up. */
  learn(texts: readonly string[], ids: readonly number[]): void {
    const table = this.#table;
    this.#ofTexts(texts).entries.forEach((entry, at) => {
      table.setId(entry, ids[at] as number);
    });
  }

  /** Runs work that enters very many terms. An empty dictionary is filled without its index, for as long as memory lasts. */
  async inBulk(work: () => Promise<void>): Promise<void> {
    if (this.#serial() === 0) {
      this.connection.exec("DROP INDEX terms_by_hash");
      this.#knowsAll = true;
    }
    await work();
    this.#forget();
  }

  get #table(): TermTable {
    this.#lazyTable ??= new TermTable();
    return this.#lazyTable;
  }

  #makeRoom(): void {
    if (this.#table.byteLength > MOST_BYTES[this.#knowsAll ? "all" : "some"]) this.#forget();
  }

  #forget(): void {
    this.#lazyTable = undefined;
    this.#datatypes.clear();
    if (this.#knowsAll) buildIndexes(this.connection, [CREATE_TERM_INDEX]);
    this.#knowsAll = false;
  }

  #ofTexts(texts: readonly string[]): Batch {
    return this.#ofLines(Buffer.from(texts.length > 0 ? `${texts.join("\n")}\n` : ""), 1);
  }

  /** Each line has `width` terms, with tabs between them. */
  #ofLines(lines: Buffer, width: number): Batch {
    const table = this.#table;
    const batch: Batch = { entries: [], open: [] };
    const view = new DataView(lines.buffer, lines.byteOffset, lines.length);
    // One character for each byte: a string is searched and cut faster than a buffer.
    const bytes = lines.toString("latin1");
    const ascii = isAscii(lines);
    for (let start = 0, end = 0; start < bytes.length; start = end + 1) {
      end = (batch.entries.length + 1) % width === 0 ? bytes.indexOf("\n", start) : bytes.indexOf("\t", start);
      const next = table.byteLength;
      const entry = table.entryOf(view, start, end);
      batch.entries.push(entry);
      if (entry === next) table.setId(entry, start === end ? DEFAULT_GRAPH_ID : NOT_LOOKED_UP);
      // A term that an earlier call missed may be wanted now. One that is new in this call is listed once.
      if (entry === next ? start === end : table.idOf(entry) !== UNKNOWN) continue;
      const text = ascii ? bytes.slice(start, end) : lines.toString("utf8", start, end);
      batch.open.push({ entry, text, hash: hashOf(text) });
    }
    return batch;
  }

  #lookUp(batch: Batch): Batch {
    const table = this.#table;
    const hashes: number[] = [];
    for (const { entry, hash } of batch.open) {
      if (table.idOf(entry) === NOT_LOOKED_UP) hashes.push(hash);
      table.setId(entry, UNKNOWN);
    }
    if (hashes.length === 0 || this.#knowsAll) return batch;
    const rows: TermRow[] = JSON.parse(this.connection.value<string>(BY_HASH, [JSON.stringify(hashes)]) as string);
    this.learn(
      rows.map((row) => termToText(termOfRow(row))),
      rows.map(([id]) => id),
    );
    return batch;
  }

  #entered(batch: Batch): number[] {
    for (const term of this.#lookUp(batch).open) this.#add(term);
    this.connection.insert("terms (id, hash, value, datatype, language, number)", 6, this.#newRows);
    this.#newRows = [];
    return this.#idsOf(batch);
  }

  #idsOf({ entries }: Batch): number[] {
    const table = this.#table;
    return entries.map((entry) => table.idOf(entry));
  }

  #add({ entry, text, hash }: OpenTerm): void {
    const table = this.#table;
    if (table.idOf(entry) !== UNKNOWN) return;
    const term = termFromText(text);
    let id: number;
    if (term.termType === "Literal") {
      const datatype = term.language || term.datatype.value === XSD_STRING ? null : this.#datatype(term.datatype);
      id = this.#nextId(KIND.literal);
      this.#newRows.push(id, hash, term.value, datatype, languageOf(term), datatype && numberOf(term));
    } else if (term.termType === "Quad") {
      const parts = [term.subject, term.predicate, term.object].map((part) => this.#part(part));
      id = this.#nextId(KIND.triple);
      this.#newRows.push(id, hash, text, null, null, null);
      this.connection.insert("triple_terms (id, s, p, o)", 4, [id, ...parts]);
    } else {
      id = this.#nextId(term.termType === "BlankNode" ? KIND.blank : KIND.iri);
      this.#newRows.push(id, hash, term.value, null, null, null);
    }
    table.setId(entry, id);
  }

  #datatype(datatype: NamedNode): number {
    let id = this.#datatypes.get(datatype.value);
    if (id === undefined) {
      id = this.#part(datatype);
      this.#datatypes.set(datatype.value, id);
    }
    return id;
  }

  #part(term: Term): number {
    const batch = this.#lookUp(this.#ofTexts([termToText(term)]));
    for (const open of batch.open) this.#add(open);
    return this.#idsOf(batch)[0] as number;
  }

  #serial(): number {
    this.#lastSerial ??= Math.floor((this.connection.value<number>("SELECT max(id) FROM terms") ?? 0) / KINDS);
    return this.#lastSerial;
  }

  #nextId(kind: number): number {
    this.#lastSerial = this.#serial() + 1;
    return this.#lastSerial * KINDS + kind;
  }
}

function languageOf({ language, direction }: Literal): string | null {
  return language ? language + (direction ? `--${direction}` : "") : null;
}
