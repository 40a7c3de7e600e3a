import { Dataset, type GraphName } from "@quadlog/rdf-core";
import {
  ACTIONS,
  type Action,
  byAction,
  refuseUnknownActions,
  type StatementsInput,
  type StatementsOptions,
  splitActions,
  statementsOf,
} from "./actions.js";
import type { EffectiveChangeset } from "./effective-changeset.js";
import { InvalidChangesetError } from "./invalid-changeset-error.js";
import { RDF_FORM_PREFIXES, writeRdfForm } from "./rdf-form.js";
import { Statements } from "./statements/statements.js";
import { intentFaults } from "./validation.js";

/** Statements by action. */
export type Changes = Readonly<Partial<Record<Action, StatementsInput>>>;

export interface ChangesetOptions extends StatementsOptions {
  readonly allowEmpty?: boolean;
}

/**
 * What should be true: an intent, which is matched against the data when it is committed.
 *
 * ```ts
 * const changeset = Changeset.from({ update: '<urn:ada> <urn:name> "Ada" .' });
 * ```
 */
export class Changeset {
  static readonly empty: Changeset = new Changeset(byAction(ACTIONS, () => Statements.empty));

  readonly kind = "intent";
  readonly add: Statements;
  readonly update: Statements;
  readonly replace: Statements;
  readonly remove: Statements;
  #inserts: Statements | undefined;

  private constructor(actions: Record<Action, Statements>) {
    this.add = actions.add;
    this.update = actions.update;
    this.replace = actions.replace;
    this.remove = actions.remove;
  }

  /** A valid changeset, from statements by action or from a diff. Throws an `InvalidChangesetError` otherwise. */
  static from(changes: Changes | Changeset | EffectiveChangeset, options: ChangesetOptions = {}): Changeset {
    if (!("kind" in changes)) refuseUnknownActions(changes, ACTIONS);
    const given: Changes =
      "kind" in changes && changes.kind === "exact" ? { add: changes.inserts, remove: changes.deletes } : changes;
    return new Changeset(byAction(ACTIONS, (action) => statementsOf(given[action], options, "local"))).validate(
      options,
    );
  }

  /** The changeset that an object's actions make, and the object's other properties. */
  static extract<Input extends Changes>(input: Input, options?: ChangesetOptions): [Changeset, Omit<Input, Action>] {
    const [changes, rest] = splitActions(input, ACTIONS);
    return [Changeset.from(changes, options), rest];
  }

  /** `changeset` with each statement of `changes` moved to the action that it has there. */
  static update(changeset: Changeset, changes: Changes | Changeset, options: StatementsOptions = {}): Changeset {
    const later = Changeset.from(changes, { ...options, allowEmpty: true });
    const moved = ACTIONS.map((action) => later[action]);
    return Changeset.from(
      byAction(ACTIONS, (action) => changeset[action].minus(...moved).union(later[action])),
      { allowEmpty: true },
    );
  }

  get inserts(): Statements {
    this.#inserts ??= this.add.union(this.update, this.replace);
    return this.#inserts;
  }

  /** What is named for removal. What `update` and `replace` displace is only known of an effective changeset. */
  get deletes(): Statements {
    return this.remove;
  }

  get isEmpty(): boolean {
    return ACTIONS.every((action) => this[action].size === 0);
  }

  validate({ allowEmpty = false }: { readonly allowEmpty?: boolean } = {}): this {
    const faults =
      this.isEmpty && !allowEmpty ? [{ reason: "it is empty", statements: [], count: 0 }] : intentFaults(this);
    if (faults.length > 0) throw new InvalidChangesetError(faults);
    return this;
  }

  /** Removes what this inserts, and adds what this removes. To undo a commit, invert its effective changeset. */
  invert(): Changeset {
    return new Changeset({ ...Changeset.empty, add: this.remove, remove: this.inserts });
  }

  /** The same change, with each graph under the name that `rename` gives. */
  mapGraphs(rename: (graph: GraphName) => GraphName): Changeset {
    const actions = byAction(ACTIONS, (action) => this[action].mapGraphs(rename));
    return ACTIONS.every((action) => actions[action] === this[action]) ? this : Changeset.from(actions);
  }

  /** As a dataset with one graph an action. `graph` is the target graph, which the dataset then leaves unnamed. */
  toRdf({ graph }: { readonly graph?: GraphName } = {}): Dataset {
    return new Dataset(writeRdfForm(this, graph), { prefixes: RDF_FORM_PREFIXES });
  }
}
