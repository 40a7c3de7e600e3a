// What ordinary use needs of the packages below, so that this one is the only dependency.
export { Changeset, EffectiveChangeset, renderChanges, type Statements } from "@quadlog/changeset";
export {
  type Commit,
  type CommitContext,
  CommitRefusedError,
  type CommitResult,
  type CommitState,
  commitIri,
  defineMiddleware,
  type Middleware,
  PostCommitError,
  RollbackError,
} from "@quadlog/commit-processor";
export {
  blankNode,
  defaultGraph,
  formatError,
  isQuadlogError,
  literal,
  namedNode,
  type Quad,
  QuadlogError,
  quad,
  read,
  type Solution,
  type Term,
} from "@quadlog/rdf-core";
export { readFile } from "@quadlog/rdf-core/node";
export type { Restriction } from "./access/restriction.js";
export { type ClassOptions, REPOSITORY_CLASSES, type RepositoryClass } from "./classes/repository-class.js";
export type { DataModel, ModelOptions } from "./describing/data-model.js";
export type { SetupState } from "./describing/stored-manifest.js";
export { type CommitJson, commitToJson } from "./history/commit-json.js";
export type { LogOptions } from "./history/log.js";
export type { PruneMode, PruneOptions, PrunePlan, PruneResult } from "./history/prune.js";
export type { Attribution, ResourceReference } from "./history/resources.js";
export type { Revision, RevisionName } from "./history/revisions.js";
export type { Tag } from "./history/tags.js";
export type { Verification, VerifyOptions } from "./history/verify.js";
export {
  type SetupOptions,
  setupRepository,
  type TeardownOptions,
  teardownRepository,
} from "./opening/administration.js";
export type { BackupOptions, BackupResult } from "./opening/backup.js";
export { findRepository } from "./opening/folders.js";
export type { GraphReference } from "./opening/graph-names.js";
export { type InitOptions, initRepository } from "./opening/init-repository.js";
export { type OpenOptions, openRepository } from "./opening/open-repository.js";
export type { ExportOptions, ReadOptions } from "./reading/export.js";
export type { Repository } from "./repository.js";
export type { ExplainOptions, QueryOptions, RepositoryResult } from "./sparql/query.js";
export type { UpdateOptions } from "./sparql/update.js";
export type { ViewOutline } from "./views/outline.js";
export type { ViewArguments, ViewParameter } from "./views/parameters.js";
export type { TableOptions } from "./views/read-table.js";
export type { View, ViewDefinition } from "./views/saved-views.js";
export type { TableImportOptions, ViewOptions, Views } from "./views/views.js";
export type { CommitInput, CommitOptions, CommitStep, CommonCommitOptions, DocumentChanges } from "./writing/commit.js";
export type { Documents } from "./writing/documents.js";
export type { ConclusionsOptions, InferOptions, InferResult, ReasoningOptions } from "./writing/infer.js";
export type { RecordingOptions, RecordingResult } from "./writing/outside-changes.js";
export type { PatchOptions } from "./writing/patch.js";
export type { Transaction, TransactionOptions } from "./writing/transaction.js";
