import type { Quad } from "@quadlog/rdf-core";
import { ACTIONS, byAction } from "./actions.js";
import { Changeset, type ChangesetOptions } from "./changeset.js";
import { EffectiveChangeset } from "./effective-changeset.js";
import { readRdfForm } from "./rdf-form.js";

/**
 * Reads the form that `toRdf` writes. The changeset is exact if the document is marked so or lists overwrites.
 * Parse it with `labels: "keep"`.
 */
export function changesetFromRdf(
  statements: Iterable<Quad>,
  { graph, allowEmpty }: Pick<ChangesetOptions, "graph" | "allowEmpty"> = {},
): Changeset | EffectiveChangeset {
  const { exact, actions } = readRdfForm(statements, graph);
  return exact
    ? EffectiveChangeset.from(actions)
    : Changeset.from(
        byAction(ACTIONS, (action) => actions[action]),
        { allowEmpty },
      );
}
