import { QuadlogError } from "@quadlog/rdf-core";
import type { Command } from "commander";
import { open } from "../open.js";
import { type ChangeFlags, changesJson, showChanges, withChangeOptions } from "../show-changes.js";
import { commitParagraph } from "../show-commit.js";
import { print } from "../terminal/output.js";
import { examples } from "../usage.js";

export function addShow(program: Command): void {
  withChangeOptions(program.command("show"))
    .description("show a commit and what it changed")
    .argument("[rev]", "the commit", "HEAD")
    .addHelpText("after", examples("show HEAD", "show v2.0 --format stat", "show 12 --format patch > 12.rdfp"))
    .action(async (revision: string, flags: ChangeFlags, command: Command) => {
      await using repository = await open(command);
      const { commit, ordinal } = await repository.revision(revision);
      if (!commit) throw new QuadlogError("unknown-revision", "the empty state has no commit to show");
      const [changeset, tags] = [await repository.changes(ordinal), await repository.tags()];
      const { commitIri, commitToJson } = await import("@quadlog/repository");
      if (flags.json) return await print(changesJson(changeset, flags, commitToJson(commit, tags)));

      const { format } = flags;
      const prefixes = await repository.prefixes();
      // The other two formats are for programs, which a heading would trip.
      if (format === "turtle" || format === "stat") await print(`${commitParagraph(commit, tags, prefixes)}\n`);
      const iri = (id: string | undefined) => (id === undefined ? undefined : commitIri(id));
      await showChanges(changeset, { format, prefixes, headers: { id: iri(commit.id), prev: iri(commit.parents[0]) } });
    });
}
