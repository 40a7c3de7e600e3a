import { fstatSync, readdirSync } from "node:fs";
import { scratchFolder } from "@quadlog/test-support";
import { expect, it, onTestFinished, vi } from "vitest";
import { newServer } from "../server.fixture.js";
import { Upload } from "./upload.js";

it("keeps a big body in a file with no name, which a killed server cannot leave behind", async () => {
  const folder = scratchFolder();
  vi.stubEnv("TMPDIR", folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  await using upload = new Upload();
  await upload.receive([Buffer.alloc(2 << 20)], "text/turtle", "PUT");
  expect(fstatSync(upload.documents[0].content.descriptor)).toMatchObject({ size: 2 << 20, nlink: 0 });
  expect(readdirSync(folder)).toEqual([]);
});

it("reads each big part from its own stretch of that file, also after one that fails", async () => {
  const { send, expectData } = await newServer();
  function post(...documents) {
    const body = new FormData();
    for (const text of documents) body.append("add", new Blob([`# ${"é".repeat(600_000)}\n${text}`]), "part.ttl");
    return send("POST", "/commits", { body });
  }
  const [first, second] = ["<urn:a> <urn:p> 1 .", "<urn:a> <urn:p> 2 ."];
  expect((await post("oops .", second)).json).toMatchObject({ code: "syntax", position: { line: 2 } });
  await post(first, second);
  await expectData(first + second);
});
