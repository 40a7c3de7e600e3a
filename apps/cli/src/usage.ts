import type { Command } from "commander";

/** The closing part of a help text. Each line is what follows `quadlog`. */
export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  quadlog ${line}`).join("\n")}`;
}

export function wrongUsage(command: Command, message: string): never {
  command.error(`error: ${message}`, { exitCode: 2 });
}
