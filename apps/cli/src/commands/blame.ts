import { quadToText, termToTurtle } from "@quadlog/rdf-core";
import { printable } from "@quadlog/rdf-core/internal";
import type { Command } from "commander";
import { open } from "../open.js";
import { resourceOf } from "../resource-argument.js";
import { oneLine, shortId, timeOf } from "../show-commit.js";
import { paint } from "../terminal/colour.js";
import { note, print, printJson } from "../terminal/output.js";
import { examples } from "../usage.js";

export function addBlame(program: Command): void {
  program
    .command("blame")
    .description("show which commit inserted each statement about a resource")
    .argument("<iri>", "the subject, as an IRI or a prefixed name")
    .option("--at <rev>", "at this revision")
    .option("--json", "print an array of { statement, id, ordinal, author, time, message }")
    .addHelpText("after", examples("blame https://schema.org/Person", "blame schema:Person --at v1.0"))
    .action(async (iri: string, { at, json }: { at?: string; json?: boolean }, command: Command) => {
      await using repository = await open(command);
      const prefixes = await repository.prefixes();
      const resource = resourceOf(iri, prefixes);
      const found = await repository.blame(resource, { at });
      if (json) {
        return await printJson(
          found.map(({ statement, commit: { id, ordinal, author, time, message } }) => {
            return {
              statement: quadToText(statement),
              id,
              ordinal,
              author,
              time: new Date(time).toISOString(),
              message,
            };
          }),
        );
      }
      if (found.length === 0) return note(`Nothing is said about ${termToTurtle(resource, {})} at that revision.`);

      const rows = found.map(({ statement: { subject, predicate, object, graph }, commit }) => ({
        commit,
        ordinal: String(commit.ordinal),
        name: oneLine(commit.author.replace(/ <.*>$/, "")),
        terms: [subject, predicate, object, ...(graph.termType === "DefaultGraph" ? [] : [graph])],
      }));
      const width = (column: "ordinal" | "name") =>
        rows.reduce((widest, row) => Math.max(widest, row[column].length), 0);
      const [ordinals, names] = [width("ordinal"), width("name")];
      await print(
        rows.map(({ commit, ordinal, name, terms }) => {
          const origin = `${paint("yellow", `${ordinal.padStart(ordinals)} ${shortId(commit)}`)} ${name.padEnd(names)} ${timeOf(commit).slice(0, 10)}`;
          return `${origin}  ${printable(terms.map((term) => termToTurtle(term, prefixes)).join(" "))} .\n`;
        }),
      );
    });
}
