import type { EffectiveChangeset } from "@quadlog/changeset";
import {
  defaultGraph,
  inGraph,
  isQuadlogError,
  type Quad,
  QuadlogError,
  type Term,
  termToText,
} from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import { withFreshNodes } from "../algebra/fresh-nodes.js";
import type { Modify, Update, UpdateOperation } from "../algebra/nodes.js";
import { validate } from "../algebra/validate.js";
import { variablesInTerms } from "../algebra/variables.js";
import { isEmpty, matcherOf, type Quads, type Source } from "../data/source.js";
import { Guard } from "../evaluator/guard.js";
import { bytesOf, type Row } from "../evaluator/rows.js";
import { rethrowLimit } from "../evaluator/service.js";
import { solve } from "../evaluator/solve.js";
import { compileTemplate } from "../evaluator/template.js";
import type { UpdateOptions } from "../options.js";
import { parseUpdate } from "../syntax/parse.js";
import { WorkingCopy } from "./working-copy.js";

/**
 * The one exact change that an update would make. The source is only read. Later operations see what earlier ones did,
 * and blank nodes that the update makes are fresh.
 */
export async function update(
  source: Source,
  request: string | Update,
  options: UpdateOptions = {},
): Promise<EffectiveChangeset> {
  const guard = new Guard(options);
  if (typeof request !== "string") validate(request);
  const parsed = typeof request === "string" ? parseUpdate(request, options) : request;
  if (parsed.kind !== "update") throw new QuadlogError("wrong-form", "this is a query, not an update");
  const [unset] = Object.entries(options.bindings ?? {}).find(([, term]) => !term) ?? [];
  if (unset !== undefined) {
    throw new QuadlogError("invalid-option", `the binding of ?${unset} has no value`, {
      hint: "A free variable matches everything. If that is meant, leave it out of the bindings.",
    });
  }
  try {
    return await guard.race(new Updater(new WorkingCopy(source, guard), parsed, options, guard).run());
  } finally {
    guard.stop();
  }
}

class Updater {
  constructor(
    private readonly data: WorkingCopy,
    private readonly request: Update,
    private readonly options: UpdateOptions,
    private readonly guard: Guard,
  ) {}

  async run(): Promise<EffectiveChangeset> {
    for (const operation of this.request.operations) {
      await this.guard.breathe();
      await this.#apply(operation);
    }
    return this.data.changeset();
  }

  async #apply(operation: UpdateOperation): Promise<void> {
    switch (operation.kind) {
      case "insertData":
        return this.#change("insert", operation.quads.map(withFreshNodes()));
      case "deleteData":
        return this.#change("delete", operation.quads);
      case "modify":
        return this.#modify(operation);
      case "load":
        return this.#change("insert", await this.#fetch(operation));
      // A graph exists while it holds a statement, so there is nothing to create, and dropping is clearing.
      case "create":
        if (operation.silent || (await isEmpty(this.#statementsOf(operation.target as Term)))) return;
        throw new QuadlogError("graph-exists", `the graph ${termToText(operation.target as Term)} exists already`, {
          hint: "Write CREATE SILENT to allow that.",
        });
      case "clear":
      case "drop": {
        const { target } = operation;
        const graphs = typeof target === "string" ? (await this.data.graphs()).map(({ name }) => name) : [target];
        for (const graph of graphs)
          if (target !== "named" || graph.termType !== "DefaultGraph") await this.#clear(graph);
        return;
      }
      default:
        return this.#transfer(operation);
    }
  }

  async #modify({ input, dataset, graph, ...templates }: Modify): Promise<void> {
    const inTarget = (it: Quad) => (graph && it.graph.termType === "DefaultGraph" ? inGraph(it, graph) : it);
    const variables = [...new Set(variablesInTerms([...templates.delete, ...templates.insert]))];
    const problem = {
      input: { kind: "project", input, variables } as const,
      dataset: dataset ?? (graph && { defaultGraphs: [graph] }),
      base: this.request.base,
    };
    const source = this.data.current;
    const { batches, columnOf } = await solve(source, problem, this.options, this.guard);
    const actions = (["delete", "insert"] as const).filter((action) => templates[action].length > 0);
    const fillOf = (action: "delete" | "insert") => compileTemplate(templates[action].map(inTarget), columnOf);
    // Where the pattern does not read the changes and they have no order to keep, no solution need be held.
    const [only, other] = actions;
    if (only && !other && source !== this.data) {
      const fill = fillOf(only);
      for await (const batch of batches()) await this.#change(only, batch.flatMap(fill));
      return;
    }
    using memory = this.guard.account("the update");
    const solutions: Row[][] = [];
    for await (const batch of batches()) {
      for (const row of batch) memory.hold(bytesOf(row));
      solutions.push(batch);
    }
    for (const action of actions) {
      const fill = fillOf(action);
      for (const batch of solutions) await this.#change(action, batch.flatMap(fill));
    }
  }

  async #transfer({
    kind,
    source,
    target,
    silent,
  }: UpdateOperation & { kind: "add" | "copy" | "move" }): Promise<void> {
    if (source.equals(target)) return;
    const statements = await this.#gather(this.#statementsOf(source));
    if (statements.length === 0 && source.termType !== "DefaultGraph") {
      // Otherwise a mistyped name in COPY or MOVE would empty the target.
      if (silent) return;
      throw new QuadlogError("graph-not-found", `the graph ${termToText(source)} does not exist`, {
        hint: `Check its name, or write ${kind.toUpperCase()} SILENT to do nothing then.`,
      });
    }
    if (kind !== "add") await this.#clear(target);
    if (kind === "move") await this.#change("delete", statements);
    await this.#change(
      "insert",
      statements.map((statement) => inGraph(statement, target)),
    );
  }

  async #fetch({ source, target, silent }: UpdateOperation & { kind: "load" }): Promise<Quad[]> {
    const { fetcher } = this.options;
    try {
      if (!fetcher?.load) {
        throw new QuadlogError("fetch-refused", `LOAD ${termToText(source)} is not allowed here`, {
          hint: "The engine fetches documents only through a fetcher that its caller supplies.",
        });
      }
      const statements = await this.#gather(await fetcher.load(source.value, { signal: this.guard.stopped }));
      return statements.map(withFreshNodes()).map((it) => (target.equals(defaultGraph()) ? it : inGraph(it, target)));
    } catch (cause) {
      rethrowLimit(cause, this.guard.check);
      if (silent) return [];
      if (isQuadlogError(cause, "fetch-refused")) throw cause;
      throw new QuadlogError("load-failed", `LOAD ${termToText(source)} failed: ${messageOf(cause)}`, {
        cause,
        hint: "With LOAD SILENT, the update goes on without it.",
      });
    }
  }

  #statementsOf(graph: Term): Quads {
    const { mayRead, virtualGraphs } = this.options;
    if (mayRead && !mayRead(graph)) return [];
    const virtual = this.#isVirtual(graph) && virtualGraphs?.[graph.value];
    return virtual ? matcherOf(virtual)(null, null, null, defaultGraph()) : this.data.match(null, null, null, graph);
  }

  #isVirtual(graph: Term): boolean {
    return graph.termType === "NamedNode" && Object.hasOwn(this.options.virtualGraphs ?? {}, graph.value);
  }

  #checkWritable(graph: Term): void {
    if (!this.#isVirtual(graph)) return;
    throw new QuadlogError("graph-not-writable", `the graph ${termToText(graph)} is read-only`, {
      hint: "Write to another.",
    });
  }

  async #clear(graph: Term): Promise<void> {
    this.#checkWritable(graph);
    await this.#change("delete", await this.#gather(this.#statementsOf(graph)));
  }

  async #gather(statements: Quads): Promise<Quad[]> {
    using memory = this.guard.account("the update");
    const all: Quad[] = [];
    for await (const statement of statements) {
      memory.hold(bytesOf([statement.subject, statement.predicate, statement.object]));
      all.push(statement);
      if (this.guard.isDue()) await this.guard.pause();
    }
    return all;
  }

  async #change(action: "insert" | "delete", statements: readonly Quad[]): Promise<void> {
    for (const statement of statements) {
      this.#checkWritable(statement.graph);
      this.data[action](statement);
      if (this.guard.isDue()) await this.guard.pause();
    }
  }
}
