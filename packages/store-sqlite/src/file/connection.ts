import Database from "better-sqlite3";
import { FrozenFile } from "./frozen-file.js";
import { explain } from "./sqlite-error.js";

export type Value = string | number | Uint8Array | null;

const KEPT_STATEMENTS = 256;

/**
 * One connection to the file. It prepares each statement once, and explains SQLite's errors.
 * Values are passed as arguments, which better-sqlite3 reads much faster than an array's items.
 */
export class Connection {
  readonly database: Database.Database;
  /** Queries that have more rows to give. SQLite cannot write, or end a transaction, under them. */
  readonly cursors = new Set<{ return?(): unknown }>();
  readonly frozen: FrozenFile | undefined;
  readonly #statements = new Map<string, Database.Statement<unknown[]>>();

  constructor(
    readonly path: string,
    { create = false }: { create?: boolean } = {},
  ) {
    this.frozen = FrozenFile.at(path);
    this.database = this.guarded(() => new Database(this.frozen?.uri ?? path, { fileMustExist: !create }));
  }

  /** Runs statements that take no values and are not worth keeping. */
  exec(sql: string): void {
    this.guarded(() => this.database.exec(sql));
  }

  /** Returns the number of rows changed. */
  run(sql: string, values: readonly Value[] = []): number {
    return this.guarded(() => this.#prepare(sql).run(...values).changes);
  }

  rows<Row extends unknown[]>(sql: string, values: readonly Value[] = []): Row[] {
    return this.guarded(() => this.#prepare(sql).all(...values) as Row[]);
  }

  /** The first column of the first row. */
  value<Result>(sql: string, values: readonly Value[] = []): Result | undefined {
    return this.guarded(() => (this.#prepare(sql).get(...values) as Result[] | undefined)?.[0] ?? undefined);
  }

  /**
   * Runs `INSERT INTO into VALUES …` for the rows that lie end to end in `values`, many to a statement.
   * `last` is one more column, the same in each row.
   */
  insert(into: string, width: number, values: readonly Value[], last?: number): void {
    const row = `(${"?,".repeat(width - 1)}?${last === undefined ? "" : ",@last"})`;
    const named = last === undefined ? [] : [{ last }];
    let done = 0;
    for (const rows of [128, 8, 1]) {
      const count = rows * width;
      if (values.length - done < count) continue;
      // OR FAIL spares SQLite a journal for each statement. A failure rolls the whole transaction back anyway.
      const sql = `INSERT OR FAIL INTO ${into} VALUES ${`${row},`.repeat(rows - 1)}${row}`;
      const statement = this.guarded(() => this.#prepare(sql));
      for (; done + count <= values.length; done += count)
        this.guarded(() => statement.run(...values.slice(done, done + count), ...named));
    }
  }

  /** Ends the open transaction, if there is one, keeping nothing of it. */
  rollback(): void {
    this.closeCursors();
    if (!this.database.inTransaction) return;
    if (this.frozen) this.database.exec("ROLLBACK");
    else this.run("ROLLBACK");
  }

  guarded<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw explain(error, this.path);
    } finally {
      this.frozen?.refuseIfChanged();
    }
  }

  closeCursors(): void {
    for (const cursor of this.cursors) cursor.return?.();
    this.cursors.clear();
  }

  close(): void {
    this.closeCursors();
    this.database.close();
  }

  #prepare(sql: string): Database.Statement<unknown[]> {
    let statement = this.#statements.get(sql);
    if (!statement) {
      statement = this.database.prepare(sql);
      if (statement.reader) statement.raw();
      if (this.#statements.size === KEPT_STATEMENTS) this.#statements.clear();
      this.#statements.set(sql, statement);
    }
    return statement;
  }
}
