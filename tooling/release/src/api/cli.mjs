import { join } from "node:path";
import { runnerImport } from "vite";
import { ROOT } from "../workspace.mjs";

/** Every command with its arguments and flags, hidden ones too. Help texts are left out, as they promise nothing. */
export async function cliReport() {
  // The package exports nothing, so its definition of the commands is loaded from the source.
  const root = join(ROOT, "apps/cli");
  const { module } = await runnerImport(join(root, "src/program.ts"), {
    root,
    logLevel: "error",
    oxc: { target: "node20" },
    ssr: { external: true },
  });
  return `## The command line\n\n\`\`\`text\n${describe(module.createProgram(), []).join("\n\n")}\n\`\`\`\n`;
}

function describe(command, parents) {
  const path = [...parents, [command.name(), ...command.aliases()].join("|")];
  const lines = [
    ...command.registeredArguments.map((argument) => usageOf(argument) + factsOf(argument)),
    ...command.options.toSorted(byName).map((option) => option.flags + factsOf(option)),
  ];
  return [
    [path.join(" "), ...lines].join("\n  "),
    ...command.commands.toSorted(byName).flatMap((child) => describe(child, path)),
  ];
}

const byName = (a, b) => (a.name() < b.name() ? -1 : 1);

function usageOf(argument) {
  const name = argument.name() + (argument.variadic ? "..." : "");
  return argument.required ? `<${name}>` : `[${name}]`;
}

function factsOf({ mandatory, argChoices, defaultValue, envVar, conflictsWith = [], hidden }) {
  const facts = [
    mandatory && "required",
    argChoices && `one of ${argChoices.join(", ")}`,
    defaultValue !== undefined && `default ${JSON.stringify(defaultValue)}`,
    envVar && `or $${envVar}`,
    conflictsWith.length > 0 && `not with ${conflictsWith.join(", ")}`,
    hidden && "hidden",
  ].filter(Boolean);
  return facts.length > 0 ? `  (${facts.join("; ")})` : "";
}
