import { gno, namedNode, QuadlogError, rdf } from "@quadlog/rdf-core";
import { shownPath } from "../files/find-files.js";
import type { Sources } from "../files/read-sources.js";
import type { Resource } from "../resources/resource.js";
import type { ResourceIndex } from "../resources/resource-index.js";
import { dcatr } from "../vocabulary.js";
import type { ManifestType } from "./manifest-type.js";

/** The one service of the manifest. */
export function findService(index: ResourceIndex, sources: Sources, type: ManifestType): Resource {
  const classes = [
    dcatr("Service"),
    gno("Service"),
    ...type.service.flatMap(({ type }) => (type ? namedNode(type) : [])),
  ];
  const found = new Map(classes.flatMap((iri) => index.instancesOf(iri)).map((service) => [service.key, service]));
  const [service, second] = found.values();
  if (service && second) {
    throw second.fault("several-services", `expected one service, but ${service.label} is one too`, {
      property: rdf("type").value,
      details: [...found.values()].map(({ label, statements }) => `${label} in ${statements[0]?.file}`),
      hint: "Keep one. To change it for an environment, state the new values under the same IRI.",
    });
  }
  if (service) {
    refuseStraySettings(service, index, sources);
    return service;
  }

  const untyped = index.statements.find(({ triple }) => triple.predicate.equals(dcatr("serviceRepository")));
  if (untyped) {
    throw index
      .resource(untyped.triple.subject)
      .fault("no-service", "expected the class gno:Service or dcatr:Service", {
        property: rdf("type").value,
        hint: "Add it: a manifest has exactly one service.",
      });
  }
  const pooled = sources.pool.find(({ triple }) => classes.some((iri) => iri.equals(triple.object)));
  throw new QuadlogError("no-service", "expected a resource with rdf:type gno:Service or dcatr:Service, found none", {
    position: { file: pooled?.file ?? sources.service[0]?.file ?? shownPath(sources.files[0] ?? "") },
    hint: pooled
      ? "This file has one, but does not count as the service's: name it service.ttl, or use the TriG graph _:service-manifest."
      : "Put into service.ttl: <Service> a gno:Service ; dcatr:serviceRepository <Repository> .",
  });
}

/** An override under a mistyped name would be passed over, and leave an environment with the wrong store or no checks. */
function refuseStraySettings(service: Resource, index: ResourceIndex, sources: Sources): void {
  const settings = [gno("serviceStore"), gno("serviceCommitOperation")];
  const statements = [...index.statements, ...sources.pool];
  for (const { triple, file } of statements) {
    if (!settings.some((setting) => setting.equals(triple.predicate))) continue;
    const resource = index.resource(triple.subject);
    if (resource.key === service.key) continue;
    // The pool may describe other services, which say what they are.
    const isTyped = sources.pool.some(
      (other) => other.triple.subject.equals(triple.subject) && other.triple.predicate.equals(rdf("type")),
    );
    if (isTyped) continue;
    throw resource.fault("invalid-manifest", `expected this on the service, ${service.label}`, {
      property: triple.predicate.value,
      file,
      hint: "State it under the service's IRI: here it would have no effect.",
    });
  }
}
