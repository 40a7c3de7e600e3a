import type { Manifest } from "@quadlog/dcat-manifest";
import { literal, QuadlogError, termToText } from "@quadlog/rdf-core";

/** Each class by our name, with Dydra's. All are kept in the store that the manifest names. */
export const REPOSITORY_CLASSES = {
  revisioned: "revisioned-lmdb-repository",
  "without-history": "lmdb-repository",
  snapshot: "hdt-repository",
  view: "internal-view-repository",
  text: "internal-text-repository",
  "text-view": "internal-text-view-repository",
} as const;

/** How a repository behaves. */
export interface RepositoryClass {
  readonly name: keyof typeof REPOSITORY_CLASSES;
  /** The folder of the repository that its data comes from, relative to its own. */
  readonly source?: string;
  /** The CONSTRUCT or DESCRIBE view of the source that gives its data. With none, that is all of the source's data. */
  readonly view?: string;
}

export interface ClassOptions extends Omit<RepositoryClass, "name"> {
  /** A class, by our name or Dydra's. `revisioned` by default. */
  readonly class?: string;
}

const PROPERTIES = { class: "repositoryClass", source: "sourceRepository", view: "sourceView" } as const;

function checkedClass({ class: asked = "revisioned", source, view }: ClassOptions): RepositoryClass {
  const names = Object.keys(REPOSITORY_CLASSES) as RepositoryClass["name"][];
  const name = names.find((own) => asked === own || asked === REPOSITORY_CLASSES[own]);
  if (!name)
    throw invalid(`there is no repository class ${JSON.stringify(asked)}`, `The classes are ${names.join(", ")}.`);
  if ((name === "view" || name === "text-view") && view === undefined)
    throw invalid(`the class ${name} needs a source repository and one of its views`);
  if (view !== undefined && source === undefined) throw invalid("a view needs the source repository that has it");
  if (source !== undefined && (name === "revisioned" || name === "without-history"))
    throw invalid(`the class ${name} takes no source repository`);
  return { name, source, view };
}

export function classOf({ service }: Manifest): RepositoryClass {
  const stated: Partial<Record<string, string>> = service.properties as Record<string, string>;
  return checkedClass({
    class: stated[PROPERTIES.class],
    source: stated[PROPERTIES.source],
    view: stated[PROPERTIES.view],
  });
}

/** What is added to a new service.ttl to state a class. */
export function classStatements(options: ClassOptions): string {
  const { name, source, view } = checkedClass(options);
  if (name === "revisioned") return "";
  const values = { class: name, source, view };
  const lines = Object.entries(PROPERTIES).flatMap(([option, property]) => {
    const value = values[option as keyof typeof values];
    return value === undefined ? [] : `ql:${property} ${termToText(literal(value))}`;
  });
  return `\n<Service> ${lines.join(" ;\n  ")} .\n`;
}

export function invalid(
  problem: string,
  hint = "In a manifest, the properties are ql:repositoryClass, ql:sourceRepository and ql:sourceView.",
): QuadlogError {
  return new QuadlogError("invalid-class", problem, { hint });
}
