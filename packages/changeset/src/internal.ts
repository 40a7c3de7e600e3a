// For Quadlog's own packages, which depend on this one's exact version. Anything here may change in any release.

export { refuseUnknownActions } from "./actions.js";
export { listStatements } from "./list-statements.js";
export { storedGroups } from "./snapshot/stored-groups.js";
export { keyPrefix } from "./statements/key-prefix.js";
export { inMemory, memorySorter, sortDistinct } from "./statements/sorted-keys.js";
export { checkedKey } from "./statements/statements.js";
