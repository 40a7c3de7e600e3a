import { isIllTyped, type Term, termFromText, termToText } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import { sh } from "../vocabulary.js";
import { compareValues } from "./compare-values.js";
import { type ConstraintReader, eachValue, type Parameter } from "./parameter.js";

const NODE_KINDS = new Map(
  Object.entries({
    IRI: ["NamedNode"],
    BlankNode: ["BlankNode"],
    Literal: ["Literal"],
    BlankNodeOrIRI: ["BlankNode", "NamedNode"],
    BlankNodeOrLiteral: ["BlankNode", "Literal"],
    IRIOrLiteral: ["NamedNode", "Literal"],
  }).map(([name, types]) => [sh(name).value, types]),
);
const ITEMS_SHOWN = 10;

function eachTerm(reason: string, passes: (term: Term) => boolean): ReturnType<ConstraintReader> {
  return { check: (_, values) => values.flatMap((value) => (passes(termFromText(value)) ? [] : { reason, value })) };
}

const hasText = (term: Term) => term.termType === "NamedNode" || term.termType === "Literal";

function bound(words: string, holds: (order: number) => boolean): ConstraintReader {
  return ({ graph, shape, name, value }) => {
    if (value.termType !== "Literal") throw graph.unexpected(shape.term, name, value, "a literal");
    return eachTerm(`expected ${words} ${graph.show(value)}`, (term) => holds(compareValues(term, value)));
  };
}

function length(words: string, holds: (length: number, limit: number) => boolean): ConstraintReader {
  return ({ graph, shape, name, value }) => {
    const limit = graph.count(shape.term, name, value);
    const reason = `expected a length of ${words} ${limit}`;
    return eachTerm(reason, (term) => hasText(term) && holds([...term.value].length, limit));
  };
}

/** https://www.w3.org/TR/xpath-functions/#flags */
function regexOf({ graph, shape, name, value }: Parameter): RegExp {
  const stated = graph.one(shape.term, "flags");
  const flags = stated ? graph.text(shape.term, "flags", stated) : "";
  if (stated && /[^smixq]/.test(flags)) throw graph.unexpected(shape.term, "flags", stated, "some of s, m, i, x and q");
  let source = graph.text(shape.term, name, value);
  if (flags.includes("q")) source = source.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  else if (flags.includes("x")) source = source.replace(/(\\.|\[(?:\\.|[^\]\\])*\])|[ \t\r\n]+/g, "$1");
  // JavaScript's Unicode mode forbids needless escapes such as \- and \_, which people write all the time.
  source = source.replace(/\\(.)/gsu, (escaped, character: string) =>
    /[a-z\d]/i.test(character) ? escaped : `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
  // It also forbids a hyphen that follows a class, as in [\w-.].
  source = source.replace(/(\\[dsw])-|\\./gi, (escaped, set?: string) => (set ? `${set}\\u{2d}` : escaped));
  try {
    return new RegExp(source, `${[..."smi"].filter((flag) => flags.includes(flag)).join("")}u`);
  } catch (error) {
    throw graph.unexpected(shape.term, name, value, `a regular expression (${messageOf(error).split(": ").at(-1)})`);
  }
}

/** The constraints on each value by itself. */
export const VALUE_CONSTRAINTS: Record<string, ConstraintReader> = {
  class({ graph, shape, name, value }) {
    const type = graph.iri(shape.term, name, value);
    const reason = `expected an instance of ${graph.show(value)}`;
    return { reads: { class: type }, check: eachValue({ reason }, (node, { data }) => data.isInstance(node, type)) };
  },
  datatype({ graph, shape, name, value }) {
    graph.iri(shape.term, name, value);
    return eachTerm(
      `expected a valid ${graph.show(value)}`,
      (term) => term.termType === "Literal" && term.datatype.equals(value) && !isIllTyped(term),
    );
  },
  nodeKind({ graph, shape, name, value }) {
    const types = NODE_KINDS.get(value.value);
    if (!types) throw graph.unexpected(shape.term, name, value, "a node kind, such as sh:IRI");
    return eachTerm(`expected a node of the kind ${graph.show(value)}`, (term) => types.includes(term.termType));
  },
  minExclusive: bound("more than", (order) => order > 0),
  minInclusive: bound("at least", (order) => order >= 0),
  maxExclusive: bound("less than", (order) => order < 0),
  maxInclusive: bound("at most", (order) => order <= 0),
  minLength: length("at least", (found, limit) => found >= limit),
  maxLength: length("at most", (found, limit) => found <= limit),
  pattern(parameter) {
    const regex = regexOf(parameter);
    const reason = `expected a match for ${parameter.graph.show(parameter.value)}`;
    return eachTerm(reason, (term) => hasText(term) && regex.test(term.value));
  },
  languageIn({ graph, shape, name, value }) {
    const ranges = graph.list(shape.term, name, value).map((item) => graph.text(shape.term, name, item).toLowerCase());
    const covers = (tag: string) => ranges.some((range) => range === "*" || `${tag}-`.startsWith(`${range}-`));
    return eachTerm(
      `expected one of the languages ${ranges.join(", ")}`,
      (term) => term.termType === "Literal" && term.language !== "" && covers(term.language),
    );
  },
  in({ graph, shape, name, value }) {
    const items = graph.list(shape.term, name, value);
    const allowed = new Set(items.map(termToText));
    const shown = items.slice(0, ITEMS_SHOWN).map((item) => graph.show(item));
    const reason = `expected one of ${shown.join(", ")}${items.length > ITEMS_SHOWN ? ", …" : ""}`;
    return eachTerm(reason, (term) => allowed.has(termToText(term)));
  },
};
