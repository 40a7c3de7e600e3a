import type { EffectiveChangeset } from "@quadlog/changeset";
import { type Term, xsd } from "@quadlog/rdf-core";
import type { Revision } from "@quadlog/repository";
import { changesByResource, graphToJson } from "@quadlog/repository/internal";
import type * as shapes from "../shapes.js";
import type { JobAnswer } from "./context.js";

export function json<Value>(value: Value): JobAnswer {
  return { type: "application/json", body: `${JSON.stringify(value)}\n` };
}

export function termToJson(term: Term): shapes.TermJson {
  switch (term.termType) {
    case "Quad": {
      const [subject, predicate, object] = [
        termToJson(term.subject),
        termToJson(term.predicate),
        termToJson(term.object),
      ];
      return { type: "triple", value: { subject, predicate, object } };
    }
    case "Literal": {
      const { value, language, direction, datatype } = term;
      if (language) return { type: "literal", value, "xml:lang": language, "its:dir": direction || undefined };
      return { type: "literal", value, datatype: datatype.equals(xsd("string")) ? undefined : datatype.value };
    }
    default:
      return { type: term.termType === "BlankNode" ? "bnode" : "uri", value: term.value };
  }
}

export function revisionToJson({ commit, ordinal }: Revision): shapes.Shape<typeof shapes.revision> {
  return { id: commit?.id ?? null, ordinal };
}

export function changesToJson(
  changeset: EffectiveChangeset,
  page: { readonly offset?: number; readonly limit: number },
): shapes.Shape<typeof shapes.resourceChanges> {
  return changesByResource(changeset, page).map(({ graph, subject, statements }) => ({
    graph: graphToJson(graph),
    subject: termToJson(subject),
    statements: statements.map(({ sign, statement: { predicate, object } }) => ({
      sign,
      predicate: termToJson(predicate),
      object: termToJson(object),
    })),
  }));
}
