import { blankNode, gno, ql } from "@quadlog/rdf-core";
import * as z from "zod/mini";
import { parseProperties } from "../resources/parse-properties.js";
import { propertiesOf } from "../resources/properties.js";
import type { Resource } from "../resources/resource.js";
import type { Schema } from "../resources/schema.js";
import { dcatr, KNOWN_TERMS, localNameOf } from "../vocabulary.js";
import { type Component, componentOf, readComponent } from "./component.js";
import type { ManifestCommitOperation } from "./manifest.js";
import type { CatalogExtension } from "./manifest-type.js";

const STORE = gno("serviceStore");
const OPERATION = gno("serviceCommitOperation");
const MIDDLEWARE = gno("commitMiddleware");

const serviceSchema = z.object({
  usePrimaryAsDefault: z.optional(z.boolean()),
  repositoryClass: z.optional(z.string()),
  sourceRepository: z.optional(z.string()),
  sourceView: z.optional(z.string()),
});
const operationSchema = z.object({
  commitNoEffectiveChangesetHandling: z.optional(z.enum(["error", "skip", "proceed"])),
});

/** What each property belongs to, by the start of its name, and where that is in a manifest. */
const OWNERS = [
  ["local data", /^service(?:Manifest|Working|System)Graph$/, "the service's dcatr:serviceLocalData [ … ]"],
  ["service", /^(?:service|usePrimary)/, "the service"],
  ["repository", /^repository/, "the repository"],
  ["store", /^store/, "the service's gno:serviceStore [ … ]"],
  ["middleware", /^commitLog/, "a [ a gno:CommitLogger ] among the middlewares"],
  ["commit operation", /^commit/, "the service's gno:serviceCommitOperation [ … ]"],
] as const;

/** Refuses a setting that is one level off, where it would have no effect. */
export function refuseMisplaced(resource: Resource, role: (typeof OWNERS)[number][0]): void {
  for (const { triple } of resource.statements) {
    const property = triple.predicate.value;
    const owner = KNOWN_TERMS.has(property) && OWNERS.find(([, names]) => names.test(localNameOf(property)));
    if (!owner || owner[0] === role) continue;
    throw resource.fault("invalid-manifest", `expected a property of the ${role}`, {
      property,
      hint: `Move it to ${owner[2]}.`,
    });
  }
}

/** The merged output of the extensions' schemas. */
export async function extendedProperties(
  resource: Resource,
  extensions: readonly CatalogExtension[],
  ...own: Schema<object>[]
): Promise<object> {
  const linked = extensions.flatMap(({ systemGraphs = {} }) =>
    Object.values(systemGraphs).map(({ property }) => property),
  );
  // Links are read elsewhere. Left in, they would have the store's secrets read for every command.
  const links = resource.statements
    .map(({ triple }) => triple.predicate)
    .filter(
      (link) =>
        [STORE, OPERATION, dcatr("serviceLocalData")].some((own) => own.equals(link)) || linked.includes(link.value),
    );
  const schemas = [...own, ...extensions.flatMap(({ properties }) => properties ?? [])];
  return Object.assign({}, ...(await parseProperties(propertiesOf(resource, links), schemas)));
}

export async function readService(service: Resource, extensions: readonly CatalogExtension[]) {
  refuseMisplaced(service, "service");
  const checked = (await extendedProperties(service, extensions, serviceSchema)) as z.infer<typeof serviceSchema>;
  const { usePrimaryAsDefault, ...properties } = checked;
  return { usePrimaryAsDefault, properties, store: readStore(service), commitOperation: await readOperation(service) };
}

function readStore(service: Resource): Component {
  const store = service.link(STORE);
  if (!store) return componentOf(service.index.resource(blankNode("unstated")), ql("EmbeddedStore").value);
  refuseMisplaced(store, "store");
  return readComponent(service, STORE, store);
}

async function readOperation(service: Resource): Promise<ManifestCommitOperation> {
  const operation = service.link(OPERATION);
  if (!operation) return { onNoChange: undefined, middlewares: [] };
  if (operation.iri && operation.statements.length === 0 && !operation.term.equals(gno("CommitOperation"))) {
    throw service.undescribed(OPERATION, operation, "Write it as [ gno:commitMiddleware ( … ) ].");
  }
  refuseMisplaced(operation, "commit operation");
  const [checked] = await parseProperties(propertiesOf(operation, [MIDDLEWARE]), [operationSchema]);
  return {
    onNoChange: (checked as z.infer<typeof operationSchema>).commitNoEffectiveChangesetHandling,
    middlewares: operation.links(MIDDLEWARE).map((middleware) => {
      refuseMisplaced(middleware, "middleware");
      return readComponent(operation, MIDDLEWARE, middleware);
    }),
  };
}
