import { blankNodesIn, Dataset, type GraphName, type Term, termToText } from "@quadlog/rdf-core";
import {
  byAction,
  EFFECTIVE_ACTIONS,
  type EffectiveAction,
  INSERTING_ACTIONS,
  refuseUnknownActions,
  type StatementsInput,
  type StatementsOptions,
  splitActions,
  statementsOf,
} from "./actions.js";
import { InvalidChangesetError } from "./invalid-changeset-error.js";
import { RDF_FORM_PREFIXES, writeRdfForm } from "./rdf-form.js";
import { Statements } from "./statements/statements.js";
import { exactFaults } from "./validation.js";

/** Statements by action, with what `update` and `replace` displace. */
export type EffectiveChanges = Readonly<Partial<Record<EffectiveAction, StatementsInput>>>;

/** The part of a change to keep. With neither, that is the whole dataset. */
export interface ChangeScope {
  /** Statements about these subjects, and about the blank nodes that those statements lead to. */
  readonly resources?: readonly Term[];
  readonly graphs?: readonly GraphName[];
}

/**
 * What really changes. As input it is exact: its blank-node labels are the store's, it displaces nothing
 * that it does not list, and it may be empty.
 */
export class EffectiveChangeset {
  static readonly empty: EffectiveChangeset = new EffectiveChangeset(
    byAction(EFFECTIVE_ACTIONS, () => Statements.empty),
  );

  readonly kind = "exact";
  readonly add: Statements;
  readonly update: Statements;
  readonly replace: Statements;
  readonly remove: Statements;
  readonly overwrite: Statements;
  #inserts: Statements | undefined;
  #deletes: Statements | undefined;

  private constructor(actions: Record<EffectiveAction, Statements>) {
    this.add = actions.add;
    this.update = actions.update;
    this.replace = actions.replace;
    this.remove = actions.remove;
    this.overwrite = actions.overwrite;
  }

  /** Throws an `InvalidChangesetError` if a statement is in two actions. Labels in text are taken as written. */
  static from(changes: EffectiveChanges | EffectiveChangeset, options: StatementsOptions = {}): EffectiveChangeset {
    if (!("kind" in changes && changes.kind === "exact")) refuseUnknownActions(changes, EFFECTIVE_ACTIONS);
    return new EffectiveChangeset(
      byAction(EFFECTIVE_ACTIONS, (action) => statementsOf(changes[action], options, "keep")),
    ).validate();
  }

  /** The changeset that an object's actions make, and the object's other properties. */
  static extract<Input extends EffectiveChanges>(
    input: Input,
    options?: StatementsOptions,
  ): [EffectiveChangeset, Omit<Input, EffectiveAction>] {
    const [changes, rest] = splitActions(input, EFFECTIVE_ACTIONS);
    return [EffectiveChangeset.from(changes, options), rest];
  }

  /** One change for consecutive ones, oldest first. An insert and a delete of one statement cancel. */
  static merge(changesets: Iterable<EffectiveChangeset>): EffectiveChangeset {
    let round = [...changesets].filter((changeset) => !changeset.isEmpty);
    // Pairwise, so that a statement is copied log n times and not n times.
    while (round.length > 1) {
      round = round.flatMap((first, at, all) => (at % 2 === 1 ? [] : [first.#followedBy(all[at + 1])]));
    }
    return round[0] ?? EffectiveChangeset.empty;
  }

  get inserts(): Statements {
    this.#inserts ??= this.add.union(this.update, this.replace);
    return this.#inserts;
  }

  get deletes(): Statements {
    this.#deletes ??= this.remove.union(this.overwrite);
    return this.#deletes;
  }

  get isEmpty(): boolean {
    return EFFECTIVE_ACTIONS.every((action) => this[action].size === 0);
  }

  /** The graphs that change, in order. */
  graphs(): GraphName[] {
    const named = new Map(
      EFFECTIVE_ACTIONS.flatMap((action) => this[action].graphs().map((graph) => [termToText(graph), graph] as const)),
    );
    return [...named].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, graph]) => graph);
  }

  validate(): this {
    const faults = exactFaults(this);
    if (faults.length > 0) throw new InvalidChangesetError(faults);
    return this;
  }

  /** The change that undoes this one. */
  invert(): EffectiveChangeset {
    return new EffectiveChangeset({ ...EffectiveChangeset.empty, add: this.deletes, remove: this.inserts });
  }

  limit({ resources, graphs }: ChangeScope = {}): EffectiveChangeset {
    let limited: EffectiveChangeset = this;
    if (graphs) {
      const names = new Set(graphs.map(termToText));
      if (this.graphs().some((graph) => !names.has(termToText(graph)))) {
        limited = this.#map((statements) => statements.filterKeys((key) => names.has(key.slice(0, key.indexOf("\t")))));
      }
    }
    if (!resources) return limited;
    const subjects = limited.#describing(resources);
    return limited.#map((statements) => Statements.from(subjects.flatMap((subject) => [...statements.match(subject)])));
  }

  /** The same change, with each graph under the name that `rename` gives. */
  mapGraphs(rename: (graph: GraphName) => GraphName): EffectiveChangeset {
    const renamed = this.#map((statements) => statements.mapGraphs(rename));
    return EFFECTIVE_ACTIONS.every((action) => renamed[action] === this[action]) ? this : renamed.validate();
  }

  /** As a dataset with one graph an action. `graph` is the target graph, which the dataset then leaves unnamed. */
  toRdf({ graph }: { readonly graph?: GraphName } = {}): Dataset {
    return new Dataset(writeRdfForm(this, graph), { prefixes: RDF_FORM_PREFIXES });
  }

  #map(change: (statements: Statements) => Statements): EffectiveChangeset {
    return new EffectiveChangeset(byAction(EFFECTIVE_ACTIONS, (action) => change(this[action])));
  }

  #followedBy(next: EffectiveChangeset | undefined): EffectiveChangeset {
    if (!next) return this;
    return new EffectiveChangeset(
      byAction(EFFECTIVE_ACTIONS, (action) => {
        const inserting = (INSERTING_ACTIONS as readonly string[]).includes(action);
        const undone = inserting ? this.deletes : this.inserts;
        return this[action].minus(next.inserts, next.deletes).union(next[action].minus(undone));
      }),
    );
  }

  #describing(resources: readonly Term[]): Term[] {
    const subjects = new Map(resources.map((resource) => [termToText(resource), resource]));
    for (const subject of subjects.values()) {
      for (const { object } of EFFECTIVE_ACTIONS.flatMap((action) => [...this[action].match(subject)])) {
        for (const node of blankNodesIn(object)) subjects.set(termToText(node), node);
      }
    }
    return [...subjects.values()];
  }
}
