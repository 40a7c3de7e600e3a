import { expect, it } from "vitest";
import { ask, numbers, prefixes } from "../engine.fixture.js";
import { update } from "../index.js";

const source = numbers(500);
const CROSS = "?a :n ?b . ?c :n ?d . ?e :n ?f . ?g :n ?h";
const ENDLESS = [
  `SELECT (COUNT(*) AS ?n) { ${CROSS} }`,
  `ASK { ${CROSS} FILTER(?b + ?d + ?f + ?h < 0) }`,
  `ASK { FILTER EXISTS { ${CROSS} FILTER(?b + ?d + ?f + ?h < 0) } }`,
  `SELECT * { ${CROSS} } ORDER BY ?h LIMIT 1`,
];

it.each(ENDLESS)("stops %s at the time limit", async (text) => {
  await expect(ask(source, text, { timeout: 50 })).rejects.toMatchObject({
    code: "time-limit",
    message: expect.stringContaining("50 ms"),
  });
});

it.each(ENDLESS)("stops computing %s on a signal", async (text) => {
  let calls = 0;
  const counting = { match: (...pattern) => ++calls && source.quads(...pattern) };
  await expect(ask(counting, text, { signal: AbortSignal.timeout(50) })).rejects.toMatchObject({
    name: "TimeoutError",
  });
  const atStop = calls;
  await new Promise((resolve) => setTimeout(resolve, 50));
  expect(calls).toBe(atStop);
});

it("stops an update, a source and an endpoint that never end", async () => {
  const never = new Promise(() => {});
  const stuck = { match: () => ({ [Symbol.asyncIterator]: () => ({ next: () => never }) }) };
  let signal: AbortSignal | undefined;
  const fetcher = {
    query(_endpoint, _text, options) {
      signal = options.signal;
      return never;
    },
  };
  const options = { timeout: 100, fetcher, prefixes };
  const late = { code: "time-limit" };
  await expect(ask(stuck, "SELECT * { ?s ?p ?o }", options)).rejects.toMatchObject(late);
  await expect(ask("", "ASK { SERVICE SILENT :far { ?s ?p ?o } }", options)).rejects.toMatchObject(late);
  expect(signal?.aborted).toBe(true);
  await expect(update(source, `DELETE { ?a :n ?h } WHERE { ${CROSS} }`, options)).rejects.toMatchObject(late);
});

const doubling = (first, step) =>
  `SELECT ?v40 { BIND(${first} AS ?v0) ${Array.from({ length: 40 }, (_, n) => `BIND(${step(`?v${n}`)} AS ?v${n + 1})`).join(" ")} }`;

it.each([
  `SELECT * { ${CROSS} } ORDER BY ?h`,
  `SELECT DISTINCT * { ${CROSS} }`,
  `SELECT ?b { ${CROSS} } GROUP BY ?b ?d ?f ?h`,
  `SELECT (GROUP_CONCAT(?a) AS ?all) { ${CROSS} }`,
  doubling('"ab"', (name) => `CONCAT(${name}, ${name})`),
  doubling('"aaa"', (name) => `REPLACE(${name}, "a", ${name})`),
])("stops query %# at the memory limit", async (text) => {
  await expect(ask(source, text, { memoryLimit: 2 ** 21 })).rejects.toMatchObject({
    code: "memory-limit",
    message: expect.stringContaining("2 MiB"),
  });
});

it("stops a number that grows without end", async () => {
  await expect(
    ask(
      "",
      doubling("99", (name) => `${name} * ${name}`),
    ),
  ).rejects.toMatchObject({ code: "number-limit" });
});

it.each([
  `ASK ${"{".repeat(5000)}${"}".repeat(5000)}`,
  `ASK { FILTER(${"(".repeat(5000)}1${")".repeat(5000)}) }`,
  `ASK { FILTER(${"1 + ".repeat(20_000)}1) }`,
  `ASK { ${"OPTIONAL { ?s ?p ?o } ".repeat(1000)} }`,
])("refuses query %# at the nesting limit", async (text) => {
  await expect(ask("", text)).rejects.toMatchObject({ code: "nesting-limit" });
});

it.each([
  `ASK { FILTER(${"(".repeat(95)}1${")".repeat(95)}) }`,
  `ASK { ?s :n 1 ${"OPTIONAL { ?s :n ?o } ".repeat(380)} }`,
  `ASK { ?s :n ?n FILTER(${Array.from({ length: 5000 }, (_, n) => `?n = ${n + 400}`).join(" || ")}) }`,
  `ASK { VALUES ?n { ${Array.from({ length: 5000 }, (_, n) => -n).join(" ")} } ?s :n ?n }`,
])("runs long query %#", async (text) => expect(await ask(source, text)).toBe(true));

it.each([
  "^(a+)+$",
  "^(a|a)*$",
  "^(\\\\w+\\\\s?)*$",
  "^a*a*a*a*a*a*a*a*a*a*$",
  `^${"a?".repeat(40)}${"a".repeat(40)}$`,
])("answers the pattern %s without running away", async (pattern) => {
  expect(await ask("", `SELECT (REGEX("${"a".repeat(79)}!", "${pattern}") AS ?v) {}`)).toEqual(["false"]);
});

it("stops a runaway pattern that only backtracking can run", async () => {
  await expect(ask("", `ASK { FILTER REGEX("${"a".repeat(60)}!", "^(a+)+\\\\1$") }`)).rejects.toMatchObject({
    code: "regex-limit",
  });
});
