import { type Prefixes, termToTurtle } from "@quadlog/rdf-core";
import { printable } from "@quadlog/rdf-core/internal";
import type { Commit, Tag } from "@quadlog/repository";
import { paint } from "./terminal/colour.js";

export function shortId({ id }: { readonly id: string }): string {
  return id.slice(0, 12);
}

export function subjectOf({ message }: Commit): string {
  return message.split("\n", 1)[0] as string;
}

export function countsOf({ inserted, deleted }: Commit): string {
  return `${paint("green", `${inserted} inserted`)}, ${paint("red", `${deleted} deleted`)}`;
}

export function timeOf({ time }: Commit): string {
  return new Date(time).toISOString().replace(/\.\d+/, "");
}

/** Text that may hold line breaks, for a place that has one line. */
export function oneLine(text: string): string {
  return printable(text).replace(/[\n\t]/g, " ");
}

function tagsOf(commit: Commit, tags: readonly Tag[]): string[] {
  return tags.filter(({ id }) => id === commit.id).map(({ name }) => name);
}

function decoration(commit: Commit, tags: readonly Tag[]): string {
  const names = tagsOf(commit, tags);
  return names.length > 0 ? paint("cyan", ` (${names.join(", ")})`) : "";
}

export function commitLine(commit: Commit, tags: readonly Tag[]): string {
  const counts = `${paint("green", `+${commit.inserted}`)} ${paint("red", `-${commit.deleted}`)}`;
  return `${paint("yellow", `${commit.ordinal} ${shortId(commit)}`)}${decoration(commit, tags)} ${counts} ${oneLine(subjectOf(commit))}\n`;
}

/** With `prefixes`, the metadata is shown too. */
export function commitParagraph(commit: Commit, tags: readonly Tag[], prefixes?: Prefixes): string {
  const metadata = commit.metadata.flatMap(({ subject, predicate, object }) => {
    const terms = subject.value.endsWith(commit.id) ? [predicate, object] : [subject, predicate, object];
    return prefixes ? `About:   ${oneLine(terms.map((term) => termToTurtle(term, prefixes)).join(" "))}` : [];
  });
  const lines = [
    paint("yellow", `commit ${commit.ordinal} ${commit.id}`) + decoration(commit, tags),
    `Author:  ${oneLine(commit.author)}`,
    `Date:    ${timeOf(commit)}`,
    `Changes: ${countsOf(commit)}`,
    ...metadata,
    ...(commit.message ? ["", printable(commit.message).replace(/^(?=.)/gm, "    ")] : []),
  ];
  return `${lines.join("\n")}\n`;
}
