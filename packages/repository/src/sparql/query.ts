import type { QueryResult } from "@quadlog/rdf-core";
import type * as Engine from "@quadlog/sparql-engine";
import type { Core } from "../core.js";
import type { RevisionName } from "../history/revisions.js";
import { requireText } from "../require-text.js";
import { askStore, explainStore } from "./remote-head.js";
import { RevisionSources } from "./revision-sources.js";

export interface QueryOptions extends Engine.QueryOptions {
  /** The head by default. */
  readonly at?: RevisionName;
}

export interface ExplainOptions extends QueryOptions, Engine.ExplainOptions {}

/** The answer to a query. Reading it to the end, or leaving the loop, frees its revision; so does disposing of it. */
export type RepositoryResult = QueryResult &
  AsyncDisposable & {
    /** The revision that answers. */
    readonly ordinal: number;
  };

let engine: Promise<typeof Engine> | undefined;

/** The parser alone takes a fifth of a second to load and build, which other commands must not pay. */
export function loadEngine(): Promise<typeof Engine> {
  engine ??= import("@quadlog/sparql-engine");
  return engine;
}

async function parsedOnce(request: string | Engine.Query, options: QueryOptions): Promise<() => Engine.Query> {
  if (!Object(request).kind) requireText(request, "a query");
  const { parseQuery } = await loadEngine();
  let parsed = typeof request === "string" ? undefined : request;
  return () => {
    parsed ??= parseQuery(request as string, options);
    return parsed;
  };
}

const unread = new FinalizationRegistry<RevisionSources>(
  (sources) => void sources[Symbol.asyncDispose]().catch(() => {}),
);

export async function query(
  core: Core,
  request: string | Engine.Query,
  options: QueryOptions,
): Promise<RepositoryResult> {
  const { query: run } = await loadEngine();
  const sources = new RevisionSources(core, await parsedOnce(request, options));
  const dispose = () => sources[Symbol.asyncDispose]();
  try {
    const snapshot = await sources.open(options.at);
    const extended = sources.extend(options, snapshot.ordinal);
    const result =
      (await askStore(core.store, snapshot.ordinal, request, extended)) ?? (await run(snapshot, request, extended));
    const extras = { ordinal: snapshot.ordinal, [Symbol.asyncDispose]: dispose };
    if (result.kind === "ask") return await dispose().then(() => ({ ...result, ...extras }));
    unread.register(result, sources, sources);
    async function* items(): AsyncGenerator<unknown> {
      try {
        yield* result as AsyncIterable<unknown>;
      } finally {
        unread.unregister(sources);
        await dispose();
      }
    }
    return { ...result, ...extras, [Symbol.asyncIterator]: items } as RepositoryResult;
  } catch (error) {
    await dispose();
    throw error;
  }
}

export async function explain(
  core: Core,
  request: string | Engine.Query,
  options: ExplainOptions,
): Promise<Engine.Explanation> {
  const { explain: run } = await loadEngine();
  await using sources = new RevisionSources(core, await parsedOnce(request, options));
  const snapshot = await sources.open(options.at);
  const extended = sources.extend(options, snapshot.ordinal);
  const remote =
    options.run === false ? undefined : await explainStore(core.store, snapshot.ordinal, request, extended);
  return remote ?? (await run(snapshot, request, extended));
}
