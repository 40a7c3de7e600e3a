import { execFileSync } from "node:child_process";
import { loadManifest } from "@quadlog/dcat-manifest";
import { defaultPrefixes, parse } from "@quadlog/rdf-core";
import { parseSparql } from "@quadlog/sparql-engine";
import { scratchFolder } from "@quadlog/test-support";
import { commandsOf, isProgram, MANIFEST_PREFIXES } from "./pages.mjs";

const EXAMPLE = "http://example.org/";
const OPTIONS = { base: EXAMPLE, prefixes: { ...defaultPrefixes, "": EXAMPLE, ex: EXAMPLE, ql: "urn:quadlog:vocab:" } };
const SERVICE = `<Service> a gno:Service ; dcatr:serviceRepository <Repository> .
<Repository> a dcatr:Repository ; dcatr:repositoryDataGraph <Graph> .`;

const rdf = (body, format) => parse(body, { ...OPTIONS, format });
const bash = (input) => execFileSync("bash", ["-n"], { input, stdio: "pipe" });

const DATA = {
  turtle: rdf,
  trig: rdf,
  n3: rdf,
  json: (body) => JSON.parse(body),
  jsonc: (body) => JSON.parse(body.replace(/("(?:\\.|[^"\\])*")|\/\/.*|\/\*[\s\S]*?\*\//g, "$1")),
  text() {},
  output() {},
  // production.test.mjs runs these two.
  nginx() {},
  systemd() {},
};
const CODE = {
  sh: bash,
  console: (body) => commandsOf({ body, offset: 0 }).map(({ command }) => bash(command)),
  sparql: (body) => parseSparql(body, OPTIONS),
};

/** Throws unless a block that does not run is data, or is marked `no-run`, and has no fault of syntax. */
export async function checkSyntax(block) {
  const { language, body, noRun, isManifest } = block;
  if (isProgram(block)) return;
  if (isManifest) {
    const files = { "service.ttl": MANIFEST_PREFIXES + SERVICE, "service.local.ttl": MANIFEST_PREFIXES + body };
    await loadManifest({ loadPath: scratchFolder(files) });
  } else if (DATA[language]) DATA[language](body, language);
  else if (!CODE[language]) throw new Error(`nothing checks the language "${language}"`);
  else if (noRun) CODE[language](body);
  else throw new Error("make this block run, or mark it no-run: see tooling/docs/README.md");
}
