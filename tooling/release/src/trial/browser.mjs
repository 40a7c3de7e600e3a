import assert from "node:assert/strict";
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { delimiter, join } from "node:path";
import { listen, oxigraphHandler } from "@quadlog/test-stores";
import { chromium } from "playwright-core";
import { build } from "vite";

export const BROWSER_PACKAGES = ["@quadlog/rdf-core", "@quadlog/changeset", "@quadlog/sparql-client"];

/**
 * Vite would put a stub in the place of a module of Node's, and go on. An outside dependency may bring an npm package of
 * that name, as the RDF/XML reader's `readable-stream` does with `buffer` and `events`: that asks nothing of the user.
 */
const refuseNode = {
  name: "refuse-node",
  enforce: "pre",
  async resolveId(id, importer, options) {
    if (!isBuiltin(id)) return;
    const found = await this.resolve(id, importer, options);
    if (!importer.includes("/@quadlog/") && found?.id.includes(`/node_modules/${id}/`)) return found;
    throw new Error(`${importer} imports ${id}`);
  },
};

/** Bundles page.mjs in a project that has those packages, and runs it in Chromium against a real store. */
export async function tryInBrowser(project) {
  copyFileSync(new URL("page.mjs", import.meta.url), join(project, "page.mjs"));
  writeFileSync(join(project, "index.html"), '<!doctype html><script type="module" src="./page.mjs"></script>');
  await build({ root: project, configFile: false, logLevel: "error", plugins: [refuseNode] });

  const store = await oxigraphHandler();
  const server = await listen((request, response) => {
    const { pathname } = request.url;
    const path = join(project, "dist", pathname === "/" ? "index.html" : pathname);
    if (!existsSync(path)) return store(request, response);
    response.setHeader("content-type", path.endsWith(".js") ? "text/javascript" : "text/html");
    response.end(readFileSync(path));
  });
  let browser;
  try {
    const paths = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
    browser = await chromium.launch({
      executablePath: paths.find(existsSync) ?? assert.fail("There is no chromium on the PATH."),
      args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(server.origin);
    assert.deepEqual(errors, []);
    assert.deepEqual(await page.evaluate(() => globalThis.outcome), {
      roundTrips: ["turtle", "nquads", "jsonld", "rdfxml"],
      overwritten: 1,
      subjects: ["urn:ada", "urn:ada"],
    });
  } finally {
    await browser?.close();
    await server.stop();
  }
}
