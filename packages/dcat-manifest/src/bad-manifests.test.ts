import { join } from "node:path";
import { scratchFolder } from "@quadlog/test-support";
import { expect, it } from "vitest";
import { loadManifest } from "./index.js";
import { failure, load, service } from "./manifest.fixture.js";

const inService = (text) => ({ "service/x.ttl": text });
const inRepository = (text) => ({ "repository/x.ttl": text });
const operation = (text) => inService(`<Service> gno:serviceCommitOperation [ ${text} ] .`);
const only = (text) => ({ "service.ttl": text });

it.each([
  ["no service", only(""), /^no-service \S+: expected a resource with rdf:type gno:Service.*\nPut into service.ttl/],
  [
    "a service with no class",
    only("<S> dcatr:serviceRepository <Repository> ."),
    "no-service service.ttl: <S> rdf:type: expected the class",
  ],
  ["a service in the pool", { ...only(""), "main.ttl": service }, /^no-service main.ttl.*\n.*name it service.ttl/],
  [
    "two services",
    inService("<Other> a gno:Service ."),
    /^several-services .*expected one service.*<Other> in service\/x.ttl/s,
  ],
  [
    "an override under a mistyped name",
    { "service.dev.ttl": "<service> gno:serviceCommitOperation [ gno:commitMiddleware ( gno:CommitLogger ) ] ." },
    "invalid-manifest service.dev.ttl: <service> gno:serviceCommitOperation: expected this on the service, <Service>",
  ],
  [
    "the same in the pool",
    { "store.dev.ttl": "<service> gno:serviceStore [ a ql:EmbeddedStore ] ." },
    "invalid-manifest store.dev.ttl: <service> gno:serviceStore: expected this on the service, <Service>",
  ],
  ["no repository", only("<S> a gno:Service ."), "service.ttl: <S> dcatr:serviceRepository: expected a repository"],
  [
    "two repositories",
    only("<S> a gno:Service ; dcatr:serviceRepository <A>, <B> ."),
    "expected one value, found 2: <A>, <B>",
  ],
  [
    "a misspelt repository",
    only("<S> a gno:Service ; dcatr:serviceRepository <Repostory> ."),
    "Did you mean <Repository>?",
  ],
  [
    "a string for a link",
    inService('<Service> gno:serviceStore "x" .'),
    '<Service> gno:serviceStore: expected a resource, found "x"',
  ],
  [
    "no dataset",
    { "repository.ttl": "<Repository> a dcatr:Repository ." },
    "repository.ttl: <Repository> dcatr:repositoryDataset: expected a dataset",
  ],
  [
    "one local name twice",
    inService("<Main> dcatr:localGraphName ex:g . <People> dcatr:localGraphName ex:g ."),
    "duplicate-graph-name service/x.ttl: <People> dcatr:localGraphName: expected a name of its own, but ex:g also names <Main>",
  ],
  [
    "a local name that is another graph's IRI",
    inService("<Main> dcatr:localGraphName <People> ."),
    /^duplicate-graph-name .*<Main> dcatr:localGraphName/,
  ],
  [
    "two default graphs",
    inService("<Main> a dcatr:DefaultGraph . <People> a dcatr:DefaultGraph ."),
    "duplicate-graph-name service/x.ttl: <People> rdf:type: expected one default graph",
  ],
  [
    "a default graph against usePrimaryAsDefault",
    inService("<Service> dcatr:usePrimaryAsDefault true . <People> a dcatr:DefaultGraph ."),
    "dcatr:usePrimaryAsDefault: expected the primary graph to be the default graph, but <People> is",
  ],
  [
    "a local name of no graph",
    inService("<Peple> dcatr:localGraphName ex:p ."),
    /service\/x.ttl: <Peple> dcatr:localGraphName.*\nDid you mean <People>\?/,
  ],
  [
    "a directory cycle",
    inRepository("<Dataset> dcatr:directory <A> . <A> dcatr:member <B> . <B> dcatr:directory <A> ."),
    "directory-cycle repository/x.ttl: <B> dcatr:directory: expected directories that form a tree, found the cycle <A> → <B> → <A>",
  ],
  ["a directory in itself", inRepository("<Dataset> dcatr:directory <Dataset> ."), /^directory-cycle/],
  [
    "a graph in two directories",
    inRepository("<Dataset> dcatr:directory <A> . <A> dcatr:member <People> ."),
    "<A> dcatr:member: expected a member of no other directory, but <People> is in <Dataset>",
  ],
  [
    "a graph of two kinds",
    inRepository("<People> a dcatr:SystemGraph ."),
    "<Dataset> dcatr:dataGraph: expected a data graph, but <People> is a system graph",
  ],
  [
    "the history as a data graph",
    inRepository("<Dataset> dcatr:dataGraph <Main>, <urn:quadlog:graph:history> ."),
    "expected a system graph",
  ],
  ["a graph with no IRI", inRepository("<Dataset> dcatr:dataGraph <Main>, [] ."), "expected the IRI of a graph"],
  [
    "a primary graph outside the dataset",
    inRepository("<Repository> dcatr:repositoryPrimaryGraph <Else> ."),
    "dcatr:repositoryPrimaryGraph: expected a data graph of the dataset, found <Else>",
  ],
  [
    "a misspelt property",
    inService("<Main> dcatr:localGrapName ex:g ."),
    "unknown-term service/x.ttl: <Main> dcatr:localGrapName: expected a term of DCAT-R or Gno\nDid you mean dcatr:localGraphName?",
  ],
  [
    "a misspelt class",
    inRepository("<Main> a dcatr:Datagraph ."),
    /<Main> rdf:type: .*found dcatr:Datagraph\nDid you mean dcatr:DataGraph\?/,
  ],
  [
    "a misspelt class in a list",
    operation("gno:commitMiddleware ( ex:A gno:CommitLoger )"),
    /gno:commitMiddleware: .*\nDid you mean gno:CommitLogger\?/,
  ],
  [
    "a term of the other vocabulary",
    inService("<Service> dcatr:serviceStore [] ."),
    "Did you mean <https://w3id.org/gno#serviceStore>?",
  ],
  [
    "a mistyped namespace",
    inService("<Main> a <http://w3id.org/dcatr#DefaultGraph> ."),
    "Did you mean <https://w3id.org/dcatr#DefaultGraph>?",
  ],
  [
    "a Gno term under ql:",
    inService("<Service> ql:serviceStore [] ."),
    /^unknown-term .*\nDid you mean gno:serviceStore\?/,
  ],
  [
    "middlewares on the service itself",
    inService("<Service> gno:commitMiddleware ( gno:CommitLogger ) ."),
    "Move it to the service's gno:serviceCommitOperation",
  ],
  [
    "a string for a boolean",
    inService('<Service> dcatr:usePrimaryAsDefault "no" .'),
    '<Service> dcatr:usePrimaryAsDefault: expected true or false, found "no"',
  ],
  [
    "an unknown no-change handling",
    operation('gno:commitNoEffectiveChangesetHandling "skipp"'),
    /expected "error" or "skip" or "proceed", found "skipp"\nDid you mean "skip"\?/,
  ],
  [
    "a middleware with no class",
    operation('gno:commitMiddleware ( [ ql:module "./a.mjs" ] )'),
    "gno:commitMiddleware: expected a resource with one class, found none",
  ],
  [
    "a module as an IRI",
    operation("gno:commitMiddleware ( [ a ex:A ; ql:module <a.mjs> ] )"),
    "[ a ex:A ] ql:module: expected one string",
  ],
  [
    "a store that is not described",
    inService("<Service> gno:serviceStore <Fusek> . <Fuseki> a gnoa:Fuseki ."),
    "Did you mean <Fuseki>?",
  ],
  [
    "a list in a circle",
    inService(
      "@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . <Service> gno:serviceCommitOperation [ gno:commitMiddleware _:l ] . _:l rdf:first ex:A ; rdf:rest _:l .",
    ),
    "expected a well-formed list",
  ],
  [
    "blank nodes in a circle",
    operation("gno:commitMiddleware ( [ a ex:A ; ex:p _:b ] ) ] . _:b ex:p _:b . [ ex:p 1"),
    "blank nodes that contain themselves",
  ],
  [
    "a file in a code page",
    { "service/x.n3": Buffer.from("# caf\xe9 noir\n", "latin1") },
    /^invalid-encoding service\/x.n3:1:6/,
  ],
  ["a syntax error", inService("<Service> a ."), /^syntax service\/x.ttl/],
])("refuses %s", async (_, files, expected) => {
  expect(await failure(load(files))).toMatch(expected);
});

it("says when there is no manifest", async () => {
  const folder = scratchFolder({ "prod/service.ttl": "" });
  expect(await failure(loadManifest({ loadPath: join(folder, "absent") }))).toMatch(/^manifest-not-found absent: /);
  expect(await failure(loadManifest({ loadPath: folder, env: "dev" }))).toMatch(
    "no manifest file for the environment dev",
  );
});
