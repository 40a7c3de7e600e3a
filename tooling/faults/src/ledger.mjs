import assert from "node:assert/strict";
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { initRepository, openRepository } from "@quadlog/repository";

const SERVICE = `@prefix dcatr: <https://w3id.org/dcatr#> . @prefix gno: <https://w3id.org/gno#> . @prefix ql: <urn:quadlog:vocab:> .
<Service> a gno:Service ; dcatr:serviceRepository <Repository> ; gno:serviceStore [ a ql:EmbeddedStore ] ;
  gno:serviceCommitOperation [ gno:commitMiddleware ( [ a <http://example.org/Witness> ; ql:module "./witness.mjs" ] ) ] .
`;

export const storeOf = (folder) => join(folder, ".quadlog", "store.sqlite");

/** The N-Quads that a write makes its graph equal to. Half of them are the write's own, so it inserts and deletes. */
export function documentOf({ message, graph, size }, { triples = false } = {}) {
  const end = triples ? ".\n" : `<${graph}> .\n`;
  return Array.from({ length: size }, (_, n) => `<urn:s:${n}> <urn:p> "${n % 2 ? n : `${message} ${n}`}" ${end}`).join(
    "",
  );
}

/** Each statement after some writes, with the ordinal that inserted it. A prune's commit is a write with `before`. */
function replay(writes) {
  const graphs = new Map();
  for (const [at, write] of writes.entries()) {
    if (write.before) {
      for (const lines of graphs.values())
        for (const [line, since] of lines) if (since < write.before) lines.delete(line);
    } else {
      const [old, lines] = [graphs.get(write.graph), documentOf(write).split("\n").slice(0, -1)];
      graphs.set(write.graph, new Map(lines.map((line) => [line, old?.get(line) ?? at + 1])));
    }
  }
  return [...graphs.values()].flatMap((lines) => [...lines]);
}

/** What a repository must hold, kept apart from Quadlog: the writes that stand, in their order. */
export class Ledger {
  writes = [];
  /** How many of them are no longer in the log. */
  pruned = 0;
  /** What was inserted before this ordinal is in no revision any more. */
  #droppedBefore = 0;
  #planned = 0;

  constructor(folder) {
    this.folder = folder;
  }

  /** Makes a repository, with the witness, and one commit in it. */
  static async create(folder) {
    await initRepository(folder);
    writeFileSync(join(folder, "manifest", "service.ttl"), SERVICE);
    copyFileSync(new URL("witness.mjs", import.meta.url), join(folder, "witness.mjs"));
    const ledger = new Ledger(folder);
    await ledger.commit(ledger.plan(20));
    return ledger;
  }

  plan(size, graph = 0) {
    return { message: `write ${++this.#planned}`, graph: `urn:graph:${graph}`, size };
  }

  /** The command line that makes a write, which reads `file`. */
  argumentsFor({ message }, file = "-") {
    return ["commit", "--sync", file, "--input-format", "nquads", "-m", message, "--author", "test", "--json"];
  }

  /** Makes writes in this process. */
  commit(...writes) {
    return this.#opened(async (repository) => {
      for (const write of writes) {
        const sync = documentOf(write, { triples: true });
        const { commit } = await repository.commit({ sync }, { graph: write.graph, message: write.message });
        this.acknowledge(write, commit.id);
      }
    });
  }

  acknowledge(write, id) {
    this.writes.push({ ...write, id });
  }

  /** A prune to `boundary`, or of all. Its `write` is the commit that first deletes from the head, if it needs one. */
  planPrune(mode, boundary) {
    if (mode === "all") {
      const before = this.writes.length + 1;
      return { mode, boundary: before, write: { message: "Prune everything", before, size: 0 } };
    }
    const deletes = mode === "delete-history" && replay(this.writes).some(([, since]) => since < boundary);
    const write = { message: `Prune the data from before revision ${boundary}`, before: boundary, size: 0 };
    return { mode, boundary, write: deletes ? write : undefined };
  }

  /**
   * Throws unless the log and the data are exactly those of the writes, and the repository verifies.
   * `write` or `prune` was under way, so it may have happened, but only as a whole. Says whether it did.
   * A prune's commit may stand without the prune, but never the other way round.
   */
  check({ prune, write = prune?.write } = {}) {
    return this.#opened(async (repository) => {
      const log = (await repository.log({ limit: Number.MAX_SAFE_INTEGER })).reverse();
      const head = log.at(-1);
      const written = write !== undefined && head?.ordinal > this.writes.length && head.message === write.message;
      if (written) this.acknowledge(write, head.id);
      const isPruned = prune !== undefined && log[0]?.ordinal === prune.boundary;
      if (isPruned) {
        assert.ok(written || !write, "the history was pruned, and the head keeps its data");
        this.pruned = prune.boundary - 1;
        if (prune.mode !== "project-history") this.#droppedBefore = prune.boundary;
      }
      const entries = (commits) => commits.map(({ message, id }) => `${message} ${id}`);
      assert.deepEqual(entries(log), entries(this.writes.slice(this.pruned)), "the log is not the acknowledged writes");

      assert.ok(await this.#holds(repository, this.writes.length), "the data is not that of the log's writes");
      if (prune) assert.ok(await this.#holds(repository, this.pruned + 1), "the oldest revision has other data");
      assert.deepEqual((await repository.verify()).faults, [], "the repository does not verify");
      return prune ? isPruned : written;
    });
  }

  async #holds(repository, at) {
    let exported = "";
    for await (const piece of repository.export({ format: "nquads", at })) exported += piece;
    const expected = replay(this.writes.slice(0, at)).filter(([, since]) => since >= this.#droppedBefore);
    return exported.split("\n").sort().join("\n") === ["", ...expected.map(([line]) => line)].sort().join("\n");
  }

  async #opened(work) {
    const repository = await openRepository(this.folder);
    try {
      return await work(repository);
    } finally {
      await repository.close();
    }
  }
}
