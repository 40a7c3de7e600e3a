export { setAdministrator } from "./hosting/administrator.js";
export { type ServeRootOptions, serveRoot } from "./hosting/serve-root.js";
export type { Access, Caller, FinishedQuery, Lease, RepositoryLocation, Resolver } from "./lease.js";
export type { Limits } from "./limits.js";
export type { RunningServer } from "./listen.js";
export { type RepositoryRoutesOptions, repositoryRoutes } from "./repository-routes.js";
export { type ServeOptions, serve } from "./serve.js";
