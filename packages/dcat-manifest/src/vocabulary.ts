import { gno, namespace, type Prefixes, ql } from "@quadlog/rdf-core";

export const dcatr = namespace("https://w3id.org/dcatr#");
const gnoa = namespace("https://w3id.org/gno/store/adapter/");

export const PREFIXES: Prefixes = { dcatr: dcatr.iri, gno: gno.iri, gnoa: gnoa.iri, ql: ql.iri };

const DCATR_TERMS = `Service serviceRepository serviceLocalData usePrimaryAsDefault Repository repositoryDataset
  repositoryPrimaryGraph repositoryDataGraph repositorySystemGraph repositoryManifestGraph ServiceData
  serviceManifestGraph serviceWorkingGraph serviceSystemGraph Dataset dataGraph Graph DefaultGraph NamedGraph
  localGraphName DataGraph ManifestGraph ServiceManifestGraph RepositoryManifestGraph WorkingGraph SystemGraph Element
  Directory member parentDirectory directory Manifest manifestService`;
const GNO_TERMS = `Manifest Service Repository Dataset serviceStore serviceCommitOperation Store storeQueryEndpoint
  storeUpdateEndpoint storeGraphStoreEndpoint storeEndpointScheme storeEndpointHost storeEndpointPort
  storeEndpointUserInfo storeEndpointDataset storeDefaultGraphSemantics Commit CommitOperation commitMiddleware
  commitNoEffectiveChangesetHandling CommitMiddleware CommitLogger commitLogLevel commitLogStates commitLogChanges
  commitLogMetadata Addition Removal Update Replacement Overwrite`;
const ADAPTER_TERMS = "Oxigraph Fuseki Qlever qleverAccessToken GraphDB graphDbRdfStarSupport";

/** Every term of DCAT-R 0.1.0, Gno 0.1.0 and its store adapters. `ql:` is open: each store and middleware adds to it. */
export const KNOWN_TERMS: ReadonlySet<string> = new Set([
  ...DCATR_TERMS.split(/\s+/).map((name) => dcatr.iri + name),
  ...GNO_TERMS.split(/\s+/).map((name) => gno.iri + name),
  ...ADAPTER_TERMS.split(/\s+/).map((name) => gnoa.iri + name),
]);

export function localNameOf(iri: string): string {
  return iri.slice(Math.max(iri.lastIndexOf("#"), iri.lastIndexOf("/"), iri.lastIndexOf(":")) + 1);
}

export function namespaceOf(iri: string): string {
  return iri.slice(0, iri.length - localNameOf(iri).length);
}
