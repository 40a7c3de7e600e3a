import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatError, namedNode, termToText } from "@quadlog/rdf-core";
import { collect, describeShared, scratchFolder, sharedPath } from "@quadlog/test-support";
import { describe, expect, it, onTestFinished } from "vitest";
import { initRepository, openRepository, setupRepository, teardownRepository } from "../index.js";
import { commitAll, EX, expectSame, prefixes } from "../repository.fixture.js";
import { assemble } from "./open-repository.js";

const HEADER = `@prefix dcatr: <https://w3id.org/dcatr#> . @prefix gno: <https://w3id.org/gno#> .
@prefix ql: <urn:quadlog:vocab:> . @prefix : <${EX}> .\n`;
const SERVICE = ":service a gno:Service ; dcatr:serviceRepository :repository .\n";
const REPOSITORY = `:repository dcatr:repositoryDataset :dataset ; dcatr:repositoryPrimaryGraph :main ;
  dcatr:repositorySystemGraph :audit . :dataset dcatr:dataGraph :main, :people .\n`;
const LOCAL = ":people dcatr:localGraphName :folk .";

function configure(folder, service = "", repository = REPOSITORY) {
  writeFileSync(join(folder, "manifest/service.ttl"), HEADER + SERVICE + service);
  writeFileSync(join(folder, "manifest/repository.ttl"), HEADER + repository);
  return folder;
}
const folderWith = (service = "", files = {}) =>
  configure(scratchFolder({ "manifest/service.ttl": "", ...files }), service);

async function open(folder, options = {}) {
  const repository = await openRepository(folder, options);
  onTestFinished(() => repository.close());
  return repository;
}
const failure = (promise) =>
  promise.then(
    () => "it did not fail",
    (error) => `${error.code} ${formatError(error)}`,
  );
const values = (statements, subject, property) =>
  [...statements]
    .filter((q) => q.subject.value === subject && q.predicate.value.endsWith(property))
    .map((q) => q.object.value);

describe("graph names", () => {
  it("take a graph by IRI, local name or selector, in options and in quads", async () => {
    const repository = await open(folderWith(LOCAL));
    await repository.commit({ add: ":a :p 1 ." }, { prefixes, graph: `${EX}people` });
    await repository.commit({ add: ":a :p 2 ." }, { prefixes, graph: "primary" });
    await commitAll(repository, { add: ":people { :a :p 3 } :folk { :a :p 4 } :main { :a :p 5 }" });
    expectSame(await repository.statements(), ":a :p 2, 5 . :folk { :a :p 1, 3, 4 }");
    expectSame(await repository.statements({ graph: `${EX}people` }), ":folk { :a :p 1, 3, 4 }");
  });

  it("leave a commit's id the same under any local name", async () => {
    const ids = [];
    for (const names of ["", LOCAL, ":people a dcatr:DefaultGraph ."]) {
      const repository = await open(folderWith(names));
      ids.push((await repository.commit({ add: ":people { :a :p 1 }" }, { prefixes, time: 0 })).commit.id);
    }
    expect(ids).toEqual([ids[0], ids[0], ids[0]]);
  });

  it("send triples to the primary graph where there is no default graph", async () => {
    const repository = await open(folderWith(":main dcatr:localGraphName :first ."));
    await commitAll(repository, { add: ":a :p 1 ." }, { sync: ":a :p 2 ." });
    expectSame(await repository.statements(), ":first { :a :p 2 }");
  });

  it("refuse a write that names the default graph where there is none", async () => {
    const repository = await open(folderWith(":main dcatr:localGraphName :first ."));
    const row = `A <${EX}a> <${EX}p> <${EX}b> .`;
    for (const write of [
      () => repository.update("INSERT DATA { :a :p 1 }", { prefixes }),
      () => repository.patch(row),
      () => repository.commit({ sync: ":a :p 1 ." }, { prefixes, graph: "default" }),
    ])
      expect(await failure(write())).toMatch(new RegExp(`^graph-not-writable .*\\n.*<${EX}first>`));
    await repository.update("INSERT DATA { :a :p 1 }", { prefixes, graph: "primary" });
    await repository.patch(row, { graph: "primary" });
    await repository.commit(() => ({ add: `<${EX}a> <${EX}p> 2 .` }));
    expectSame(await repository.statements(), ":first { :a :p :b, 1, 2 }");
  });

  it.each([
    ["a new local name", "", LOCAL, `<${EX}people> dcatr:localGraphName <${EX}people> .`],
    ["a dropped local name", LOCAL, "", `<${EX}people> dcatr:localGraphName <${EX}folk> .`],
    ["another default graph", "", ":audit a dcatr:DefaultGraph .", `<${EX}main> a dcatr:DefaultGraph .`],
  ])("refuse %s that strands data, with a fix that works", async (_, before, after, fix) => {
    const folder = folderWith(before);
    await commitAll(await open(folder), { add: ":a :p 1 . :people { :a :p 2 }" });
    const error = await failure(open(configure(folder, after)));
    expect(error).toMatch(/^graph-names-changed/);
    expect(error).toContain(fix);
    expect((await (await open(configure(folder, fix + (fix.includes("main") ? before : "")))).statements()).size).toBe(
      2,
    );
  });

  it("refuse a name for a graph that only a commit made, and one that would hide data", async () => {
    const folder = folderWith();
    await commitAll(await open(folder), { add: ":extra { :a :p 1 }" });
    const named = configure(folder, ":extra dcatr:localGraphName :x .", `${REPOSITORY} :dataset dcatr:member :extra .`);
    expect(await failure(open(named))).toMatch(/^graph-names-changed/);
    const hidden = configure(folder, "", `${REPOSITORY} :repository dcatr:repositoryManifestGraph :extra .`);
    expect(await failure(open(hidden))).toContain("would now be a manifest or history graph");
  });

  it("may change for an empty graph, and a process with the old names then cannot commit", async () => {
    const folder = folderWith();
    const old = await open(folder);
    await commitAll(old, { add: ":people { :a :p 1 }" }, { remove: ":people { :a :p 1 }" });
    await commitAll(await open(configure(folder, LOCAL)), { add: ":people { :a :p 1 }" });
    expect(await failure(commitAll(old, { add: ":people { :a :p 2 }" }))).toMatch(/^graph-names-changed/);
  });

  it("let the default graph take a new IRI", async () => {
    const folder = folderWith();
    await commitAll(await open(folder), { add: ":a :p 1 ." });
    const repository = await open(configure(folder, "", REPOSITORY.replaceAll(":main", ":renamed")));
    await commitAll(repository, { add: ":a :p 2 ." });
    expectSame(await repository.statements({ graph: `${EX}renamed` }), ":a :p 1, 2 .");
    expect((await repository.verify()).faults).toEqual([]);
  });
});

describe("system graphs", () => {
  it.each(["history", "repo_manifest", "service_manifest", `${EX}audit`])(
    "refuse a user's write to %s",
    async (graph) => {
      const repository = await open(folderWith());
      const quads = `${termToText(repository.graphName(graph))} { :a :p 1 }`;
      expect(await failure(repository.commit({ add: ":a :p 1 ." }, { prefixes, graph }))).toMatch(
        /^graph-not-writable/,
      );
      expect(await failure(commitAll(repository, { sync: quads }))).toMatch(/^graph-not-writable/);
      expect(await repository.log()).toEqual([]);
    },
  );

  it("are written by their middleware, read when named, and like working graphs left out of exports and syncs", async () => {
    const audit = {
      ownedGraphs: [namedNode(`${EX}audit`)],
      handleState(state, commit) {
        if (state === "prepared")
          commit.addChanges({ add: `<${EX}audit> { <${EX}log> <${EX}saw> ${commit.parent ? 2 : 1} }` });
      },
    };
    const folder = folderWith(":service dcatr:serviceLocalData [ dcatr:serviceWorkingGraph :draft ] .");
    const repository = await open(folder, { middlewares: [audit] });
    await commitAll(repository, { add: ":people { :a :p 1 } :draft { :a :p 0 }" });
    await repository.commit({ sync: ":a :p 2 ." }, { prefixes, allGraphs: true });
    expectSame(await repository.statements(), ":a :p 2 .");
    expectSame(await repository.statements({ graph: `${EX}audit` }), ":audit { :log :saw 1, 2 }");
    expectSame(await repository.statements({ graph: `${EX}draft` }), ":draft { :a :p 0 }");
    expect(await failure(commitAll(repository, { add: ":audit { :a :p 1 }" }))).toMatch(/^graph-not-writable/);
  });

  it("describe the history, and the repository as DCAT with sizes and last changes, at any revision", async () => {
    const repository = await open(folderWith(LOCAL));
    const { commit } = await repository.commit(
      { add: ":people { :a :p 1, 2 }" },
      { prefixes, time: 1000, message: "One" },
    );
    await repository.commit({ add: ":a :p 3 ." }, { prefixes, time: 2000 });
    const facts = async (at) => {
      const statements = await repository.statements({ graph: "repository_manifest", at });
      return ["repository", "main", "people"].map((name) =>
        ["#triples", "/modified"].flatMap((p) => values(statements, EX + name, p)),
      );
    };
    const [first, second] = ["1970-01-01T00:00:01.000Z", "1970-01-01T00:00:02.000Z"];
    expect(await facts()).toEqual([
      ["3", second],
      ["1", second],
      ["2", first],
    ]);
    expect(await facts(1)).toEqual([["2", first], ["0"], ["2", first]]);
    const history = await repository.statements({ graph: "history" });
    expect([":message", ":changedGraph"].flatMap((p) => values(history, `urn:quadlog:commit:${commit.id}`, p))).toEqual(
      ["One", `${EX}people`],
    );
  });
});

describe("SPARQL", () => {
  const rows = async (repository, text, options = {}) =>
    (await collect(await repository.query(text, { prefixes, ...options })))
      .map((row) =>
        termToText(row.x)
          .replace(EX, "")
          .replace(/\^\^.*/, ""),
      )
      .sort();

  it("reads and writes a graph by any of its names", async () => {
    const repository = await open(folderWith(`${LOCAL} :main a dcatr:DefaultGraph ; dcatr:localGraphName :first .`));
    const update = (text) => repository.update(text, { prefixes });
    await update("INSERT DATA { GRAPH :people { :a :p 1, 2 } GRAPH :first { :a :p 3 } }");
    await update("DELETE DATA { GRAPH :people { :a :p 1 } }");
    await update("WITH :people INSERT { :a :q ?x GRAPH :main { :a :r ?x } } WHERE { :a :p ?x }");
    await update("DELETE WHERE { GRAPH :people { :a :p ?x } }");
    await update("ADD :main TO :people");
    expectSame(await repository.statements(), ":a :p 3 ; :r 2 . :folk { :a :q 2 ; :p 3 ; :r 2 }");
    for (const name of [":main", ":first", ":people", ":folk"]) {
      expect(await rows(repository, `SELECT ?x { GRAPH ${name} { :a :p ?x } }`)).toEqual(['"3"']);
      expect(await rows(repository, `SELECT ?x FROM ${name} { :a :p ?x }`)).toEqual(['"3"']);
    }
    expect(await rows(repository, "SELECT DISTINCT ?x { GRAPH ?x { ?s ?p ?o } }")).toEqual(["<folk>"]);
    const mayRead = (graph) => graph.value !== `${EX}folk`;
    expect(await rows(repository, "SELECT ?x { GRAPH :people { :a :p ?x } }", { mayRead })).toEqual([]);
    expect(await failure(update("CLEAR DEFAULT ; DELETE WHERE { GRAPH :people { ?s ?p ?o } }"))).toMatch(
      /^unsupported-graph-name/,
    );
  });

  it("sees system graphs only by name, and cannot write them", async () => {
    const audit = {
      ownedGraphs: [namedNode(`${EX}audit`)],
      handleState: (state, commit) =>
        void (state === "prepared" && commit.addChanges({ add: `<${EX}audit> { <${EX}a> <${EX}p> 0 }` })),
    };
    const repository = await open(folderWith(), { middlewares: [audit] });
    await commitAll(repository, { add: ":people { :a :p 1 }" });
    expect(await rows(repository, "SELECT ?x { GRAPH ?x { ?s ?p ?o } }")).toEqual(["<people>"]);
    expect(await collect(repository.match())).toHaveLength(1);
    expect(await rows(repository, "SELECT ?x { GRAPH :audit { :a :p ?x } }")).toEqual(['"0"']);
    expect(
      await rows(repository, "SELECT ?x FROM <urn:quadlog:graph:history> { ?c <urn:quadlog:vocab:ordinal> ?x }"),
    ).toEqual(['"1"']);
    const size =
      "SELECT ?x { GRAPH <urn:quadlog:graph:repository-manifest> { :people <http://rdfs.org/ns/void#triples> ?x } }";
    expect(await rows(repository, size)).toEqual(['"1"']);
    for (const graph of [":audit", "<urn:quadlog:graph:history>"]) {
      expect(await failure(repository.update(`INSERT DATA { GRAPH ${graph} { :a :p 9 } }`, { prefixes }))).toMatch(
        /^(graph-not-writable|graph-not-writable)/,
      );
      expect(await failure(commitAll(repository, { add: `${graph} { :a :p 9 }` }))).toMatch(/^graph-not-writable/);
    }
    await repository.update("DROP ALL");
    expect([(await repository.statements()).size, (await repository.statements({ graph: `${EX}audit` })).size]).toEqual(
      [0, 1],
    );
  });

  it("has the repository manifest as its default graph where the manifest says so", async () => {
    const folder = configure(
      folderWith(),
      ":about a dcatr:DefaultGraph .",
      `${REPOSITORY} :repository dcatr:repositoryManifestGraph :about .`,
    );
    expect(await rows(await open(folder), "SELECT ?x { :dataset ?p ?x }")).toEqual(["<main>", "<people>"]);
  });
});

describe("setup", () => {
  it("writes the repository manifest outside the history, and again only when it changes", async () => {
    const titled = (title) => `${REPOSITORY} :repository :title "${title}" ; :by [ :name "Ada" ] .`;
    const folder = configure(folderWith(), "", titled("Old"));
    expect(await (await open(folder)).setupState()).toBe("missing");
    expect([(await setupRepository(folder)).changed, (await setupRepository(folder)).changed]).toEqual([true, false]);
    const repository = await open(configure(folder, "", titled("New")));
    const title = async () =>
      values(await repository.statements({ graph: "repo_manifest" }), `${EX}repository`, "/title");
    expect([await repository.setupState(), await title()]).toEqual(["outdated", ["Old"]]);
    await setupRepository(folder);
    expect([await repository.setupState(), await title()]).toEqual(["current", ["New"]]);
    expect((await commitAll(repository, { add: ":a :p 1 ." })).commit.ordinal).toBe(1);
  });

  it("is undone by a teardown, unless that is declined or the store is in use", async () => {
    const folder = folderWith();
    const repository = await open(folder);
    await commitAll(repository, { add: ":people { :a :p 1 }" });
    expect(await teardownRepository(folder, { confirm: ({ commits }) => commits !== 1 })).toEqual({ removed: false });
    expect(await failure(teardownRepository(folder))).toMatch(/^store-in-use/);
    expect(await repository.log()).toHaveLength(1);
    await repository.close();
    expect(await teardownRepository(configure(folder, LOCAL))).toEqual({ removed: true });
    expect(existsSync(join(folder, ".quadlog/store.sqlite"))).toBe(false);
    expect(await (await open(folder)).log()).toEqual([]);
  });
});

it.each([
  [undefined, undefined, /^no-effective-change/],
  [undefined, "skip", 0],
  ["proceed", "skip", 1],
  ["error", "skip", /^no-effective-change/],
])("handles no change by the manifest's %s before the caller's default %s", async (stated, onNoChange, expected) => {
  const setting = stated
    ? `:service gno:serviceCommitOperation [ gno:commitNoEffectiveChangesetHandling "${stated}" ] .`
    : "";
  const repository = await open(folderWith(setting), { onNoChange });
  const outcome = await failure(commitAll(repository, { remove: ":a :p 1 ." }));
  if (expected instanceof RegExp) expect(outcome).toMatch(expected);
  else expect([outcome, (await repository.log()).length]).toEqual(["it did not fail", expected]);
});

it("gives an environment its own embedded file", async () => {
  const folder = folderWith("", {
    "manifest/service.test.ttl": `${HEADER}:service gno:serviceStore [ a ql:EmbeddedStore ; ql:path ".quadlog/test.sqlite" ] .`,
  });
  await commitAll(await open(folder, { env: "dev" }), { add: ":a :p 1 ." });
  await teardownRepository(folder, { env: "test" });
  const logs = [await (await open(folder, { env: "dev" })).log(), await (await open(folder, { env: "test" })).log()];
  expect(logs.map(({ length }) => length)).toEqual([1, 0]);
});

it("neither opens nor removes a file that is no store", async () => {
  const folder = folderWith(':service gno:serviceStore [ a ql:EmbeddedStore ; ql:path "notes.txt" ] .', {
    "notes.txt": "Keep this. ".repeat(20),
  });
  expect(await failure(teardownRepository(folder))).toContain("notes.txt");
  expect(existsSync(join(folder, "notes.txt"))).toBe(true);
});

it.each([
  "sparql",
  "virtuoso",
  "fuseki",
  "oxigraph",
  "qlever",
  "graphdb",
  "rdf4j",
  "stardog",
  "marklogic",
  "allegrograph",
  "dydra",
])("has an adapter for the manifest that init writes for %s", async (store) => {
  const folder = scratchFolder();
  await initRepository(folder, { store, endpoint: "http://store.invalid/repositories/people" });
  // Putting the parts together sends no request.
  await using opened = (await assemble(folder, {})).store;
  expect(opened.constructor.name).toBe("SparqlStore");
});

it("refuses a store of an unknown class", async () => {
  expect(await failure(open(folderWith(":service gno:serviceStore [ a ql:EmbededStore ] .")))).toMatch(
    /^unknown-store .*service.ttl.*\nDid you mean ql:EmbeddedStore\?/,
  );
});

describeShared("a sample manifest", { needs: "suites/manifests" }, () => {
  it("stores data under the names that it describes", async () => {
    const loadPath = sharedPath("suites/manifests/dcatr/scenario5-mixed-graph-names.trig");
    const repository = await open(scratchFolder(), { loadPath });
    await commitAll(repository, { add: ":transactions-2024-09 { :a :p 1 } :core-ontology { :a :p 2 }" });
    expectSame(
      await repository.statements(),
      "<http://localhost/graphs/transactions> { :a :p 1 } :core-ontology { :a :p 2 }",
    );
    expect(values(await repository.statements({ graph: "default" }), `${EX}myRepository`, "#triples")).toEqual(["2"]);
    expect(await failure(commitAll(repository, { add: ":a :p 3 ." }))).toMatch(/^graph-not-writable/);
  });
});
