export type { Adapter, Quirks, ServicePaths } from "./adapters/adapter.js";
export { clientOptionsFor, type StoreAddress } from "./adapters/address.js";
export { adapterNamed, adapters, registerAdapter } from "./adapters/registry.js";
export type { Cache, SparqlStoreOptions } from "./options.js";
export type { OutsideChanges } from "./outside/compare.js";
export { type OutsideChangesOptions, SparqlStore } from "./sparql-store.js";
