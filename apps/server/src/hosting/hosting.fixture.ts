import { scratchFolder } from "@quadlog/test-support";
import { expect, onTestFinished } from "vitest";
import { listen } from "../listen.js";
import { clientOf } from "../server.fixture.js";
import { hashPassword } from "./records/passwords.js";
import { Records } from "./records/records.js";
import { hostingApp } from "./serve-root.js";

export const PASSWORD = "correct horse";
export const basic = (name, password) => `Basic ${Buffer.from(`${name}:${password}`).toString("base64")}`;

/** Requests with one Authorization header, or none. `call` sends JSON; `must` also expects success, and gives the answer. */
export function visitor(url, authorization) {
  const own = authorization ? { authorization } : {};
  const send = (method, path, options = {}) =>
    clientOf(url).send(method, path, { ...options, headers: { ...own, ...options.headers } });
  const call = (method, path, body) =>
    send(method, path, body && { body: JSON.stringify(body), type: "application/json" });
  async function must(method, path, body) {
    const answer = await call(method, path, body);
    expect(answer.status, answer.text).toBeLessThan(300);
    return answer.json;
  }
  return {
    headers: own,
    send,
    call,
    must,
    get: (path, headers) => send("GET", path, { headers }),
    update: (path, text, parameters = "") => clientOf(url + path).update(text, parameters, own),
    query: (path, text, parameters = "") => clientOf(url + path).query(text, parameters, own),
  };
}

let hash: Promise<string>;

/** `root`, logged in, with one slow hash for all tests. Gives the token. */
async function addAdministrator(root) {
  hash ??= hashPassword(PASSWORD);
  using records = new Records(root);
  const account =
    records.accounts.named("root") ?? records.accounts.add("root", { password: await hash, administrator: true });
  return records.tokens.issue(account, { name: "Login", scope: "admin", repository: null, login: 1, expires: null })
    .secret;
}

/** A real server on a new root, stopped when the running test ends. `routes` lists every route that it registered. */
export async function newHost({ root = scratchFolder(), administrator = true, ...options } = {}) {
  const rootToken = administrator && (await addAdministrator(root));
  const routes = [];
  const settings = {
    port: 0,
    author: "Local",
    ...options,
    limits: { readThreads: 1, writeThreads: 1, ...options.limits },
  };
  const app = await hostingApp(root, settings, (app) =>
    app.addHook("onRoute", ({ method, url, config }) => {
      for (const name of [method].flat()) routes.push({ method: name, url, ...config });
    }),
  );
  const { url, close } = await listen(app, settings);
  onTestFinished(close);
  const bearer = (token) => visitor(url, `Bearer ${token}`);
  const logIn = async (name, password = PASSWORD) =>
    bearer(
      (await visitor(url, basic(name, password)).must("GET", `/system/accounts/${name}/configuration`)).accessToken,
    );
  const nobody = visitor(url);
  const admin = rootToken ? bearer(rootToken) : nobody;

  /** An account with a token and no password, which would be slow to hash. */
  async function account(name) {
    await admin.must("POST", "/system/accounts", { account: { name } });
    return withToken(name, { scope: "admin" });
  }
  async function withToken(name, details) {
    const { token, id } = await admin.must("POST", `/system/accounts/${name}/tokens`, { name: "test", ...details });
    return { ...bearer(token), token, id };
  }
  return { url, root, routes, close, nobody, admin, bearer, logIn, account, withToken };
}

export const BOOKS = "/ada/books";
export const SETTINGS = "/system/accounts/ada/repositories/books";

/** The private repository ada/books, with somebody in each role. */
export async function newTeam(options = {}) {
  const host = await newHost(options);
  const people = {};
  for (const name of ["ada", "stranger", "reader", "writer"]) people[name] = await host.account(name);
  await people.ada.must("POST", "/system/accounts/ada/repositories", { repository: { name: "books" } });
  for (const role of ["reader", "writer"]) await people.ada.must("PUT", `${SETTINGS}/members/${role}`, { role });
  return { ...host, ...people };
}
