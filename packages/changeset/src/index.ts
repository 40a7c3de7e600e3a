export {
  ACTIONS,
  type Action,
  EFFECTIVE_ACTIONS,
  type EffectiveAction,
  type StatementsInput,
  type StatementsOptions,
} from "./actions.js";
export { type Changes, Changeset, type ChangesetOptions } from "./changeset.js";
export { changesetFromRdf } from "./changeset-from-rdf.js";
export { diff } from "./diff.js";
export { makeEffective } from "./effective/make-effective.js";
export { type ChangeScope, type EffectiveChanges, EffectiveChangeset } from "./effective-changeset.js";
export { type ChangesetFault, InvalidChangesetError } from "./invalid-changeset-error.js";
export { type FromRdfPatchOptions, fromRdfPatch } from "./rdf-patch/from-rdf-patch.js";
export { type ToRdfPatchOptions, toRdfPatch } from "./rdf-patch/to-rdf-patch.js";
export { CHANGE_FORMATS, type ChangeFormat, type RenderOptions, renderChanges } from "./render-changes.js";
export { overlay } from "./snapshot/overlay.js";
export { scanStatements } from "./snapshot/scan-statements.js";
export type { GraphSize, Snapshot } from "./snapshot/snapshot.js";
export { snapshotOf } from "./snapshot/snapshot-of.js";
export type { KeySorter, SortedKeys } from "./statements/sorted-keys.js";
export { Statements } from "./statements/statements.js";
export { type SyncOptions, sync } from "./sync.js";
