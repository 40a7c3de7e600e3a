import type { Readable } from "node:stream";
import type { EffectiveChangeset, Statements } from "@quadlog/changeset";
import { type Commit, type CommitResult, readChanges, type StoreSnapshot } from "@quadlog/commit-processor";
import type { Manifest } from "@quadlog/dcat-manifest";
import type { GraphName, Prefixes, TermPattern } from "@quadlog/rdf-core";
import type { Conclusions } from "@quadlog/rules";
import type { Explanation, Query, Update } from "@quadlog/sparql-engine";
import { restrict, unrestricted } from "./access/restrict.js";
import type { Restriction } from "./access/restriction.js";
import { classOf, type RepositoryClass } from "./classes/repository-class.js";
import type { Core } from "./core.js";
import { type DataModel, dataModel, type ModelOptions } from "./describing/data-model.js";
import { type SetupState, setupState } from "./describing/stored-manifest.js";
import { type LogOptions, log } from "./history/log.js";
import { changeBetween } from "./history/net-change.js";
import { type PruneOptions, type PruneResult, prune } from "./history/prune.js";
import { type Attribution, blame, type ResourceReference } from "./history/resources.js";
import { type Revision, type RevisionName, resolveRevision, snapshotAt } from "./history/revisions.js";
import { deleteTag, listTags, setTag, type Tag } from "./history/tags.js";
import { type Verification, type VerifyOptions, verify } from "./history/verify.js";
import type { BackupOptions, BackupResult } from "./opening/backup.js";
import type { GraphReference } from "./opening/graph-names.js";
import { checked } from "./option-names.js";
import { type ExportOptions, exportText, type ReadOptions, readStatements } from "./reading/export.js";
import { matchStream } from "./reading/match.js";
import { type ExplainOptions, explain, type QueryOptions, query, type RepositoryResult } from "./sparql/query.js";
import { type UpdateOptions, update } from "./sparql/update.js";
import { Views } from "./views/views.js";
import { type CommitInput, type CommitOptions, type CommonCommitOptions, commit } from "./writing/commit.js";
import { type ConclusionsOptions, conclusions, type InferOptions, type InferResult, infer } from "./writing/infer.js";
import { type RecordingOptions, type RecordingResult, recordOutsideChanges } from "./writing/outside-changes.js";
import { type PatchOptions, patch } from "./writing/patch.js";
import { knownPrefixes } from "./writing/prefixes.js";
import { revert } from "./writing/revert.js";
import { begin, type Transaction, type TransactionOptions } from "./writing/transaction.js";

/** RDF data with its history. `openRepository` gives one. */
export class Repository implements AsyncDisposable {
  readonly #core: Core;

  /** @internal */
  constructor(core: Core) {
    this.#core = core;
  }

  get folder(): string {
    return this.#core.folder;
  }

  get manifest(): Manifest {
    return this.#core.manifest;
  }

  /** How it behaves, as its manifest says. */
  get class(): RepositoryClass {
    return classOf(this.#core.manifest);
  }

  /** Saved queries and updates. */
  get views(): Views {
    return new Views(this.#core);
  }

  /** Works out the smallest change, passes it through the middlewares, and commits all of it or none. */
  async commit(changes: CommitInput, options: CommitOptions = {}): Promise<CommitResult> {
    return commit(this.#core, changes, checked("write", options));
  }

  /** Applies an RDF Patch or an LD Patch as one commit. */
  async patch(text: string, options: PatchOptions = {}): Promise<CommitResult> {
    return patch(this.#core, text, checked("write", options));
  }

  /** Commits what follows from N3 rules and the data. */
  async infer(rules: string, options: InferOptions = {}): Promise<InferResult> {
    return infer(this.#core, rules, checked("write", options));
  }

  /** What follows from N3 rules and the data, with nothing committed. */
  async conclusions(rules: string, options: ConclusionsOptions = {}): Promise<Conclusions> {
    return conclusions(this.#core, rules, checked("read", options));
  }

  /** Runs a SPARQL query at one revision, the head by default. Rows are computed as they are read. */
  async query(request: string | Query, options: QueryOptions = {}): Promise<RepositoryResult> {
    return query(this.#core, request, checked("read", options));
  }

  /** How a query runs: its steps, their estimates and rows, and what runs inside the store. */
  async explain(request: string | Query, options: ExplainOptions = {}): Promise<Explanation> {
    return explain(this.#core, request, checked("read", options));
  }

  /** Runs a SPARQL update, however many operations it has, as one commit. */
  async update(request: string | Update, options: UpdateOptions = {}): Promise<CommitResult> {
    return update(this.#core, request, checked("write", options));
  }

  /** Makes the repository an RDF/JS Source. Each call reads the head; for many calls at one revision, use `snapshot`. */
  match(subject?: TermPattern, predicate?: TermPattern, object?: TermPattern, graph?: TermPattern): Readable {
    return matchStream(this.#core, [subject, predicate, object, graph]);
  }

  /** Undoes a commit with a new one. It is refused if later commits changed what that commit touched. */
  async revert(revision: RevisionName, options: CommonCommitOptions = {}): Promise<CommitResult> {
    return revert(this.#core, revision, checked("write", options));
  }

  /** Opens a transaction: writes that see each other, block nobody, and end as one commit. */
  async begin(options: TransactionOptions = {}): Promise<Transaction> {
    return begin(this.#core, checked("read", options), (core) => new Repository(core));
  }

  /** What a name stands for; the head by default. */
  revision(name?: RevisionName): Promise<Revision> {
    return resolveRevision(this.#core.store, name);
  }

  /** Commits, newest first. */
  async log(options: LogOptions = {}): Promise<Commit[]> {
    return log(this.#core.store, checked("read", options));
  }

  /** The change that leads from one revision to another, which is the head by default. */
  async diff(from: RevisionName, to?: RevisionName): Promise<EffectiveChangeset> {
    return changeBetween(this.#core.store, (await this.revision(from)).ordinal, (await this.revision(to)).ordinal);
  }

  /** What one commit changed, the head by default. The oldest commit that pruning left inserts all of its data. */
  async changes(revision?: RevisionName): Promise<EffectiveChangeset> {
    return readChanges(this.#core.store, (await this.revision(revision)).ordinal);
  }

  /** The statements about a resource and its blank nodes, each with the commit that inserted it. */
  async blame(resource: ResourceReference, options: { readonly at?: RevisionName } = {}): Promise<Attribution[]> {
    const { at } = checked("read", options);
    return blame(this.#core.store, resource, (await this.revision(at)).ordinal);
  }

  /** Names a commit, the head by default. A tag that names another commit is only moved with `force`. */
  tag(name: string, revision?: RevisionName, { force = false }: { readonly force?: boolean } = {}): Promise<Tag> {
    return setTag(this.#core.store, name, revision, force);
  }

  tags(): Promise<Tag[]> {
    return listTags(this.#core.store);
  }

  deleteTag(name: string): Promise<Tag> {
    return deleteTag(this.#core.store, name);
  }

  /** A revision to match patterns in, the head by default. Close it when done. */
  snapshot(at?: RevisionName): Promise<StoreSnapshot> {
    return snapshotAt(this.#core.store, at);
  }

  /** The data in its stable order, staged on disk if it is big. */
  async statements(options: ReadOptions = {}): Promise<Statements> {
    return readStatements(this.#core, checked("read", options));
  }

  /** The data as a document, in pieces: TriG by default, or Turtle for one graph. */
  export(options: ExportOptions = {}): AsyncIterable<string> {
    return exportText(this.#core, checked("read", options));
  }

  /** Which predicates the data uses, which go together, and which follow one another. */
  async model(options: ModelOptions = {}): Promise<DataModel> {
    const { at, timeout } = checked("read", options);
    await using snapshot = await this.snapshot(at);
    return await dataModel(this.#core, snapshot, timeout);
  }

  /** The name under which a graph is stored and queried. */
  graphName(graph: GraphReference): GraphName {
    return this.#core.graphs.storedName(graph);
  }

  /** The prefixes of the documents that were committed, and well-known ones. */
  prefixes(): Promise<Prefixes> {
    return knownPrefixes(this.#core.store);
  }

  /** Whether the store has the repository manifest that the files give. `setupRepository` writes it. */
  setupState(): Promise<SetupState> {
    return setupState(this.#core);
  }

  /** Checks every hash, and the data against the history. Faults are reported, not thrown. */
  async verify(options: VerifyOptions = {}): Promise<Verification> {
    return verify(unrestricted(this.#core, "verify").store, options);
  }

  /** Removes old history for good. With no options, that is all commits and all data. */
  async prune(options: PruneOptions = {}): Promise<PruneResult> {
    return prune(unrestricted(this.#core, "prune"), checked("prune", options));
  }

  /** Copies the repository to a new folder, which `openRepository` opens. Others may write meanwhile. */
  async backup(folder: string, options: BackupOptions = {}): Promise<BackupResult> {
    return (await import("./opening/backup.js")).backup(unrestricted(this.#core, "back up"), folder, options);
  }

  /** Commits the changes to a remote store's data graphs that `verify` reports as made outside Quadlog. */
  async recordOutsideChanges(options: RecordingOptions = {}): Promise<RecordingResult> {
    return recordOutsideChanges(unrestricted(this.#core, "record outside changes"), checked("write", options));
  }

  /**
   * This repository for somebody with fewer rights: hidden graphs are absent from every answer, and they and read-only
   * graphs cannot be written. It is cheap to make, shares this one's store, and needs no closing.
   */
  restrictedTo(restriction: Restriction): Repository {
    return new Repository(restrict(this.#core, restriction));
  }

  close(): Promise<void> {
    return this.#core.store.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
