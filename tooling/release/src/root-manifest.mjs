// Gives the root package the version and the outside dependencies of the packages that it holds. They must stand in
// its package.json, since npm reads that before anything is built.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { publicPackages, ROOT, readManifest } from "./workspace.mjs";

const manifests = publicPackages().map(({ manifest }) => manifest);
const ranges = new Map();
for (const [name, range] of manifests.flatMap(({ dependencies = {} }) => Object.entries(dependencies)).sort()) {
  if (range.startsWith("workspace:")) continue;
  if ((ranges.get(name) ?? range) !== range) {
    throw new Error(`${name} is asked for as ${ranges.get(name)} and as ${range}. Give every package the same range.`);
  }
  ranges.set(name, range);
}

const root = readManifest(ROOT);
const wanted = { ...root, version: manifests[0].version, dependencies: Object.fromEntries(ranges) };
if (!process.argv.includes("--check")) {
  writeFileSync(join(ROOT, "package.json"), `${JSON.stringify(wanted, null, 2)}\n`);
} else {
  const factsOf = ({ version, dependencies }) => [
    version,
    ...Object.entries(dependencies).map((pair) => pair.join("@")),
  ];
  const [has, needs] = [root, wanted].map(factsOf);
  const differing = [...has, ...needs].filter((fact) => has.includes(fact) !== needs.includes(fact));
  if (differing.length > 0) {
    console.error(`The root's package.json and the packages differ in ${differing.join(", ")}. Run "npm run sync".`);
    process.exitCode = 1;
  }
}
