import { formats } from "@quadlog/rdf-core";
import { type Argument, Option } from "commander";
import { rdfFormat } from "../flag-values.js";
import { LIMITS } from "../limit-flag.js";
import { type GivenFlags, tagNames } from "./tag-names.js";

type Values = readonly string[] | "files" | "folders";

const names = (things: readonly { readonly name: string }[]) => things.map(({ name }) => name);

/** What an option or an argument takes: its choices, or else what its placeholder in the help says. */
export async function valuesFor(slot: Option | Argument, given: GivenFlags): Promise<Values> {
  if (slot.argChoices) return slot.argChoices;
  if (slot.parseArg === rdfFormat) return names(formats());
  switch (slot instanceof Option ? /<([^>.]*)/.exec(slot.flags)?.[1] : slot.name()) {
    case "file":
    case "files":
    case "path":
    case "rules":
      return "files";
    case "dir":
      return "folders";
    case "rev":
    case "from":
    case "to":
      return given.has("files") ? "files" : ["HEAD", "TAIL", ...(await tagNames(given))];
    case "tag":
      return tagNames(given);
    case "format":
      return names([...(await import("@quadlog/sparql-engine/results")).resultFormats, ...formats()]);
    case "kind":
      return names((await import("@quadlog/store-sparql")).adapters());
    case "class":
      return Object.keys((await import("@quadlog/repository")).REPOSITORY_CLASSES);
    case "name=value":
      return Array.from(LIMITS.keys(), (name) => `${name}=`);
    default:
      return [];
  }
}
