import { z } from "zod";

/** The JSON that routes answer with. Jobs are typed by these schemas, and the OpenAPI document shows them. */

export type TermJson =
  | { type: "uri" | "bnode"; value: string }
  | { type: "literal"; value: string; datatype?: string; "xml:lang"?: string; "its:dir"?: string }
  | { type: "triple"; value: { subject: TermJson; predicate: TermJson; object: TermJson } };

const list = <Item extends z.ZodType>(item: Item) => z.array(item).readonly();
const count = z.int().min(0);
const counts = { inserted: count, deleted: count };
const next = z.string().nullable().describe("The URL of the next page");
const graph = z.string().nullable().describe("An IRI or _:label; null is the default graph");
const term = z
  .looseObject({ type: z.enum(["uri", "bnode", "literal", "triple"]), value: z.unknown() })
  .describe("A term as in SPARQL's JSON results");

export const revision = z.object({ id: z.string().nullable(), ordinal: count });

export const commit = z.object({
  id: z.string(),
  ordinal: count,
  parents: list(z.string()),
  author: z.string(),
  time: z.iso.datetime(),
  message: z.string(),
  ...counts,
  tags: list(z.string()),
  graphs: list(z.object({ graph, ...counts })),
  metadata: list(z.string()).describe("Lines of N-Triples"),
});

export const log = z.object({ commits: list(commit), next });

export const resourceChanges = list(
  z.object({
    graph,
    subject: term,
    statements: list(z.object({ sign: z.enum(["+", "-"]), predicate: term, object: term })),
  }),
);

export const diff = z.object({ from: revision, to: revision, ...counts, resources: resourceChanges, next });

export const written = z.object({
  changed: z.boolean(),
  dryRun: z.boolean(),
  id: z.string().nullable().describe("The new commit, or the head if nothing changed; null if none was made"),
  ordinal: count.nullable(),
  ...counts,
  commit: commit.nullable(),
  head: revision.describe("The head after the request"),
  resources: resourceChanges.optional().describe("In a dry run, the first 1,000 statements of the effective change"),
});

export const blame = z.object({
  statements: list(z.object({ graph, subject: term, predicate: term, object: term, ordinal: count })),
  commits: list(commit),
});

export const tag = z.object({ name: z.string(), id: z.string(), ordinal: count });
export const tags = z.object({ tags: list(tag) });

const directory = z.object({
  iri: z.string().nullable(),
  title: z.string().nullable(),
  graphs: list(graph),
  get directories() {
    return z.array(directory);
  },
});

export const summary = z.object({
  title: z.string().nullable(),
  head: commit.nullable(),
  statements: count,
  graphs: list(z.object({ graph, title: z.string().nullable(), kind: z.string(), size: count })),
  tree: directory,
  prefixes: z.record(z.string(), z.string()),
});

export const transaction = z.object({ id: z.string(), base: revision, ...counts, expires: z.iso.datetime() });

export const plan = z.object({
  plan: z.unknown().describe("A tree of { operator, detail, inStore, estimate, rows, children }"),
  text: z.string(),
  milliseconds: z.number(),
});

export const problem = z.looseObject({
  status: z.int(),
  title: z.string(),
  code: z.string(),
  detail: z.string(),
  hint: z.string().optional(),
  position: z.looseObject({ line: z.int().optional(), column: z.int().optional() }).optional(),
  details: list(z.string()).optional(),
  report: z.string().optional().describe("A middleware's report, as Turtle"),
});

export type Shape<Schema extends z.ZodType> = z.output<Schema>;
