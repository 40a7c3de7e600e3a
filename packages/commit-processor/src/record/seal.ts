import { createHash, hash } from "node:crypto";
import type { EffectiveChangeset } from "@quadlog/changeset";
import {
  type GraphName,
  literal,
  type NamedNode,
  type Quad,
  quad,
  quadToText,
  type Term,
  termToText,
} from "@quadlog/rdf-core";
import { type Commit, commitIri, type GraphChange, PROVISIONAL_IRI } from "./commit.js";

export type CommitDraft = Pick<Commit, "ordinal" | "parents" | "author" | "time" | "message" | "metadata">;

/** Gives a commit its id, which takes the provisional one's place in the metadata. */
export function seal(
  draft: CommitDraft,
  changeset: EffectiveChangeset,
  ownNameOf: (graph: GraphName) => GraphName,
): Commit {
  const graphs = changeset
    .graphs()
    .map((graph) => ({ graph, ownName: ownNameOf(graph), ...digestChanges(changeset, graph) }));
  const id = sha256(headerOf({ ...draft, graphs }));
  return {
    ...draft,
    id,
    metadata: draft.metadata.map((statement) => rename(statement, PROVISIONAL_IRI, commitIri(id))),
    graphs,
    inserted: changeset.inserts.size,
    deleted: changeset.deletes.size,
  };
}

/** The id that a commit's record calls for. It is the recorded one unless the record was altered. */
export function commitIdOf(commit: Commit): string {
  const metadata = commit.metadata.map((statement) => rename(statement, commitIri(commit.id), PROVISIONAL_IRI));
  return sha256(headerOf({ ...commit, metadata }));
}

const CHARACTERS_AT_ONCE = 1 << 16;

/** The counts and the digest of a change to one graph. The graph's name is not part of the digest. */
export function digestChanges(
  changeset: EffectiveChangeset,
  graph: GraphName,
): Pick<GraphChange, "inserted" | "deleted" | "digest"> {
  const digest = createHash("sha256");
  const name = termToText(graph);
  function feed(sign: "+" | "-", keys: Iterable<string>): number {
    let [count, text] = [0, ""];
    for (const key of keys) {
      count++;
      text += `${sign}${key.slice(name.length)}\n`;
      if (text.length < CHARACTERS_AT_ONCE) continue;
      digest.update(text);
      text = "";
    }
    digest.update(text);
    return count;
  }
  const inserted = feed("+", changeset.inserts.keys(`${name}\t`));
  const deleted = feed("-", changeset.deletes.keys(`${name}\t`));
  return { inserted, deleted, digest: digest.digest("hex") };
}

// docs/format.md specifies this text. Ids that users hold depend on every byte of it: a change needs a new version line.
function headerOf({ parents, author, time, message, metadata, graphs }: CommitDraft & Pick<Commit, "graphs">): string {
  const lines = [
    "quadlog commit 1",
    ...parents.map((parent) => `parent ${parent}`),
    `author ${termToText(literal(author))}`,
    `time ${time}`,
    `message ${termToText(literal(message))}`,
    ...metadata.map((statement) => `metadata ${quadToText(statement)}`).sort(),
    ...graphs
      .map(
        (change) =>
          `graph ${termToText(change.ownName) || "default"} +${change.inserted} -${change.deleted} ${change.digest}`,
      )
      .sort(),
  ];
  return `${lines.join("\n")}\n`;
}

function rename(statement: Quad, from: NamedNode, to: NamedNode): Quad {
  const map = (term: Term): Term =>
    term.termType === "Quad" ? rename(term as Quad, from, to) : from.equals(term) ? to : term;
  return quad(map(statement.subject), map(statement.predicate), map(statement.object));
}

function sha256(text: string): string {
  return hash("sha256", text);
}
