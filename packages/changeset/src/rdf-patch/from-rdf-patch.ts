import { defaultGraph, type GraphName, type Quad, quad, quadToKey, statementFault } from "@quadlog/rdf-core";
import { SourceText } from "@quadlog/rdf-core/internal";
import { EffectiveChangeset } from "../effective-changeset.js";
import { RowReader } from "./row-reader.js";

export interface FromRdfPatchOptions {
  /** The patch's name, for errors. */
  readonly file?: string;
  /** Where rows that name no graph go. The default graph by default. */
  readonly graph?: GraphName;
  /** Called for each prefix that the patch adds and does not delete again. */
  readonly onPrefix?: (label: string, iri: string) => void;
}

type Row = { readonly statement: Quad; readonly present: boolean } | { readonly label: string; readonly iri?: string };

/** For each statement and prefix, the last row about it. */
type Outcomes = Map<string, Row>;

const JENA_DEFAULT_GRAPH = /^urn:x-arq:DefaultGraph(?:Node)?$/;

/**
 * Reads an RDF Patch (https://jena.apache.org/documentation/rdf-patch/) as one exact change. Rows count in order, and
 * those of an aborted transaction do not count. Headers and prefixes are no part of the change.
 */
export function fromRdfPatch(
  text: string,
  { file, graph = defaultGraph(), onPrefix }: FromRdfPatchOptions = {},
): EffectiveChangeset {
  const source = new SourceText(text, file);
  const reader = new RowReader(source);
  const outcomes: Outcomes = new Map();
  let transaction: { readonly start: number; readonly outcomes: Outcomes } | undefined;

  while (!reader.done) {
    const start = reader.offset;
    const code = reader.word();
    switch (code) {
      case "A":
      case "D": {
        const statement = readStatement(reader, graph);
        const fault = statementFault(statement);
        if (fault) throw source.syntaxError(start, fault, "A row holds an RDF statement, with its IRIs in full.");
        (transaction?.outcomes ?? outcomes).set(quadToKey(statement), { statement, present: code === "A" });
        break;
      }
      case "H":
        reader.name();
        reader.term();
        reader.expect(".");
        break;
      case "PA":
      case "PD": {
        const [label, iri] = [reader.name(), code === "PA" ? reader.term("the prefix's IRI").value : undefined];
        readGraph(reader, graph);
        (transaction?.outcomes ?? outcomes).set(`prefix ${label}`, { label, iri });
        break;
      }
      // Jena also reads TB for TX, and writes Z between the segments of a patch.
      case "TX":
      case "TB":
        if (transaction) throw source.syntaxError(start, "a transaction is already open", "End it with TC . or TA .");
        transaction = { start, outcomes: new Map() };
        reader.expect(".");
        break;
      case "TC":
      case "TA":
        if (!transaction) throw source.syntaxError(start, "no transaction is open", "Start one with TX .");
        if (code === "TC") for (const [key, outcome] of transaction.outcomes) outcomes.set(key, outcome);
        transaction = undefined;
        reader.expect(".");
        break;
      case "Z":
        reader.expect(".");
        break;
      default:
        reader.offset = start;
        throw reader.unexpected("A, D, H, PA, PD, TX, TC or TA");
    }
  }
  if (transaction) {
    const hint = "The patch may have been cut off: fetch it again. A whole one ends with TC . or TA .";
    throw source.syntaxError(transaction.start, "this transaction is still open where the patch ends", hint);
  }
  const changes = { add: [] as Quad[], remove: [] as Quad[] };
  for (const row of outcomes.values()) {
    if ("statement" in row) (row.present ? changes.add : changes.remove).push(row.statement);
    else if (row.iri !== undefined) onPrefix?.(row.label, row.iri);
  }
  return EffectiveChangeset.from(changes);
}

function readStatement(reader: RowReader, target: GraphName): Quad {
  return quad(
    reader.term("a subject"),
    reader.term("a predicate"),
    reader.term("an object"),
    readGraph(reader, target),
  );
}

/** Reads the end of a row, where a graph may be named. */
function readGraph(reader: RowReader, target: GraphName): GraphName {
  if (reader.accept(".")) return target;
  const name = reader.term('a graph or "."');
  reader.expect(".");
  return name.termType === "NamedNode" && JENA_DEFAULT_GRAPH.test(name.value) ? defaultGraph() : (name as GraphName);
}
