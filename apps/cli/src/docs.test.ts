import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { createProgram } from "./program.js";

it("lists every command in the reference", () => {
  const reference = readFileSync(new URL("../../../docs/cli.md", import.meta.url), "utf8");
  const names = createProgram().commands.map((command) => command.name());
  expect(names.filter((name) => !new RegExp(`^\\| \`${name}\\b`, "m").test(reference))).toEqual([]);
});
