import { fromRdfPatch } from "@quadlog/changeset";
import type { CommitResult } from "@quadlog/commit-processor";
import { QuadlogError } from "@quadlog/rdf-core";
import { SourceText } from "@quadlog/rdf-core/internal";
import type { Core } from "../core.js";
import { requireText } from "../require-text.js";
import { type CommitOptions, commit } from "./commit.js";

export interface PatchOptions extends Omit<CommitOptions, "allGraphs" | "allowEmpty" | "prefixes"> {
  /** `rdf-patch`, `ld-patch`, or the media type of one. By default the extension of `file` decides, then the content. */
  readonly format?: string;
  /** The patch's name, for errors and to find the format. */
  readonly file?: string;
}

// Both languages have statements that start with A and D. In LD Patch, a brace follows.
const FORMATS = [
  {
    name: "ld-patch",
    mediaType: "text/ldpatch",
    extension: /\.ldp(?:atch)?(?:\.gz)?$/i,
    start:
      /^(?:@prefix|(?:B|Bind|Add|AddNew|AN|Delete|DeleteExisting|DE|C|Cut|UL|UpdateList)\b|[AD]\s*(?:#.*[\r\n]\s*)?\{)/,
  },
  {
    name: "rdf-patch",
    mediaType: "application/rdf-patch",
    extension: /\.rdfp(?:\.gz)?$/i,
    start: /^(?:$|(?:[ADHZ]|P[AD]|T[XBCA])\b)/,
  },
] as const;

export async function patch(
  core: Core,
  text: string,
  { format, file, ...options }: PatchOptions,
): Promise<CommitResult> {
  requireText(text, "a patch");
  const isLdPatch = formatOf(text, format, file) === "ld-patch";
  // An RDF Patch is exact, also in what it says of the default graph.
  const graph = core.graphs.storedName(options.graph ?? (isLdPatch ? core.graphs.target : undefined) ?? "default");
  if (isLdPatch) {
    const { parseLdPatch } = await import("@quadlog/ld-patch");
    return commit(core, parseLdPatch(text, { graph, file, base: options.base }), options);
  }
  const prefixes: Record<string, string> = {};
  const changeset = fromRdfPatch(text, {
    graph,
    file,
    onPrefix: (label, iri) => Object.assign(prefixes, { [label]: iri }),
  });
  return commit(core, changeset, { ...options, graph: undefined, prefixes });
}

function formatOf(
  text: string,
  format: string | undefined,
  file: string | undefined,
): (typeof FORMATS)[number]["name"] {
  if (format !== undefined) {
    const wanted = format.replace(/;.*/s, "").trim().toLowerCase();
    const named = FORMATS.find(({ name, mediaType }) => wanted === name || wanted === mediaType);
    if (named) return named.name;
    throw new QuadlogError("unknown-format", `${JSON.stringify(format)} is not a format of patches`, {
      hint: "Give rdf-patch or ld-patch.",
    });
  }
  const source = new SourceText(text, file);
  const offset = /^[ \t]*[^\s#]/m.exec(source.text)?.index ?? source.text.length;
  const head = source.text.slice(offset, offset + 1000).trimStart();
  const found =
    FORMATS.find(({ extension }) => extension.test(file ?? "")) ?? FORMATS.find(({ start }) => start.test(head));
  if (found) return found.name;
  throw new QuadlogError("unknown-format", "this is neither an RDF Patch nor an LD Patch", {
    position: source.position(offset),
    hint: "A diff is an RDF Patch only in the format patch. RDF documents go to commit, and SPARQL to update.",
  });
}
