const SCHEME = /^[A-Za-z][A-Za-z0-9+.-]*:/;
const PARTS = /^([A-Za-z][A-Za-z0-9+.-]*:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(#.*)?$/s;

export const NO_BASE_HINT = "Write the IRI in full, or give a base IRI, in the document or as the option base.";

export function isAbsolute(iri: string): boolean {
  return SCHEME.test(iri);
}

/** https://www.rfc-editor.org/rfc/rfc3986#section-5.2, with none of the respelling that `URL` does. */
export function resolveIri(relative: string, base: string): string {
  const [, , authority, path = "", query, fragment = ""] = PARTS.exec(relative) ?? [];
  const [, scheme = "", baseAuthority = "", basePath = "", baseQuery = ""] = PARTS.exec(base) ?? [];
  if (authority === undefined && path === "")
    return scheme + baseAuthority + basePath + (query ?? baseQuery) + fragment;
  const folder = baseAuthority && !basePath ? "/" : basePath.slice(0, basePath.lastIndexOf("/") + 1);
  const merged = authority !== undefined || path.startsWith("/") ? path : folder + path;
  return scheme + (authority ?? baseAuthority) + withoutDotSegments(merged) + (query ?? "") + fragment;
}

function withoutDotSegments(path: string): string {
  if (!/(?:^|\/)\.\.?(?:\/|$)/.test(path)) return path;
  const root = path.startsWith("/") ? "/" : "";
  const segments = path.slice(root.length).split("/");
  const kept: string[] = [];
  for (const segment of segments) {
    if (segment === "..") kept.pop();
    else if (segment !== ".") kept.push(segment);
  }
  if (/^\.\.?$/.test(segments.at(-1) ?? "")) kept.push("");
  return root + kept.join("/");
}

const AUTHORITY = /^\/\/(?:[^@[\]]*@)?(?:\[[^@[\]]+\]|[^@:[\]]*)(?::\d*)?$/;

/** Why an IRI that the RDF syntaxes let through is not one by RFC 3987, or nothing if it is. */
export function iriFlaw(iri: string): string | undefined {
  const [, scheme = "", authority, path = "", query = "", fragment = ""] = PARTS.exec(iri) ?? [];
  if (/%(?![0-9A-Fa-f]{2})/.test(iri)) return '"%" is not followed by two hexadecimal digits';
  if (/[\u007F-\u009F\uFDD0-\uFDEF\uFFF0-\uFFFF]/.test(iri)) return "it holds a control or replacement character";
  if (fragment.includes("#", 1)) return 'it has more than one "#"';
  if (/[[\]]/.test(path + query + fragment)) return "square brackets must be written as %5B and %5D";
  if (authority !== undefined && !AUTHORITY.test(authority)) return "its host or port is malformed";
  if (/^https?:$/i.test(scheme) && (authority ?? "//") === "//") return "it has no host";
  return undefined;
}
