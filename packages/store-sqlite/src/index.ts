export type { LockOptions } from "./file/write-lock.js";
export { SqliteStore, type SqliteStoreOptions } from "./sqlite-store.js";
