import { type Commit, commitIri } from "@quadlog/commit-processor";
import {
  Graph,
  literal,
  namedNode,
  prov,
  type Quad,
  type QuadSource,
  ql,
  quad,
  rdf,
  rdfs,
  type Term,
  xsd,
} from "@quadlog/rdf-core";
import { listTags, type Tag } from "../history/tags.js";
import type { ManagedStore } from "../opening/open-store.js";

/** Followed by a revision's name, this is the SERVICE that answers from that revision. */
export const REVISION_STEM = "urn:quadlog:revision:";

const count = (value: number) => literal(String(value), xsd("integer"));

/** The commits up to a revision, in PROV-O. They are only read once a query asks. */
export function historyGraph(
  store: ManagedStore,
  maxOrdinal: number,
  mayRead: (graph: Term) => boolean,
  name: Term,
): QuadSource {
  let graph: Promise<Graph> | undefined;
  async function build(): Promise<Graph> {
    if ((await store.hiddenGraphs?.())?.has(name)) return new Graph();
    const tags = await listTags(store);
    return new Graph((await store.commits({ maxOrdinal })).flatMap((commit) => describe(commit, tags, mayRead)));
  }
  return {
    async *match(...pattern) {
      graph ??= build();
      yield* (await graph).quads(...pattern);
    },
  };
}

function describe(commit: Commit, tags: readonly Tag[], mayRead: (graph: Term) => boolean): Quad[] {
  const activity = commitIri(commit.id);
  const revision = namedNode(REVISION_STEM + commit.id);
  const agent = namedNode(`urn:quadlog:agent:${encodeURIComponent(commit.author.toWellFormed())}`);
  const time = literal(new Date(commit.time).toISOString(), xsd("dateTime"));
  return [
    quad(activity, rdf("type"), prov("Activity")),
    quad(activity, rdf("type"), ql("Commit")),
    quad(activity, ql("id"), literal(commit.id)),
    quad(activity, ql("ordinal"), count(commit.ordinal)),
    quad(activity, ql("message"), literal(commit.message)),
    quad(activity, ql("inserted"), count(commit.inserted)),
    quad(activity, ql("deleted"), count(commit.deleted)),
    quad(activity, prov("endedAtTime"), time),
    quad(activity, prov("wasAssociatedWith"), agent),
    quad(activity, prov("generated"), revision),
    quad(agent, rdf("type"), prov("Agent")),
    quad(agent, rdfs("label"), literal(commit.author)),
    quad(revision, rdf("type"), prov("Entity")),
    quad(revision, prov("wasGeneratedBy"), activity),
    quad(revision, prov("generatedAtTime"), time),
    ...commit.parents.flatMap((parent) => [
      quad(activity, prov("wasInformedBy"), commitIri(parent)),
      quad(activity, prov("used"), namedNode(REVISION_STEM + parent)),
      quad(revision, prov("wasRevisionOf"), namedNode(REVISION_STEM + parent)),
    ]),
    ...commit.graphs
      .filter(({ graph }) => mayRead(graph))
      .map(({ ownName }) =>
        quad(activity, ql("changedGraph"), ownName.termType === "DefaultGraph" ? ql("defaultGraph") : ownName),
      ),
    ...tags.filter((tag) => tag.id === commit.id).map((tag) => quad(activity, ql("tag"), literal(tag.name))),
    ...commit.metadata,
  ];
}
