import { QuadlogError } from "../../error.js";
import { asciiText } from "./ascii.js";
import { type DecodeOptions, encodingOf, SIGNATURE_LENGTH } from "./encoding.js";
import { LineCounter } from "./line-counter.js";
import { chunksOf, type TextSource } from "./source.js";

/**
 * Bytes as text: UTF-8, unless a byte-order mark, `encoding` or an XML declaration says otherwise.
 * The mark is dropped. Bytes that are not valid are an error that names their place.
 */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): string {
  return withoutMark(new Decoder(options).decode(bytes, true));
}

/** As `decodeText`, piece by piece. Chunks that are text already pass through. */
export async function* decodeStream(source: TextSource, options: DecodeOptions = {}): AsyncGenerator<string, void> {
  const decoder = new Decoder(options);
  let started = false;
  for await (const chunk of chunksOf(source)) {
    const text = typeof chunk === "string" ? decoder.decode(NO_BYTES, true) + chunk : decoder.decode(chunk, false);
    if (text === "") continue;
    yield started ? text : withoutMark(text);
    started = true;
  }
  const rest = decoder.decode(NO_BYTES, true);
  if (rest !== "") yield started ? rest : withoutMark(rest);
}

const NO_BYTES = new Uint8Array();
const STRICT = { fatal: true, ignoreBOM: true };

function withoutMark(text: string): string {
  return text.startsWith("\uFEFF") ? text.slice(1) : text;
}

class Decoder {
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  #started = false;
  #held: Uint8Array = NO_BYTES;
  readonly #lines = new LineCounter();

  constructor(readonly options: DecodeOptions) {}

  decode(chunk: Uint8Array, last: boolean): string {
    const bytes = joined(this.#held, chunk);
    if (!this.#decoder && (last ? bytes.length === 0 : bytes.length < SIGNATURE_LENGTH)) {
      this.#held = Uint8Array.from(bytes);
      return "";
    }
    this.#decoder ??= new TextDecoder(encodingOf(bytes, this.options), STRICT);
    const decoder = this.#decoder;
    const whole = bytes.subarray(0, last ? bytes.length : wholeLength(bytes, decoder.encoding));
    this.#held = Uint8Array.from(bytes.subarray(whole.length));
    let text: string;
    try {
      // In Node, UTF-8 is several times faster without `stream`, and windows-1252 is only right with it.
      if (decoder.encoding === "utf-8") text = asciiText(whole) ?? decoder.decode(whole);
      else text = decoder.decode(whole, { stream: true }) + (last ? decoder.decode() : "");
    } catch (cause) {
      if (!(cause instanceof TypeError)) throw cause;
      throw this.#invalid(whole, decoder.encoding);
    }
    this.#lines.pass(this.#started ? text : withoutMark(text));
    this.#started ||= text !== "";
    return text;
  }

  #invalid(bytes: Uint8Array, encoding: string): QuadlogError {
    const valid = validStart(bytes, encoding);
    this.#lines.pass(this.#started ? valid : withoutMark(valid));
    const following = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes).slice(valid.length);
    const byte = encoding === "utf-8" ? bytes[new TextEncoder().encode(valid).length] : undefined;
    const what = byte === undefined ? "the bytes here are" : `the byte 0x${byte.toString(16).toUpperCase()} is`;
    return new QuadlogError("invalid-encoding", `${what} not valid ${encoding.toUpperCase()}`, {
      position: this.#lines.position(this.options.file, following),
      hint: this.options.encodingHint ?? "Save it as UTF-8.",
    });
  }
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** The length without a last character that may be cut, so that each chunk of Unicode can be decoded alone. */
function wholeLength(bytes: Uint8Array, encoding: string): number {
  if (encoding === "utf-8") {
    for (let at = bytes.length - 1; at >= bytes.length - 3; at--) {
      const byte = bytes[at] ?? 0;
      if (byte < 0x80) break;
      if (byte >= 0xc0) return at;
    }
  } else if (encoding.startsWith("utf-16")) {
    const even = bytes.length - (bytes.length % 2);
    const high = bytes[encoding === "utf-16le" ? even - 1 : even - 2] ?? 0;
    return high >= 0xd8 && high <= 0xdb ? even - 2 : even;
  }
  return bytes.length;
}

/** The text before the first fault. A decoder does not say where it failed, so this bisects. */
function validStart(bytes: Uint8Array, encoding: string): string {
  let text = "";
  for (let good = 0, bad = bytes.length + 1; bad - good > 1; ) {
    const middle = (good + bad) >>> 1;
    try {
      text = new TextDecoder(encoding, STRICT).decode(bytes.subarray(0, middle), { stream: true });
      good = middle;
    } catch {
      bad = middle;
    }
  }
  return text;
}
