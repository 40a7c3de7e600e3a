import {
  Dataset,
  defaultGraph,
  type GraphName,
  inGraph,
  namedNode,
  type Prefixes,
  parse,
  QuadlogError,
  type QuadSource,
  quadFromKey,
  quadToKey,
  rdf,
} from "@quadlog/rdf-core";
import { SourceText } from "@quadlog/rdf-core/internal";
import { isMissingBuiltIn } from "./built-ins/catalogue.js";
import { isRule } from "./eye/prolog-codec.js";
import { fold } from "./n3/fold.js";
import { isIri, log, SWAP, type Triple, triplesOf, triplesWithin } from "./n3/node.js";
import { runJob } from "./run-job.js";

export interface RulesOptions {
  /** The document's name, for errors. */
  readonly file?: string;
  readonly base?: string;
}

export interface InferOptions {
  /** The graphs whose merged triples the rules see: a list, or those that a function accepts. All by default. */
  readonly from?: readonly GraphName[] | ((graph: GraphName) => boolean);
  /** In milliseconds, 30,000 by default. */
  readonly timeout?: number;
  readonly signal?: AbortSignal;
}

/** What follows, and is in neither the data nor the rules' own facts. Both datasets have the rules' prefixes. */
export interface Conclusions {
  /** Triples, with the data's own blank nodes where they are about those. */
  readonly statements: Dataset;
  /** As N3, the conclusions that RDF cannot hold, such as a formula or a statement about a literal. */
  readonly notRdf: Dataset;
}

// These look up a predicate that the document need not use as one.
const INDIRECT = new Set([`${SWAP}list#map`, log("parsedAsN3").value]);

/** An N3 document of rules and facts. */
export class Rules {
  readonly #document: readonly Triple[];
  readonly #prefixes: Prefixes;
  readonly #options: RulesOptions;

  private constructor(document: Dataset, options: RulesOptions, text = "") {
    this.#document = fold(document, { file: options.file });
    this.#prefixes = document.prefixes;
    this.#options = options;
    refuseMissingBuiltIns(this.#document, new SourceText(text, options.file), options.file);
  }

  static parse(text: string, options: RulesOptions = {}): Rules {
    return new Rules(parse(text, { ...options, format: "n3" }), options, text);
  }

  /** From an N3 document that has already been read. */
  static from(document: Dataset, options: RulesOptions = {}): Rules {
    return new Rules(document, options);
  }

  /** Runs the rules to a fixed point. The data is only read. */
  async infer(data: QuadSource, { from, timeout = 30_000, signal }: InferOptions = {}): Promise<Conclusions> {
    if (!(timeout > 0)) throw new QuadlogError("invalid-option", "the time limit must be a number above 0");
    const job = { document: this.#document, base: this.#options.base, data: await this.#premises(data, from) };
    const answer = await runJob(job, timeout, signal);
    if ("code" in answer) {
      throw new QuadlogError(answer.code, answer.message, { ...answer, position: { file: this.#options.file } });
    }
    const dataset = (keys: readonly string[]) => new Dataset(keys.map(quadFromKey), { prefixes: this.#prefixes });
    return { statements: dataset(answer.statements), notRdf: dataset(answer.notRdf) };
  }

  /** The triples that a rule could match. They are sorted, since which blank nodes are made can depend on their order. */
  async #premises(data: QuadSource, from: InferOptions["from"]): Promise<string[]> {
    const used = [...triplesWithin(this.#document)].map(([, name]) =>
      name.termType === "NamedNode" ? name.value : "",
    );
    const everything = used.some((iri) => iri === "" || INDIRECT.has(iri));
    const predicates = everything
      ? [null]
      : [...new Set([...used, rdf("first").value, rdf("rest").value])].map(namedNode);
    const keys = new Set<string>();
    for (const graph of typeof from === "object" ? from : [null]) {
      for (const predicate of predicates) {
        for await (const statement of data.match(null, predicate, null, graph)) {
          if (typeof from !== "function" || from(statement.graph))
            keys.add(quadToKey(inGraph(statement, defaultGraph())));
        }
      }
    }
    return [...keys].sort();
  }
}

function refuseMissingBuiltIns(document: readonly Triple[], source: SourceText, file: string | undefined): void {
  for (const [subject, predicate, object] of document.filter(isRule)) {
    for (const [, name] of triplesOf(isIri(predicate, log("implies")) ? subject : object)) {
      if (name.termType !== "NamedNode" || !isMissingBuiltIn(name.value) || isIri(name, log("isImpliedBy"))) continue;
      // The parser keeps no places, so this is where the name is first written.
      const offset = source.text.search(new RegExp(`[:#]${/\w*$/.exec(name.value)?.[0]}\\b`));
      throw new QuadlogError("unknown-built-in", `<${name.value}> is not a built-in that rules can use`, {
        position: offset < 0 ? { file } : source.position(offset + 1),
        hint: "Check its spelling. Built-ins that read files, run commands or reach the network are left out.",
      });
    }
  }
}
