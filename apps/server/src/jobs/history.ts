import { QuadlogError } from "@quadlog/rdf-core";
import { type Commit, commitToJson, type Repository } from "@quadlog/repository";
import { graphToJson } from "@quadlog/repository/internal";
import { withParameters } from "../http/memento.js";
import type * as shapes from "../shapes.js";
import type { JobAnswer, JobContext } from "./context.js";
import { json, termToJson } from "./json.js";
import { stampOf } from "./preconditions.js";
import { reading } from "./reading.js";
import { type PageAddress, resourceOf } from "./references.js";

const unversioned = true;
const PAGE = 200;

async function withTags(repository: Repository, commits: readonly Commit[]) {
  const tags = await repository.tags();
  return commits.map((commit) => commitToJson(commit, tags));
}

/** Only resolves the request's revision. */
export function revision(context: JobContext): Promise<JobAnswer> {
  return reading(context, async () => ({}), { unversioned });
}

interface LogInput extends PageAddress {
  readonly resource?: string;
  readonly since?: string;
  readonly limit: number;
}

export function log(context: JobContext, { resource, since, limit, url, parameters }: LogInput): Promise<JobAnswer> {
  const { repository } = context;
  return reading(
    context,
    async ({ ordinal }) => {
      const after = since === undefined ? undefined : String((await repository.revision(since)).ordinal);
      const options = {
        at: ordinal,
        since: after,
        resource: resource === undefined ? undefined : resourceOf(resource),
      };
      const found = await repository.log({ ...options, limit: limit + 1 });
      const following = found[limit];
      return json<shapes.Shape<typeof shapes.log>>({
        commits: await withTags(repository, found.slice(0, limit)),
        next: following
          ? withParameters(url, { ...parameters, ...(after && { since: after }), "revision-id": following.id })
          : null,
      });
    },
    { unversioned },
  );
}

export function showCommit(context: JobContext, { revision: at }: { revision: string }): Promise<JobAnswer> {
  return reading(
    context,
    async ({ commit }) => {
      if (!commit) throw new QuadlogError("unknown-revision", "the empty state has no commit");
      return json<shapes.Shape<typeof shapes.commit>>(commitToJson(commit, await context.repository.tags()));
    },
    { at, unversioned },
  );
}

export function blame(context: JobContext, { resource }: { resource: string }): Promise<JobAnswer> {
  const { repository } = context;
  return reading(
    context,
    async ({ ordinal: at }) => {
      const found = await repository.blame(resourceOf(resource), { at });
      const commits = [...new Map(found.map(({ commit }) => [commit.id, commit])).values()];
      return json<shapes.Shape<typeof shapes.blame>>({
        statements: found.map(({ statement: { graph, subject, predicate, object }, commit: { ordinal } }) => ({
          graph: graphToJson(graph),
          subject: termToJson(subject),
          predicate: termToJson(predicate),
          object: termToJson(object),
          ordinal,
        })),
        commits: await withTags(
          repository,
          commits.sort((a, b) => b.ordinal - a.ordinal),
        ),
      });
    },
    { unversioned },
  );
}

/** The commits after one ordinal and up to another, oldest first, in pages. */
async function* oldestFirst(repository: Repository, after: number, last: number): AsyncGenerator<Commit[], void> {
  for (let since = after; since < last; since += PAGE)
    yield (await repository.log({ since, at: Math.min(last, since + PAGE) })).reverse();
}

/** Server-sent events for the commits after a revision. The answer's revision is the last that they cover. */
export async function commitsAfter({ repository }: JobContext, { after }: { after: string }): Promise<JobAnswer> {
  const head = await repository.revision();
  // Without history, the last commit sent is gone as soon as there is another, and only the head is left to send.
  const isForgetful = repository.class.name === "without-history" && head.commit && head.commit.id !== after;
  const pages = isForgetful
    ? [[head.commit]]
    : oldestFirst(repository, (await repository.revision(after)).ordinal, head.ordinal);
  async function* events(): AsyncGenerator<string, void> {
    for await (const page of pages)
      for (const commit of await withTags(repository, page))
        yield `id: ${commit.id}\nevent: commit\ndata: ${JSON.stringify(commit)}\n\n`;
  }
  return { revision: stampOf(head), body: events() };
}

/** Every revision of a resource, as RFC 7089 lists them. */
export function timeMap(
  context: JobContext,
  { original, self }: { original: string; self: string },
): Promise<JobAnswer> {
  const { repository } = context;
  async function* links(last: number): AsyncGenerator<string, void> {
    yield `<${original}>; rel="original timegate",\n<${self}>; rel="self"; type="application/link-format"`;
    const { commit: first, ordinal } = await repository.revision("TAIL");
    async function* all(): AsyncGenerator<Commit, void> {
      if (first && ordinal <= last) yield first;
      for await (const page of oldestFirst(repository, ordinal, last)) yield* page;
    }
    for await (const commit of all()) {
      const relation = `${commit.ordinal === ordinal ? "first " : ""}${commit.ordinal === last ? "last " : ""}memento`;
      const url = `${original}${original.includes("?") ? "&" : "?"}revision-id=${commit.id}`;
      yield `,\n<${url}>; rel="${relation}"; datetime="${new Date(commit.time).toUTCString()}"`;
    }
    yield "\n";
  }
  return reading(context, async ({ ordinal }) => ({ type: "application/link-format", body: links(ordinal) }));
}
