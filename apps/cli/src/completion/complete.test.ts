import { once } from "node:events";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { initRepository, openRepository } from "@quadlog/repository";
import { scratchFolder } from "@quadlog/test-support";
import { expect, it, onTestFinished } from "vitest";
import { createProgram } from "../program.js";
import { complete } from "./complete.js";

async function offered(line) {
  const { kind, candidates } = await complete(createProgram(), `quadlog ${line}`);
  return kind === "words" ? candidates.map(({ value }) => value) : kind;
}

it("offers every command, and every flag and choice of each", async () => {
  const program = createProgram();
  expect(await offered("")).toEqual([...program.commands.map((command) => command.name()), "help"]);
  for (const command of program.commands) {
    const flags = await offered(`${command.name()} -`);
    for (const { long, short, hidden, argChoices } of [...command.options, ...program.options]) {
      expect(flags.includes(long ?? short), long).toBe(!hidden);
      if (argChoices) expect(await offered(`${command.name()} ${long} `)).toEqual(argChoices);
    }
  }
});

it.each([
  ["--env prod -C 'my data' ex", ["export"]],
  ["help bl", ["blame"]],
  ["nonsense ", []],
  ["export --format=n", ["--format=ntriples", "--format=nquads", "--format=n3"]],
  ["query --format c", ["csv"]],
  ["init --class text", ["text", "text-view"]],
  ["init --store vir", ["virtuoso"]],
  ["serve --limit body", ["body-size="]],
  ["completion ", ["bash", "zsh", "fish"]],
  ["commit --add a.ttl ", "files"],
  ["commit --add a.ttl --dry", ["--dry-run"]],
  ["commit --add a.ttl --dry-run ", []],
  ["commit -m --dry", []],
  ['commit -m "a \\" --add ', []],
  ["commit -m two\\ --add ", []],
  ["check -- --js", "files"],
  ["convert -oout.ttl ", "files"],
  ["diff --files a.ttl ", "files"],
  ["diff HEAD \\\n T", ["TAIL"]],
  ["serve --root=", "folders"],
  ["backup ", "folders"],
  ["backup a ", []],
])("completes %j", async (line, expected) => {
  const values = await offered(line);
  expect(typeof values === "string" ? values : values.toSorted()).toEqual(
    typeof expected === "string" ? expected : expected.toSorted(),
  );
});

it("offers the tags of the line's repository, and runs none of its middlewares", async () => {
  const folder = scratchFolder({
    "m.mjs": 'import fs from "node:fs"; fs.writeFileSync(new URL("ran", import.meta.url), "")',
  });
  await initRepository(folder);
  {
    await using repository = await openRepository(folder);
    await repository.update("INSERT DATA { <urn:a> <urn:p> 1 }", { author: "Ada" });
    await repository.tag("v1.0");
  }
  const middleware = '[ a <urn:M> ; ql:module "./m.mjs" ]';
  const operation = `<Service> gno:serviceCommitOperation [ gno:commitMiddleware ( ${middleware} ) ] .`;
  writeFileSync(
    join(folder, "manifest/service.dev.ttl"),
    `PREFIX gno: <https://w3id.org/gno#> PREFIX ql: <urn:quadlog:vocab:> ${operation}`,
  );
  expect(await offered(`-C '${folder}' export --at `)).toEqual(["HEAD", "TAIL", "v1.0"]);
  expect(await offered(`tag -C '${folder}' --delete `)).toEqual(["v1.0"]);
  expect(existsSync(join(folder, "ran"))).toBe(false);
  expect(await offered(`-C '${scratchFolder()}' show `)).toEqual(["HEAD", "TAIL"]);
});

it("asks no remote store for its tags", async () => {
  let requests = 0;
  const store = createServer((_request, response) => response.writeHead(400).end(String(requests++)));
  onTestFinished(() => void store.close());
  await once(store.listen(0, "127.0.0.1"), "listening");
  const folder = scratchFolder();
  await initRepository(folder, { store: "sparql", endpoint: `http://127.0.0.1:${store.address().port}/sparql` });
  mkdirSync(join(folder, ".quadlog"), { recursive: true });
  expect([await offered(`-C '${folder}' show `), requests]).toEqual([["HEAD", "TAIL"], 0]);
});
