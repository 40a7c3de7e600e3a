export type { CommitContext } from "./middleware/commit-context.js";
export {
  type ConfigSchema,
  defineMiddleware,
  type Middleware,
  type MiddlewareDefinition,
  type MiddlewareEnvironment,
} from "./middleware/middleware.js";
export { COMMIT_STATES, type CommitState, type FailureState } from "./middleware/states.js";
export type { CommitResult } from "./processor/attempt.js";
export { CommitProcessor, type CommitProcessorOptions } from "./processor/commit-processor.js";
export { CommitRefusedError, PostCommitError, type RefusalOptions, RollbackError } from "./processor/errors.js";
export type { ChangeFunction, ChangeInput, CommitOptions, KnownChanges, NoChangeHandling } from "./processor/input.js";
export { type CommitOperation, defaultOperation } from "./processor/operation.js";
export { type Commit, commitIri, type GraphChange } from "./record/commit.js";
export { commitFromText, commitToText } from "./record/commit-text.js";
export { LineSum } from "./record/line-sum.js";
export { commitIdOf, digestChanges } from "./record/seal.js";
export { type DiskSorterOptions, diskSorter } from "./staging/disk-sorter.js";
export { type StageOptions, type StatementStream, stage } from "./staging/stage.js";
export { ABRIDGED_SETTING, PRUNED_SETTING, type Pruning, revisionGone } from "./store/pruning.js";
export { readChanges } from "./store/read-changes.js";
export type {
  ChangeBatch,
  Checkpoint,
  CommitFilter,
  Lifetime,
  Settings,
  Store,
  StoreLimit,
  StoreSnapshot,
  StoreTransaction,
  StoreWriteOptions,
} from "./store/store.js";
export { WriteQueue } from "./store/write-queue.js";
