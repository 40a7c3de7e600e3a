import { isAbsolute, resolveIri as resolve } from "@quadlog/rdf-core/internal";

/** An absolute IRI stays exactly as it is. Nothing, if a relative one has no absolute base. */
export function resolveIri(iri: string, base: string | undefined): string | undefined {
  if (isAbsolute(iri)) return iri;
  return base !== undefined && isAbsolute(base) ? resolve(iri, base) : undefined;
}
