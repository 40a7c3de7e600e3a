import { readFileSync } from "node:fs";

// A package's entry points are the sources that its `exports` name, so the two cannot drift apart.
// `quadlog.entries` adds files that are run and not imported, such as workers.
const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const exported = Object.values(manifest.exports).flatMap((target) => target["@quadlog/source"] ?? []);
const sources = [...exported, ...(manifest.quadlog?.entries ?? [])];
// `quadlog.bundled` names the dev dependencies that are copied into the build, with their licences, so that only the part
// in use is loaded. Any other import that the package does not declare is an error.
const bundled = manifest.quadlog?.bundled ?? [];

export default {
  cwd: process.cwd(),
  entry: Object.fromEntries(sources.map((file) => [file.replace(/^\.\/src\/|\.ts$/g, ""), file])),
  format: "esm",
  platform: "node",
  target: "node20.19",
  fixedExtension: false,
  deps: { onlyBundle: bundled },
  copy: bundled.map((name) => ({ from: `node_modules/${name}/LICENSE`, to: "dist", rename: `${name}.notice.txt` })),
  sourcemap: true,
  dts: false,
  logLevel: "warn",
};
