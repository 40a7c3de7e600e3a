import { createServer } from "node:http";
import { describe, expect, it, onTestFinished } from "vitest";
import { read } from "../read.js";
import { EX, failureOf, lines, linesOf, recovered } from "../reading.fixture.js";

const format = "jsonld";
const document = (body, context = {}) =>
  JSON.stringify({ "@id": `${EX}s`, ...body, "@context": { "@vocab": EX, ...context } }, null, 1);

it.each([
  [7, '"7"^^integer'],
  [2.5, '"2.5E0"^^double'],
  [true, '"true"^^boolean'],
  [{ "@value": "1.50", "@type": "http://www.w3.org/2001/XMLSchema#double" }, '"1.50"^^double'],
  [{ "@value": "x", "@language": "AR", "@direction": "rtl" }, '"x"@ar--rtl'],
  [{ "@value": { b: 1, a: [null] }, "@type": "@json" }, String.raw`"{\"a\":[null],\"b\":1}"^^JSON`],
  [{ "@list": [] }, "nil"],
])("reads the value %j", async (p, expected) => {
  expect(await linesOf(document({ p }))).toEqual([`:s :p ${expected}`]);
});

it("reads graphs, lists, reverse properties and labels of any characters", async () => {
  const graph = [
    { "@id": "_:a b", "@type": "C", l: { "@list": ["x"] }, "@reverse": { r: { "@id": "_:a_b" } } },
    { "@id": "_:a b", "@included": [{ "@id": `${EX}i`, p: "y" }] },
  ];
  expect(await linesOf(document({ "@graph": graph }))).toEqual([
    "_:0 type :C :s",
    '_:1 first "x" :s',
    "_:1 rest nil :s",
    "_:0 :l _:1 :s",
    "_:2 :r _:0 :s",
    ':i :p "y" :s',
  ]);
});

it("carries the context's prefixes and base", async () => {
  const dataset = await read(
    document({ "ex:p": { "@id": "o" } }, { ex: EX, name: `${EX}name`, "@base": EX }),
  ).toDataset();
  expect([lines(dataset), dataset.prefixes, dataset.base]).toEqual([[":s :p :o"], { "": EX, ex: EX }, EX]);
});

it.each([
  ['{\n "a:p": 1,\n}', "syntax", /^3:1: expected a key/],
  ['{"a:p": [1', "syntax", /the document ends/],
  ['{"a:p": 1,\n "a:p": 2}', "syntax", /^2:2: the key "a:p" is repeated/],
  ['{"a:p": 1,\n "@id": "me"}', "syntax", /^2:9: the IRI <me> is relative/],
  ['{"a:p": 1,\n "@id": 5}', "syntax", /^2:2: invalid JSON-LD/],
  ['{"name": "Ada"}', "syntax", /^1:2: the key "name" has no IRI/],
  ['"http://example.org/"', "syntax", /an object or an array/],
  ['{"a:p":'.repeat(100_000), "nesting-limit", /more than 500 deep/],
])("refuses bad input (%#)", async (text, code, message) => {
  expect(await failureOf(text, { format })).toMatchObject({ code, message: expect.stringMatching(message) });
});

it("keeps every digit of a long integer", async () => {
  expect(await linesOf('{"a:p": 12345678901234567891}')).toEqual(['_:0 <a:p> "12345678901234567891"^^integer']);
  expect((await failureOf('{"a:p": [12345678901234567891, 12345678901234567892]}')).position.column).toBe(32);
});

it("reads as deep as its limit", async () => {
  expect(await linesOf(`${'{"a:p":'.repeat(500)}1${"}".repeat(500)}`)).toHaveLength(500);
});

it("skips a bad statement and warns of an ignored key when recovering", async () => {
  expect(await recovered('{"@id": "a:s",\n"name": 1,\n"a:p": [{"@id": "a:b c"}, "x"]}')).toEqual({
    statements: ['<a:s> <a:p> "x"'],
    diagnostics: ["warning ignored-key 2:1", "error syntax 3:17"],
    skipped: 1,
  });
});

describe("a remote context", () => {
  it("is fetched only through the caller's loader, and is not remembered without it", async () => {
    let requests = 0;
    const server = createServer((_, response) => {
      requests++;
      response.end(JSON.stringify({ "@context": { p: `${EX}p` } }));
    });
    onTestFinished(() => void server.close());
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const url = `http://127.0.0.1:${server.address().port}/context`;
    const loadContext = async (from) => (await fetch(from)).json();
    for (const context of [url, { "@import": url }, { "@vocab": EX, p: { "@context": url } }]) {
      const text = JSON.stringify({ "@context": context, "@id": `${EX}s`, p: "x" });
      requests = 0;
      expect((await failureOf(text)).code).toBe("remote-context");
      expect(requests).toBe(0);
      expect(await linesOf(text, { loadContext })).toEqual([':s :p "x"']);
      expect((await failureOf(text)).code).toBe("remote-context");
    }
  });

  it("passes on why the loader refused", async () => {
    const loadContext = () => Promise.reject(new Error("not on the list"));
    expect((await failureOf(`{"@context": "${EX}c"}`, { loadContext })).message).toMatch(/^1:14: .*not on the list/);
  });
});
