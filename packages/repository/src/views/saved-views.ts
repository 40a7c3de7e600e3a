import type { Store } from "@quadlog/commit-processor";
import { QuadlogError } from "@quadlog/rdf-core";
import type { Query, Update } from "@quadlog/sparql-engine";
import { loadEngine } from "../sparql/query.js";
import { outlineOf, type ViewOutline, variablesOf } from "./outline.js";
import { termFor, typeFault, type ViewParameter } from "./parameters.js";

export interface ViewDefinition {
  /** A SPARQL query or update, which declares its own prefixes. */
  readonly text: string;
  readonly description?: string;
  readonly parameters?: readonly ViewParameter[];
}

/** A saved query or update. */
export interface View extends Required<ViewDefinition>, ViewOutline {
  readonly name: string;
  readonly kind: Query["kind"] | Update["kind"];
}

/** The setting's value is the view as JSON. What follows from the text is kept too, so that listing needs no parser. */
const VIEW_SETTING = "view:";
const VIEW_NAME = /^[A-Za-z0-9][A-Za-z0-9_-]{0,99}$/;

export async function listViews(store: Store): Promise<View[]> {
  const views = Object.values(await store.settings(VIEW_SETTING)).map((json): View => JSON.parse(json));
  return views.sort((a, b) => (a.name < b.name ? -1 : 1));
}

export async function findView(store: Store, name: string): Promise<View> {
  return JSON.parse((await stored(store, name)) ?? unknownView(name));
}

export async function saveView(store: Store, name: string, definition: ViewDefinition, force: boolean): Promise<View> {
  const view = await checkedView(name, definition);
  for (;;) {
    const current = await stored(store, name);
    if (current !== undefined && !force) {
      throw new QuadlogError("view-exists", `there is a view ${name} already`, {
        hint: "Choose another name, or replace that view.",
      });
    }
    if (await store.swapSetting(VIEW_SETTING + name, current, JSON.stringify(view))) return view;
  }
}

export async function deleteView(store: Store, name: string): Promise<View> {
  for (;;) {
    const current = (await stored(store, name)) ?? unknownView(name);
    if (await store.swapSetting(VIEW_SETTING + name, current, undefined)) return JSON.parse(current);
  }
}

async function stored(store: Store, name: string): Promise<string | undefined> {
  return VIEW_NAME.test(name) ? (await store.settings(VIEW_SETTING + name))[VIEW_SETTING + name] : undefined;
}

function unknownView(name: string): never {
  throw new QuadlogError("unknown-view", `there is no view ${JSON.stringify(name)}`);
}

async function checkedView(name: string, { text, description = "", parameters = [] }: ViewDefinition): Promise<View> {
  const refusal = (reason: string, hint?: string) =>
    new QuadlogError("invalid-view", `the view ${JSON.stringify(name)} cannot be saved: ${reason}`, { hint });
  if (typeof name !== "string" || !VIEW_NAME.test(name)) {
    throw refusal(
      "its name is not valid",
      "Use up to 100 letters, digits, _ and -, and start with a letter or a digit.",
    );
  }
  const request = (await loadEngine()).parseSparql(text);
  if (request.kind === "update" && request.operations.length === 0) throw refusal("its text is empty");
  const { named, assigned } = variablesOf(request);
  for (const [at, parameter] of parameters.entries()) {
    const variable = `?${parameter.name}`;
    if (!named.has(parameter.name)) throw refusal(`its text has no ${variable}`, "Name parameters without the ?.");
    if (assigned.has(parameter.name)) throw refusal(`its text assigns ${variable}, which so cannot be a parameter`);
    if (parameters.findIndex((other) => other.name === parameter.name) < at)
      throw refusal(`${variable} is declared twice`);
    const fault = typeFault(parameter.type);
    if (fault) throw refusal(fault);
    if (parameter.default !== undefined) await termFor(parameter, parameter.default, request.prefixes);
  }
  return { name, kind: request.kind, text, description, parameters, ...outlineOf(request) };
}
