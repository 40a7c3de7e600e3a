import { readdirSync, readFileSync } from "node:fs";
import { read, serialize } from "@quadlog/rdf-core";
import { readFile } from "@quadlog/rdf-core/node";
import { describeShared, sharedPath } from "@quadlog/test-support";
import { expect, it } from "vitest";
import { readManifest } from "../manifest.js";
import { runSuite } from "../suite.js";
import { disguised, expectRoundTrip, readBack, targets } from "./round-trip.fixture.js";

const isPositive = ({ type }) => !type.includes("Negative");

function inputOf({ action, publishedIri }) {
  return read(readFileSync(action.path), { file: action.path, base: publishedIri(action) }).toDataset();
}

for (const version of ["rdf11", "rdf12"]) {
  describeShared(`the positive ${version} tests survive a write and a read`, () => {
    const syntaxes = ["n-triples", "n-quads", "turtle", "trig", "xml"];
    const entries = syntaxes.flatMap((syntax) =>
      readManifest(sharedPath("suites/w3c/rdf", version, `rdf-${syntax}/manifest.ttl`))
        .filter((entry) => isPositive(entry) && entry.action.value.includes(`/${version}/`))
        .map((entry) => ({ ...entry, id: `${syntax}/${entry.id}` })),
    );
    runSuite(entries, {}, async (entry) => {
      const data = await inputOf(entry);
      for (const target of targets) await expectRoundTrip(data, target);
    });
  });
}

describeShared("the positive N3 tests survive a write and a read", () => {
  const entries = readManifest(sharedPath("suites/n3/manifest-parser.ttl")).filter(isPositive);
  runSuite(entries, {}, async (entry) => expectRoundTrip(await inputOf(entry), { format: "n3", holds: () => true }));
});

describeShared("the releases of schema.org", { needs: "data/schemaorg" }, () => {
  const releases = readdirSync(sharedPath("data/schemaorg")).filter((name) => name.endsWith(".gz"));
  const load = (name) => readFile(sharedPath("data/schemaorg", name)).toDataset();

  it.each(releases)("%s gives the same Turtle when shuffled, and when read from that Turtle", async (name) => {
    const data = await load(name);
    const text = await serialize(data, { format: "turtle" });
    const again = await readBack(text, "turtle");
    expect(again.size).toBe(data.size);
    expect((await serialize(disguised(again), { format: "turtle", prefixes: data.prefixes })) === text).toBe(true);
  });

  it.each(["turtle", "jsonld", "rdfxml"])("the last survives %s", async (format) =>
    expectRoundTrip(await load("30.0.ttl.gz"), { format, holds: () => true }),
  );
});
