/** The remainder of a term's id by 4 is its kind, so SQL can tell kinds apart with no join. */
export const KIND = { iri: 0, blank: 1, literal: 2, triple: 3 } as const;
export const KINDS = 4;

/** Stands for the default graph, and has no row. */
export const DEFAULT_GRAPH_ID = 0;

const FNV_BASIS = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;

/** A 32-bit FNV-1a hash over the UTF-16 code units of a term's text. It is stored, so it can never change. */
export function hashOf(text: string): number {
  let hash = FNV_BASIS;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), FNV_PRIME);
  return hash;
}
