import { readdirSync } from "node:fs";
import { readFile } from "@quadlog/rdf-core/node";
import { describeShared, sharedPath } from "@quadlog/test-support";
import { expect, it } from "vitest";
import { loadManifest } from "./index.js";
import { KNOWN_TERMS } from "./vocabulary.js";

const short = (iri) => iri.replace("http://example.org/", "").replace("http://localhost/graphs/", "local:");
const stored = (graphs) =>
  Object.fromEntries(graphs.map(({ iri, storedName }) => [short(iri), short(storedName.value) || "DEFAULT"]));
const same = (...names) => Object.fromEntries(names.map((name) => [name, name]));

describeShared("the sample manifests of DCAT-R and Gno", { needs: "suites/manifests" }, () => {
  const folder = sharedPath("suites/manifests/dcatr");
  const scenario = (n) => loadManifest({ loadPath: `${folder}/${readdirSync(folder).sort()[n - 1]}` });

  it.each([
    [1, { "main-graph": "DEFAULT" }, "main-graph"],
    [2, { "main-graph": "local:main" }, undefined],
    [3, same("products-graph", "customers-graph"), undefined],
    [4, { "catalog-2024-09": "DEFAULT", "users-2024-09": "local:customers" }, "catalog-2024-09"],
    [
      5,
      {
        ...same("core-ontology", "reference-data"),
        "transactions-2024-09": "local:transactions",
        "analytics-2024-09": "local:dashboard",
      },
      "repository-manifest",
    ],
    [6, same("main-graph", "aux-graph-1", "aux-graph-2"), undefined],
    [7, { outline: "DEFAULT", ...same("source-data", "mapping-data", "results") }, "outline"],
  ])("scenario %i has the graph names that it describes", async (n, data, defaultGraph) => {
    const manifest = await scenario(n);
    expect(stored(manifest.graphs("data"))).toEqual(data);
    expect(manifest.defaultGraph && short(manifest.defaultGraph.iri)).toBe(defaultGraph);
    expect(short(manifest.graph("repository_manifest").iri)).toBe("repository-manifest");
    expect(manifest.warnings).toEqual([]);
  });

  it("keeps the default graph's local name, system graphs and directories", async () => {
    const [four, five, seven] = await Promise.all([4, 5, 7].map(scenario));
    expect(four.graph("http://localhost/graphs/products")).toBe(four.defaultGraph);
    expect(four.graph("service_manifest").title).toBe("Service Configuration");
    expect(five.graph("http://example.org/history-graph").kind).toBe("system");
    expect(seven.repository.dataset.directories.map(({ title, graphs }) => [title, graphs.length])).toEqual([
      ["Input Sources", 2],
      ["Derived Data", 1],
    ]);
  });

  it("loads Gno's development manifest", async () => {
    const { service, repository, defaultGraph, warnings } = await loadManifest({
      loadPath: sharedPath("suites/manifests/gno"),
      env: "dev",
    });
    expect(service.store).toMatchObject({
      type: "https://w3id.org/gno/store/adapter/Fuseki",
      properties: { storeEndpointPort: 3030 },
    });
    expect(defaultGraph.title).toBe("dev graph");
    for (const { statements } of [service, repository]) expect(JSON.stringify([...statements])).toContain("Jane Doe");
    expect(warnings).toEqual([expect.stringContaining("<Qlever> gnoa:qleverAccessToken")]);
  });

  it("knows every term of the vocabularies", async () => {
    const defined = new Set();
    for (const name of readdirSync(sharedPath("suites/manifests/vocab"))) {
      for (const { subject, object } of await readFile(sharedPath("suites/manifests/vocab", name)).toDataset()) {
        for (const { value } of [subject, object])
          if (/^https:\/\/w3id.org\/(dcatr#|gno#|gno\/store\/adapter\/)\w+$/.test(value)) defined.add(value);
      }
    }
    expect(KNOWN_TERMS).toEqual(defined);
  });
});
