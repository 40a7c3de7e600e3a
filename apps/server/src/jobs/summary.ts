import { commitToJson, type Repository } from "@quadlog/repository";
import { graphToJson } from "@quadlog/repository/internal";
import type * as shapes from "../shapes.js";
import type { JobAnswer, JobContext } from "./context.js";
import { json } from "./json.js";
import { reading } from "./reading.js";

type Summary = shapes.Shape<typeof shapes.summary>;
type Directory = Repository["manifest"]["repository"]["directories"][number];

export function summary(context: JobContext): Promise<JobAnswer> {
  const { repository } = context;
  const { manifest } = repository;
  return reading(
    context,
    async ({ commit, ordinal }) => {
      await using snapshot = await repository.snapshot(ordinal);
      const declared = manifest.graphs("data").map(({ storedName }) => ({ name: storedName, size: 0 }));
      const byName = new Map([...declared, ...(await snapshot.graphs())].map((it) => [graphToJson(it.name), it]));
      const graphs = Array.from(byName, ([graph, { name, size }]) => {
        const { title = null, kind = "data" } = manifest.graph(name) ?? {};
        return { graph, title, kind, size };
      });

      const unplaced = new Set(byName.keys());
      const treeOf = (directory: Directory): Summary["tree"] => ({
        iri: directory.iri ?? null,
        title: directory.title ?? null,
        graphs: directory.graphs.map(({ storedName }) => graphToJson(storedName)).filter((it) => unplaced.delete(it)),
        directories: directory.directories.map(treeOf),
      });
      const tree = treeOf(manifest.repository);
      return json<Summary>({
        title: manifest.repository.title ?? null,
        head: commit ? commitToJson(commit, await repository.tags()) : null,
        statements: graphs.reduce((sum, { size }) => sum + size, 0),
        graphs,
        tree: { ...tree, graphs: [...tree.graphs, ...unplaced] },
        prefixes: await repository.prefixes(),
      });
    },
    { unversioned: true },
  );
}
