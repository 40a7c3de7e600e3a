import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { describeShared, scratchFolder, sharedPath } from "@quadlog/test-support";
import { expect, it } from "vitest";
import { readFile, readTextFile } from "./read-file.js";

const TEXT = '<#s> <a:p> "é" .\n';
const saved = (name, content) => join(scratchFolder({ [name]: content }), name);

it.each([
  ["my données #1.TTL", TEXT],
  ["turtle.owl", TEXT],
  ["no-extension", `\uFEFF${TEXT}`],
  ["packed.ttl", gzipSync(Buffer.from(`\uFEFF${TEXT}`, "utf16le"))],
  ["two-members.ttl", Buffer.concat([gzipSync(TEXT.slice(0, 5)), gzipSync(TEXT.slice(5))])],
])("reads %s, with its URL as the base", async (name, content) => {
  const path = saved(name, content);
  const progress = [];
  const [{ subject, object }] = await readFile(path, { onProgress: (...counts) => progress.push(counts) }).toDataset();
  expect([subject.value, object.value]).toEqual([`${pathToFileURL(path)}#s`, "é"]);
  expect(progress.at(-1)).toEqual([Buffer.byteLength(content), Buffer.byteLength(content)]);
  expect(await readTextFile(path)).toBe(TEXT);
});

it("gives a gzipped file the base of the plain one", async () => {
  const [{ subject }] = await readFile(saved("a.ttl.gz", gzipSync(TEXT))).toDataset();
  expect(subject.value).toMatch(/a\.ttl#s$/);
});

it.each([
  ["file-not-found", () => join(scratchFolder(), "missing.ttl")],
  ["not-a-file", () => scratchFolder()],
  ["invalid-gzip", () => saved("cut.ttl.gz", gzipSync(TEXT).subarray(0, -6))],
  ["invalid-encoding", () => saved("old.ttl", Buffer.from(TEXT, "latin1"))],
])("fails with %s, naming the file", async (code, make) => {
  const file = make();
  await expect(readFile(file).toDataset()).rejects.toMatchObject({ code, position: { file } });
  await expect(readTextFile(file)).rejects.toMatchObject({ code, position: { file } });
});

describeShared("schema.org", { needs: "data/schemaorg" }, () => {
  it("has the size that other parsers count, in each release", async () => {
    const [, ...rows] = readFileSync(sharedPath("data/schemaorg/expected.tsv"), "utf8").trim().split("\n");
    expect(rows).toHaveLength(12);
    for (const [release, size] of rows.map((row) => row.split("\t"))) {
      expect((await readFile(sharedPath(`data/schemaorg/${release}.ttl.gz`)).toDataset()).size).toBe(Number(size));
    }
  });
});
