import { type CommitResult, stage } from "@quadlog/commit-processor";
import { type Quad, QuadlogError, type TextSource } from "@quadlog/rdf-core";
import type * as Engine from "@quadlog/sparql-engine";
import type { Core } from "../core.js";
import { checked } from "../option-names.js";
import { loadEngine, type QueryOptions, query, type RepositoryResult } from "../sparql/query.js";
import { RevisionSources } from "../sparql/revision-sources.js";
import { type UpdateOptions, update } from "../sparql/update.js";
import { type CommitOptions, commit } from "../writing/commit.js";
import { bindArguments, type ViewArguments } from "./parameters.js";
import type { TableOptions } from "./read-table.js";
import { deleteView, findView, listViews, saveView, type View, type ViewDefinition } from "./saved-views.js";

export interface ViewOptions {
  readonly arguments?: ViewArguments;
}

export interface TableImportOptions
  extends ViewOptions,
    TableOptions,
    Engine.UpdateOptions,
    Omit<CommitOptions, "allGraphs" | "allowEmpty"> {
  /** What is done with the statements that the view constructs: `add` by default. */
  readonly action?: "add" | "update" | "replace" | "remove";
}

/** A repository's saved queries and updates. They are kept in its store, outside the history. */
export class Views {
  readonly #core: Core;

  /** @internal */
  constructor(core: Core) {
    this.#core = core;
  }

  list(): Promise<View[]> {
    return listViews(this.#core.store);
  }

  get(name: string): Promise<View> {
    return findView(this.#core.store, name);
  }

  /** Checks a view and stores it. One of the same name is only replaced with `force`. */
  save(name: string, definition: ViewDefinition, { force = false }: { readonly force?: boolean } = {}): Promise<View> {
    return saveView(this.#core.store, name, definition, force);
  }

  delete(name: string): Promise<View> {
    return deleteView(this.#core.store, name);
  }

  async query(name: string, options: ViewOptions & QueryOptions = {}): Promise<RepositoryResult> {
    const { view, bindings } = await this.#prepare(name, checked("read", options), [
      "select",
      "ask",
      "construct",
      "describe",
    ]);
    return query(this.#core, view.text, { ...options, bindings });
  }

  async update(name: string, options: ViewOptions & UpdateOptions = {}): Promise<CommitResult> {
    const { view, bindings } = await this.#prepare(name, checked("write", options), ["update"]);
    return update(this.#core, view.text, { ...options, bindings });
  }

  /** Runs a CONSTRUCT view over a CSV table, whose columns bind its variables, and commits what it constructs. */
  async importTable(name: string, csv: TextSource, options: TableImportOptions = {}): Promise<CommitResult> {
    const core = this.#core;
    const { view, bindings } = await this.#prepare(name, checked("write", options), ["construct"]);
    const [engine, { withTable, tarqlFunctions }] = await Promise.all([loadEngine(), import("./table-query.js")]);
    const parameters = view.parameters.map((parameter) => parameter.name);
    const request = await withTable(engine.parseQuery(view.text), csv, parameters, options);
    const functions = { ...tarqlFunctions(request.prefixes), ...options.functions };
    const graph = options.graph === undefined ? core.graphs.target : core.graphs.storedName(options.graph);
    // The pattern may read the data too, so it runs under the write lock.
    return commit(
      core,
      async (snapshot, head) => {
        await using sources = new RevisionSources(core, () => request, snapshot);
        const extended = sources.extend({ ...options, bindings, functions }, head?.ordinal ?? 0);
        const result = (await engine.query(snapshot, request, extended)) as AsyncIterable<Quad>;
        return { [options.action ?? "add"]: await stage([result], { graph, sorter: core.store.sorter() }) };
      },
      { ...options, prefixes: undefined },
    );
  }

  async #prepare(name: string, options: ViewOptions, kinds: readonly View["kind"][]) {
    const view = await this.get(name);
    if (!kinds.includes(view.kind)) {
      const is = view.kind === "update" ? "an update" : `a query of the form ${view.kind.toUpperCase()}`;
      throw new QuadlogError("wrong-form", `the view ${name} is ${is}`, {
        hint: "A query is read, an update is run, and only a CONSTRUCT query takes a table.",
      });
    }
    const readsTerms = view.parameters.some(({ type }) => type === "term");
    const prefixes = readsTerms ? (await loadEngine()).parseSparql(view.text).prefixes : undefined;
    return { view, bindings: await bindArguments(view.parameters, options.arguments ?? {}, prefixes) };
  }
}
