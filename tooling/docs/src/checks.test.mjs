import { expect, it } from "vitest";
import { unknownFlags } from "./flags.mjs";
import { brokenLinks } from "./links.mjs";
import { isShownBy } from "./output.mjs";
import { pageOf } from "./pages.mjs";
import { corrected, runPage } from "./run-page.mjs";
import { checkSyntax } from "./syntax.mjs";
import { typeErrors } from "./type-check.mjs";

const fenced = (info, body) => `\`\`\`${info}\n${body}\n\`\`\`\n`;
const page = (...parts) => pageOf("docs/page.md", parts.join(""));

it("lets only ids, times and ellipses differ", () => {
  expect(isShownBy("[1 5b1f0c7e92ad] a…c\n…\nid 3f9c…", "[1 0123456789ab] abc\n1\n2\nid 0123456789ab")).toBe(true);
  expect(isShownBy("[1 5b1f0c7e92ad]", "[2 5b1f0c7e92ad]")).toBe(false);
  expect(isShownBy("a…", "a\nb")).toBe(false);
  expect(isShownBy("", "warning")).toBe(false);
});

it("finds wrong output and silent failures, and writes the real output", async () => {
  const wrong = page(
    fenced("console", "$ A=1\n$ echo $A |\n  cat\n2\n$ false\n$ echo $?\n1\n$ false"),
    fenced("ts", "await using none: null = null;\nconsole.log(3);"),
    fenced("output", "4"),
  );
  const faults = await runPage(wrong);
  expect(faults.map(({ output }) => output)).toEqual(["1\n", "[exit 1]\n", "3\n"]);
  expect(corrected(wrong.text, faults)).toMatch(/cat\n1\n\$ false[\s\S]*output\n3\n```/);
});

it("finds a manifest that the command refuses", async () => {
  const [fault] = await runPage(page(fenced("turtle manifest", "<Service> gno:serviceStor [] .")));
  expect(fault.output).toContain("gno:serviceStor");
});

it("refuses a port that the page does not serve", async () => {
  await expect(runPage(page(fenced("console", "$ echo localhost:7070")))).rejects.toThrow("no server");
});

it.each([
  ["sh", "true"],
  ["sh no-run", "echo '"],
  ["sparql no-run", "SELECT"],
  ["turtle", ":a :b"],
  ["turtle manifest no-run", "<Service> gno:serviceStor [] ."],
  ["", "anything"],
])("refuses the block %s: %s", async (info, body) => {
  await expect(checkSyntax(page(fenced(info, body)).blocks[0])).rejects.toThrow();
});

it("finds an option that does not exist, in a program that does not run", () => {
  const program = 'import { parse } from "@quadlog/rdf-core";\nparse(text, { bass: "urn:a" });';
  expect(typeErrors(page(fenced("js no-run", program)).blocks)).toEqual([expect.stringContaining("'bass'")]);
});

it("finds broken links and unknown flags", () => {
  const wrong = page(
    "# A `b`\n[a](#a-b) [b](#c) [c](../LICENSE) [d](none.md) `quadlog log --oneline --one` `quadlog no`",
  );
  expect(brokenLinks([wrong])).toEqual(["docs/page.md: #c", "docs/page.md: none.md"]);
  expect(unknownFlags(wrong)).toEqual(["docs/page.md: quadlog log --one", "docs/page.md: quadlog no"]);
});
