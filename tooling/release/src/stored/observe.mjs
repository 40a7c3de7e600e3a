import { quadToText, termToText } from "@quadlog/rdf-core";
import { EX } from "./history.mjs";

// Each fact is picked by name, so that a later release may give more than was recorded, and never anything else.

const MATCH = '{ ?s ?p ?text . ?text <urn:quadlog:vocab:textMatch> "engine" }';
const SEARCH = `SELECT * { ${MATCH} UNION { GRAPH ?g ${MATCH} } }`;

const textsOf = (statements) => [...statements].map(quadToText).sort();
const changeOf = ({ inserts, deletes }) => ({ inserts: textsOf(inserts), deletes: textsOf(deletes) });

export async function rowsOf(result) {
  const rows = [];
  for await (const row of await result) {
    const cells = Object.entries(row).map(([name, term]) => `?${name}=${termToText(term)}`);
    rows.push(cells.sort().join(" "));
  }
  return rows.sort();
}

export async function exportOf(repository, at) {
  let text = "";
  for await (const piece of repository.export({ at, format: "nquads" })) text += piece;
  return text.split("\n").slice(0, -1);
}

async function revisionOf(repository, commit) {
  const { id, ordinal, parents, author, time, message, inserted, deleted } = commit;
  const change = await repository.changes(id);
  const blame = await repository.blame(`${EX}ada`, { at: id });
  const query = (text) => rowsOf(repository.query(`PREFIX ex: <${EX}> ${text}`, { at: ordinal }));
  return {
    commit: { id, ordinal, parents, author, time, message, inserted, deleted },
    metadata: textsOf(commit.metadata),
    graphs: commit.graphs.map(
      (graph) => `${termToText(graph.graph)} +${graph.inserted} -${graph.deleted} ${graph.digest}`,
    ),
    actions: Object.fromEntries(
      ["add", "update", "replace", "remove", "overwrite"].map((action) => [action, textsOf(change[action])]),
    ),
    export: await exportOf(repository, id),
    blame: blame.map(({ statement, commit }) => `${commit.ordinal} ${quadToText(statement)}`).sort(),
    names: await query("SELECT * { { ?who ex:name ?name } UNION { GRAPH ?graph { ?who ex:name ?name } } }"),
    sevens: await query("SELECT ?p { ex:terms ?p ?o FILTER(?o = 7) }"),
  };
}

/** All that a repository holds, as JSON. With `textSearch`, also what its text index finds at each revision. */
export async function observe(repository, { textSearch = false } = {}) {
  const revisions = [];
  for (const commit of (await repository.log()).reverse()) {
    const revision = await revisionOf(repository, commit);
    if (textSearch) revision.found = await rowsOf(repository.query(SEARCH, { at: commit.ordinal }));
    revisions.push(revision);
  }
  const views = [];
  for (const { name, text, description = null, kind, parameters } of await repository.views.list()) {
    const rows = kind === "select" ? await rowsOf(repository.views.query(name)) : null;
    const types = parameters.map((parameter) => [parameter.name, parameter.type, parameter.default ?? null]);
    views.push({ name, text, description, kind, parameters: types, rows });
  }
  const { ok, faults, commits, statements } = await repository.verify();
  const { ex = null, people = null } = await repository.prefixes();
  return {
    revisions,
    diff: changeOf(await repository.diff("TAIL", "HEAD")),
    historyOfAda: (await repository.log({ resource: `${EX}ada` })).map(({ ordinal }) => ordinal),
    tags: (await repository.tags()).map(({ name, id }) => `${name} ${id}`),
    views,
    prefixes: { ex, people },
    setup: await repository.setupState(),
    verification: { ok, faults, commits, statements },
  };
}
