import { createHash, hash } from "node:crypto";
import type { EffectiveChangeset, Statements } from "@quadlog/changeset";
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

/** The counts and the digest of a change to one graph. The graph's name is not part of the digest. */
export function digestChanges(
  changeset: EffectiveChangeset,
  graph: GraphName,
): Pick<GraphChange, "inserted" | "deleted" | "digest"> {
  const digest = createHash("sha256");
  const name = termToText(graph);
  const nameLength = Buffer.byteLength(name);
  function feed(sign: "+" | "-", statements: Statements): number {
    let count = 0;
    for (const lines of statements.lines(`${name}\t`)) {
      // As Latin-1, each byte is a character, and nothing has to be decoded or encoded again.
      const text = Buffer.from(lines.buffer, lines.byteOffset, lines.length).toString("latin1");
      let signed = "";
      for (let start = 0; start < text.length; count++) {
        const end = text.indexOf("\n", start) + 1;
        signed += sign + text.slice(start + nameLength, end);
        start = end;
      }
      digest.update(signed, "latin1");
    }
    return count;
  }
  const inserted = feed("+", changeset.inserts);
  const deleted = feed("-", changeset.deletes);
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
