import { createHash } from "node:crypto";
import { resolve } from "node:path";
import {
  type CommitContext,
  CommitRefusedError,
  defineMiddleware,
  type Middleware,
  type MiddlewareDefinition,
} from "@quadlog/commit-processor";
import {
  Dataset,
  Graph,
  type GraphName,
  literal,
  type Quad,
  QuadlogError,
  ql,
  quad,
  termToText,
} from "@quadlog/rdf-core";
import { printable } from "@quadlog/rdf-core/internal";
import * as z from "zod/mini";
import { filterFor, type GraphScope, scopeIn } from "./graph-scope.js";
import { ShapesSource } from "./shacl/shapes-source.js";
import { DataGraph } from "./shacl/validation/data-graph.js";
import type { Report } from "./shacl/validation/report.js";

export type { GraphScope };

export interface ShaclOptions extends GraphScope {
  /** Paths of files of shapes. A file that changes is read again. */
  readonly files?: readonly string[];
  /** Shapes as statements. */
  readonly shapes?: Iterable<Quad>;
  /** A graph of the repository that holds shapes. It is not validated itself. */
  readonly shapesGraph?: GraphName;
  /** With `false`, every commit checks all of the data. */
  readonly incremental?: boolean;
  /** Milliseconds allowed for one validation: an hour by default, since it may be of all the data. */
  readonly timeout?: number;
  /** Takes each result that lets the commit pass, as a line. They go to standard error by default. */
  readonly onWarning?: (line: string) => void;
}

const SHAPES_DIGEST = ql("shapesDigest");
const DIGESTS_CLEARED = Symbol("shapes digests cleared");
const LINES_SHOWN = 20;

/** Refuses a commit after which the data would break the shapes. Shapes that cannot be read fail here already. */
export async function shacl(options: ShaclOptions): Promise<Middleware> {
  const { files = [], shapes, shapesGraph, incremental = true, timeout = 3_600_000 } = options;
  const { onWarning = (line) => process.stderr.write(`warning: ${printable(line)}\n`) } = options;
  if (files.length === 0 && !shapes && !shapesGraph) {
    throw new QuadlogError("invalid-shapes", "the SHACL validator has no shapes", {
      hint: "Give it files, shapes or a shapesGraph.",
    });
  }
  const source = new ShapesSource(
    files,
    new Graph(shapes, shapes instanceof Dataset ? shapes : {}),
    shapesGraph,
    onWarning,
  );
  await source.refresh();
  if (!shapesGraph) await source.validator();

  const stored = shapesGraph ? [shapesGraph] : [];
  const includes = filterFor(options, ...stored);
  const scope = JSON.stringify(
    [options.graphs, options.exceptGraphs, stored].map((graphs) => graphs?.map(termToText).sort()),
  );
  const digestKey = Symbol("shapes digest");

  /** A commit records what it was checked against, so that the next one knows whether the rest of the data conforms. */
  async function recordDigest(commit: CommitContext): Promise<void> {
    const digest = literal(
      createHash("sha256")
        .update(`${await source.refresh()}\n${scope}`)
        .digest("hex"),
    );
    if (!commit.assigns.has(DIGESTS_CLEARED)) {
      // A digest that came with the caller's metadata would vouch for a check that was never made.
      commit.updateMetadata((metadata) => metadata.filter(({ predicate }) => !predicate.equals(SHAPES_DIGEST)));
    }
    commit.assigns.set(DIGESTS_CLEARED, true).set(digestKey, digest.value);
    commit.addMetadata([quad(commit.iri, SHAPES_DIGEST, digest)]);
  }

  async function validate(commit: CommitContext): Promise<void> {
    const { allChanges, parent, signal } = commit;
    const validator = await source.validator(commit.after);
    const after = new DataGraph(commit.after, includes, signal);
    const isSameShapes =
      parent?.metadata.some(
        ({ predicate, object }) => predicate.equals(SHAPES_DIGEST) && object.value === commit.assigns.get(digestKey),
      ) && !allChanges.graphs().some((graph) => graph.equals(shapesGraph));
    const report = await (incremental && isSameShapes
      ? validator.validateChange(allChanges, new DataGraph(commit.before, includes, signal), after)
      : validator.validateAll(after));
    if (report.violations.length > 0) throw refusalOf(report, parent !== undefined && !isSameShapes);
    for (const line of linesOf(report, report.warnings)) onWarning(line);
  }

  return {
    name: "the SHACL validator",
    timeout,
    async handleState(state, commit) {
      if (state === "prepared") await recordDigest(commit);
      if (state === "starting_transaction") await validate(commit);
    },
  };
}

function linesOf(report: Report, entries: Report["violations"]): string[] {
  const lines = [...new Set(entries.map((entry) => report.lineOf(entry)))].sort();
  return lines.length > LINES_SHOWN
    ? [...lines.slice(0, LINES_SHOWN), `and ${lines.length - LINES_SHOWN} more`]
    : lines;
}

function refusalOf(report: Report, isNewShapes: boolean): CommitRefusedError {
  const { length } = report.violations;
  return new CommitRefusedError(
    `${report.isFull ? "at least " : ""}${length} violation${length === 1 ? "" : "s"} of the shapes`,
    {
      details: linesOf(report, report.violations),
      report: report.toRdf(),
      hint: isNewShapes
        ? "All of the data was checked, as the last commit was not checked against these shapes. Mend it in this commit, or give the shape sh:severity sh:Warning until it is mended."
        : undefined,
    },
  );
}

const definition: MiddlewareDefinition = defineMiddleware({
  type: ql("ShaclValidator").value,
  config: z
    .object({
      shapes: z.optional(z.array(z.string())),
      shapesGraph: z.optional(z.string()),
      graph: z.optional(z.array(z.string())),
      incremental: z.optional(z.boolean()),
      timeout: z.optional(z.int().check(z.positive())),
    })
    .check(
      z.refine(({ shapes, shapesGraph }) => shapes?.length || shapesGraph, "expected ql:shapes or ql:shapesGraph"),
    ),
  create: ({ shapes, shapesGraph, graph, incremental, timeout }, environment) =>
    shacl({
      files: shapes?.map((file) => resolve(environment.folder, file)),
      shapesGraph: shapesGraph === undefined ? undefined : environment.graph(shapesGraph),
      ...scopeIn(environment, graph),
      incremental,
      timeout,
    }),
});

export default definition;
