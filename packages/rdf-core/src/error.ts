/** A place in a text. Lines and columns count from 1. */
export interface Position {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  /** The text of the line, or of a part of it that starts at `excerptColumn`. */
  readonly excerpt?: string;
  readonly excerptColumn?: number;
}

export interface QuadlogErrorOptions {
  /** What to do about it, as a sentence. A library's hint names no command or flag, as its caller may have none. */
  readonly hint?: string;
  readonly position?: Position;
  /** Lines that list what is at fault, such as statements. */
  readonly details?: readonly string[];
  readonly cause?: unknown;
}

const brand = Symbol.for("quadlog.error");

/** The base of every error that Quadlog throws on purpose. `code` is stable; the wording is not. */
export class QuadlogError extends Error {
  override readonly name: string = "QuadlogError";
  readonly code: string;
  readonly hint: string | undefined;
  readonly position: Position | undefined;
  readonly details: readonly string[];

  constructor(code: string, message: string, options: QuadlogErrorOptions = {}) {
    super(placeOf(options.position) + message, "cause" in options ? { cause: options.cause } : undefined);
    this.code = code;
    this.hint = options.hint;
    this.position = options.position;
    this.details = options.details ?? [];
    Object.defineProperty(this, brand, { value: true });
  }
}

/** Unlike `instanceof`, this also knows errors from another copy of this package, as a middleware may bring. */
export function isQuadlogError(error: unknown, code?: string): error is QuadlogError {
  return (
    error instanceof Error &&
    Object.hasOwn(error, brand) &&
    (code === undefined || (error as QuadlogError).code === code)
  );
}

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** An error as people read it: where, what, and what to do. It holds no control characters but line breaks. */
export function formatError(error: unknown): string {
  if (!isQuadlogError(error)) return printable(messageOf(error));
  const lines = [error.message, ...excerptOf(error.position), ...error.details.map((line) => `  ${line}`)];
  if (error.hint) lines.push(error.hint);
  return printable(lines.join("\n"));
}

/** Text that is safe on a terminal: control characters, except line feeds and tabs, become `\uXXXX`. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`,
  );
}

function placeOf({ file, line, column }: Position = {}): string {
  const parts = [file, line, line === undefined ? undefined : column].filter((part) => part !== undefined);
  return parts.length > 0 ? `${parts.join(":")}: ` : "";
}

const EXCERPT_REACH = 60;

function excerptOf({ line, column, excerpt, excerptColumn = 1 }: Position = {}): string[] {
  if (line === undefined || excerpt === undefined) return [];
  const at = Math.max(0, (column ?? excerptColumn) - excerptColumn);
  const start = Math.max(0, at - EXCERPT_REACH);
  const shown = excerpt.slice(start, at + EXCERPT_REACH).replace(/\p{Cc}/gu, " ");
  const lines = [`  ${line} | ${shown}`];
  if (column !== undefined) lines.push(`  ${" ".repeat(String(line).length)} | ${" ".repeat(at - start)}^`);
  return lines;
}
