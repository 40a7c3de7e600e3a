import { isQuadlogError, type Quad, type QueryResult, type Solution } from "@quadlog/rdf-core";
import { type ClientOptions, HttpError, SparqlClient, type SparqlInput } from "@quadlog/sparql-client";
import { authorizedFetch, type Call, download, json, type Parameters, send, upload, withParameters } from "./http.js";
import { Problem } from "./problem.js";
import type { Blame, Commit, Diff, PlanStep, Summary, Tag, View, Written } from "./shapes.js";

export interface Reading {
  readonly at?: string;
  readonly signal?: AbortSignal;
  /** Milliseconds, for a query. */
  readonly timeout?: number;
}

export interface Writing {
  readonly dryRun?: boolean;
  readonly message?: string;
  /** The id of the head that the user saw. */
  readonly expect?: string;
  readonly onProgress?: (share: number) => void;
}

export type Answer =
  | { readonly kind: "ask"; readonly value: boolean }
  | { readonly kind: "select"; readonly variables: readonly string[]; readonly rows: Solution[]; readonly cut: boolean }
  | { readonly kind: "graph"; readonly statements: Quad[]; readonly cut: boolean };

/** More rows would make the table taller than Firefox can scroll. */
export const MOST_ROWS = 250_000;

/** One repository's routes. */
export class RepositoryApi {
  constructor(readonly url: string) {}

  #get<Shape>(path: string, parameters: Parameters = {}, { at, signal }: Reading = {}): Promise<Shape> {
    return json(this.url + path, { parameters: { ...parameters, "revision-id": at }, signal });
  }

  #write(path: string, call: Call, { dryRun, message, expect, onProgress }: Writing): Promise<Written> {
    const parameters = { ...call.parameters, "dry-run": dryRun, message };
    const headers = { ...call.headers, ...(expect && { "if-match": `"${expect}"` }) };
    return upload(this.url + path, { ...call, parameters, headers }, onProgress);
  }

  summary = (reading?: Reading) => this.#get<Summary>("/summary", {}, reading);
  commit = (revision: string) => this.#get<Commit>(`/commits/${encodeURIComponent(revision)}`);
  blame = (resource: string, reading: Reading) => this.#get<Blame>("/blame", { resource }, reading);
  tags = async () => (await this.#get<{ tags: Tag[] }>("/tags")).tags;
  diff = (parameters: Parameters) => this.#get<Diff>("/diff", parameters);

  /** `next` is the revision at which the next page starts. */
  async log(parameters: { resource?: string; limit: number }, reading?: Reading) {
    const { commits, next } = await this.#get<{ commits: Commit[]; next: string | null }>(
      "/commits",
      parameters,
      reading,
    );
    return { commits, next: next && new URL(next, this.url).searchParams.get("revision-id") };
  }

  tag = (name: string, revision: string) => send(`${this.url}/tags`, { method: "POST", json: { name, revision } });
  deleteTag = (name: string) => send(`${this.url}/tags/${encodeURIComponent(name)}`, { method: "DELETE" });

  revert = (id: string, writing: Writing) => this.#write(`/commits/${id}/revert`, {}, writing);

  update = (text: string, writing: Writing) =>
    this.#write("/sparql", { body: text, headers: { "content-type": "application/sparql-update" } }, writing);

  /** Each part of the form is named after its action. */
  change = (body: FormData, graph: string | undefined, writing: Writing) =>
    this.#write("/commits", { body, parameters: { graph } }, writing);

  query(request: SparqlInput, { at, signal, timeout }: Reading = {}): Promise<Answer> {
    const url = withParameters(`${this.url}/sparql`, { "revision-id": at, timeout: timeout && `${timeout}ms` });
    return answerOf(url, request, { queryMethod: "direct", fetch: authorizedFetch, signal });
  }

  views = async () => (await this.#get<{ views: View[] }>("/views")).views;
  deleteView = (name: string) => send(`${this.url}/views/${name}`, { method: "DELETE" });

  saveView(view: Omit<View, "kind">, replace: boolean): Promise<unknown> {
    const [method, path] = replace ? ["PUT", `/views/${view.name}`] : ["POST", "/views"];
    return send(this.url + path, { method, json: view });
  }

  updateView = (name: string, parameters: Parameters, writing: Writing) =>
    this.#write(`/views/${name}`, { parameters }, writing);

  /** The client only reads the answer here: the view's address takes the place of the request that it would send. */
  queryView({ name, text }: View, parameters: Parameters): Promise<Answer> {
    const url = withParameters(`${this.url}/views/${name}`, parameters);
    return answerOf(url, text, { fetch: (_, init) => authorizedFetch(url, { ...init, method: "GET", body: null }) });
  }

  async select(request: SparqlInput, reading?: Reading): Promise<Solution[]> {
    const answer = await this.query(request, reading);
    return answer.kind === "select" ? answer.rows : [];
  }

  explain(text: string, { at, signal }: Reading): Promise<{ plan: PlanStep; milliseconds: number }> {
    return json(`${this.url}/sparql`, { ...queryCall(text, { explain: true, "revision-id": at }), signal });
  }

  downloadResult(text: string, at: string | undefined, accept: string, name: string): Promise<void> {
    return download(`${this.url}/sparql`, queryCall(text, { accept, "revision-id": at }), name);
  }

  download(path: string, parameters: Parameters, accept: string, name: string): Promise<void> {
    return download(this.url + path, { parameters, headers: { accept } }, name);
  }

  /** Calls back once connected and after each commit, until the connection ends. EventSource cannot send a token. */
  async watch(onChange: () => void, signal: AbortSignal): Promise<void> {
    const { body } = await send(`${this.url}/events`, { headers: { accept: "text/event-stream" }, signal });
    const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
    for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
      const isHeartbeat = /^[:\s]*$/.test(chunk.value);
      if (!isHeartbeat) onChange();
    }
  }
}

function queryCall(body: string, parameters: Parameters): Call {
  return { method: "POST", body, parameters, headers: { "content-type": "application/sparql-query" } };
}

async function answerOf(
  endpoint: string,
  request: SparqlInput,
  options: Omit<ClientOptions, "endpoint">,
): Promise<Answer> {
  try {
    return await collect(await new SparqlClient({ endpoint, raw: true, retries: 0, ...options }).query(request));
  } catch (error) {
    if (error instanceof HttpError) throw new Problem(error.status, error.body);
    throw isQuadlogError(error, "connection-failed") ? new Problem(0, "") : error;
  }
}

async function collect(result: QueryResult): Promise<Answer> {
  if (result.kind === "ask") return result;
  if (result.kind === "select") {
    const [rows, cut] = await firstOf(result);
    return { kind: "select", variables: result.variables, rows, cut };
  }
  const [statements, cut] = await firstOf(result);
  return { kind: "graph", statements, cut };
}

async function firstOf<Item>(items: AsyncIterable<Item>): Promise<[Item[], cut: boolean]> {
  const first: Item[] = [];
  for await (const item of items) {
    if (first.length === MOST_ROWS) return [first, true];
    first.push(item);
  }
  return [first, false];
}
