import { revisionGone, type Store } from "@quadlog/commit-processor";
import { QuadlogError } from "@quadlog/rdf-core";
import { isReservedName, oldestOrdinal, type RevisionName, resolveRevision, TAG_SETTING } from "./revisions.js";

export interface Tag {
  readonly name: string;
  /** The id of the commit. */
  readonly id: string;
}

const TAG_NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.+/@-]{0,199}$/u;

export async function listTags(store: Store): Promise<Tag[]> {
  const tags = Object.entries(await store.settings(TAG_SETTING)).map(([name, id]) => ({
    name: name.slice(TAG_SETTING.length),
    id,
  }));
  return tags.sort((a, b) => (a.name < b.name ? -1 : 1));
}

export async function setTag(
  store: Store,
  name: string,
  revision: RevisionName | undefined,
  force: boolean,
): Promise<Tag> {
  if (typeof name !== "string" || !TAG_NAME.test(name)) {
    throw new QuadlogError("invalid-tag", `${JSON.stringify(name)} cannot be a tag`, {
      hint: "Use up to 200 letters, digits and _ . + / @ -, and start with a letter or a digit.",
    });
  }
  if (isReservedName(name)) {
    throw new QuadlogError("invalid-tag", `${name} cannot be a tag, as it looks like another way to name a revision`, {
      hint: `Try v${name}.`,
    });
  }
  const { commit } = await resolveRevision(store, revision);
  if (!commit) throw new QuadlogError("unknown-revision", "the empty state has no commit to tag");
  for (;;) {
    const current = await idOf(store, name);
    if (current !== undefined && current !== commit.id && !force) {
      throw new QuadlogError("tag-exists", `the tag ${name} already names commit ${current.slice(0, 12)}`, {
        hint: "Move it with the option force.",
      });
    }
    if (!(await store.swapSetting(TAG_SETTING + name, current, commit.id))) continue;
    // From here on the tag blocks a prune, but one may have come first.
    const oldest = await oldestOrdinal(store);
    if (commit.ordinal >= oldest) return { name, id: commit.id };
    await store.swapSetting(TAG_SETTING + name, commit.id, current);
    throw revisionGone(commit.ordinal, oldest);
  }
}

export async function deleteTag(store: Store, name: string): Promise<Tag> {
  for (;;) {
    const id = await idOf(store, name);
    if (id === undefined) throw new QuadlogError("unknown-tag", `there is no tag ${JSON.stringify(name)}`);
    if (await store.swapSetting(TAG_SETTING + name, id, undefined)) return { name, id };
  }
}

async function idOf(store: Store, name: string): Promise<string | undefined> {
  return (await store.settings(TAG_SETTING + name))[TAG_SETTING + name];
}
