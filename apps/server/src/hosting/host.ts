import { join } from "node:path";
import { text } from "node:stream/consumers";
import { QuadlogError } from "@quadlog/rdf-core";
import type { FastifyRequest } from "fastify";
import type { JobInput, JobName } from "../jobs/jobs.js";
import type { Access, Lease, RepositoryLocation, Resolver } from "../lease.js";
import { isLoopback } from "../operations/loopback-guard.js";
import type { Runtime } from "../runtime.js";
import { credentialsOf, refuseAmbientCredentials } from "./access/credentials.js";
import { type Grant, type RepositoryName, requireGrant, requireViewChange } from "./access/grant.js";
import { current, type Identity } from "./access/identity.js";
import { PasswordCheck } from "./access/password-check.js";
import { RunningRequests } from "./access/running-requests.js";
import type { Records } from "./records/records.js";
import type { HostedRepository } from "./records/repositories.js";

export interface HostSettings {
  /** An absolute path. */
  readonly root: string;
  readonly publicUrl: string | undefined;
  /** The origins whose pages may use a browser's Basic credentials. */
  readonly trustedOrigins: readonly string[];
  /** The author of commits until the server has an administrator. */
  readonly author: string;
  /** Whether the server started with no administrator, and so on loopback. */
  readonly mayBeLocal: boolean;
  readonly env: NonNullable<RepositoryLocation["options"]>["env"];
  readonly lockTimeout: number | undefined;
}

/** A server of many repositories: what its operations and its dialects work with. */
export class Host {
  readonly started = Date.now();
  readonly passwords = new PasswordCheck();
  readonly running: RunningRequests;
  readonly #identities = new WeakMap<FastifyRequest, Promise<Identity>>();

  constructor(
    readonly records: Records,
    readonly runtime: Runtime,
    readonly settings: HostSettings,
  ) {
    this.running = new RunningRequests(records);
  }

  /** Until there is an administrator, the server is its machine's alone, and asks nobody who they are. */
  get isLocal(): boolean {
    return this.settings.mayBeLocal && !this.records.accounts.hasAdministrator();
  }

  /** For routes whose path has `:account` and `:repository`. */
  readonly resolve: Resolver = (request, access) => this.lease(request, request.params as RepositoryName, access);

  /** Who a request comes from, as of now. Credentials that are wrong are refused, and never taken for nobody's. */
  async identify(request: FastifyRequest): Promise<Identity> {
    const known = this.#identities.get(request);
    if (known) return current(this.records, await known);
    const identity = this.#authenticate(request);
    this.#identities.set(request, identity);
    return identity;
  }

  /** A request's right to use a repository. If the caller's rights change while it runs, its connection is closed. */
  async lease(request: FastifyRequest, name: RepositoryName, access: Access): Promise<Lease> {
    const identity = await this.identify(request);
    const grant = requireGrant(this.records, identity, name, access);
    const lease = this.leaseOf(identity, grant);
    return {
      ...lease,
      release: this.running.watch({ identity, grant, stop: () => request.raw.socket.destroy() }),
      checkViewChange: (view) => requireViewChange(this.records, identity, grant, view),
      onQuery: (query) =>
        this.records.queries.add(grant.repository, { ...query, account: identity.account?.name ?? null }),
    };
  }

  leaseOf({ account }: Identity, { repository, restriction }: Grant): Lease {
    const { env, lockTimeout } = this.settings;
    const location = { folder: this.folderOf(repository), options: { env, lockTimeout } };
    return { location, caller: { author: account?.name ?? this.settings.author, restriction } };
  }

  folderOf({ account, name }: Pick<HostedRepository, "account" | "name">): string {
    return join(this.settings.root, account, name);
  }

  /** Runs a job that answers with JSON, and gives the value. */
  async ask<Name extends JobName, Value>(
    lane: "read" | "write",
    { location, caller }: Lease,
    name: Name,
    input: JobInput<Name>,
  ): Promise<Value> {
    const { body = "null" } = await this.runtime.workers.run(lane, { location, caller, name, input, conditions: {} });
    return JSON.parse(typeof body === "string" ? body : await text(body));
  }

  /** The client's address. Behind a proxy on this machine, it is the one that the proxy adds to X-Forwarded-For. */
  addressOf({ ip = "", headers }: FastifyRequest): string {
    const isProxied = this.settings.publicUrl !== undefined && isLoopback(ip.replace(/^::ffff:/, ""));
    const forwarded = String(headers["x-forwarded-for"] ?? "").replace(/.*,/, "");
    return (isProxied && forwarded.trim()) || ip;
  }

  async #authenticate(request: FastifyRequest): Promise<Identity> {
    const { accounts, tokens } = this.records;
    if (this.isLocal) return { isLocal: true };
    const credentials = credentialsOf(request);
    if (!credentials) return {};
    refuseAmbientCredentials(request, this.settings.trustedOrigins, request.method !== "GET");
    if ("token" in credentials) {
      const token = tokens.withSecret(credentials.token);
      if (token) return { token, account: accounts.withId(token.account) };
      throw new QuadlogError("invalid-credentials", "the token is unknown, revoked or expired");
    }
    const { name, password } = credentials;
    const account = accounts.named(name);
    if (await this.passwords.isRight(name, account, password, this.addressOf(request)))
      return current(this.records, { account });
    throw new QuadlogError("invalid-credentials", "the name or the password is wrong");
  }
}
