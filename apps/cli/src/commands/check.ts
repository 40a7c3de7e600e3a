import { type Diagnostic, formatError, isQuadlogError } from "@quadlog/rdf-core";
import { printable } from "@quadlog/rdf-core/internal";
import type { Command } from "commander";
import { type InputFlags, readInput, refuseStdinTwice, withInputOptions } from "../input-files.js";
import { paint } from "../terminal/colour.js";
import { counted, print, printJson } from "../terminal/output.js";
import { examples } from "../usage.js";

interface Flags extends InputFlags {
  readonly strict?: boolean;
  readonly json?: boolean;
}

interface Report {
  readonly file: string;
  format: string | null;
  statements: number;
  errors: number;
  warnings: number;
  readonly diagnostics: object[];
}

export function addCheck(program: Command): void {
  withInputOptions(program.command("check"))
    .description("list every error and warning in RDF files, with its place")
    .argument("<files...>", "RDF files, or - for stdin")
    .option("--strict", "fail on warnings too, such as ill-typed literals")
    .option("--json", "print { ok, files }, with each file's counts and diagnostics")
    .addHelpText("after", examples("check people.ttl", "check --strict --json data/*.nt.gz"))
    .action(async (paths: string[], flags: Flags, command: Command) => {
      refuseStdinTwice(command, paths);
      const files: Report[] = [];
      for (const path of paths) files.push(await check(path, flags));
      const ok = files.every(({ errors, warnings }) => errors === 0 && !(flags.strict && warnings > 0));
      if (!ok) process.exitCode = 1;
      if (flags.json) await printJson({ ok, files });
    });
}

async function check(file: string, flags: Flags): Promise<Report> {
  const report: Report = { file, format: null, statements: 0, errors: 0, warnings: 0, diagnostics: [] };
  const unprinted: string[] = [];
  function onDiagnostic(diagnostic: Diagnostic): void {
    const { severity, error } = diagnostic;
    report[`${severity}s`]++;
    // Set at once, so that it holds even if the reader of the output leaves early.
    if (severity === "error") process.exitCode = 1;
    if (flags.json) report.diagnostics.push(asJson(diagnostic));
    else unprinted.push(`${paint(severity === "error" ? "red" : "yellow", `${severity}:`)} ${formatError(error)}\n\n`);
  }

  const reader = readInput(file, flags, { recover: true, onDiagnostic });
  try {
    for await (const batch of reader.batches()) {
      report.statements += batch.length;
      if (unprinted.length > 0) await print(unprinted.splice(0));
    }
  } catch (error) {
    // What no reader can go on from, such as a missing file, ends this file only.
    if (!isQuadlogError(error)) throw error;
    onDiagnostic({ severity: "error", error });
  }
  report.format = reader.format?.name ?? null;
  const counts = [
    counted(report.statements, "statement"),
    counted(report.errors, "error"),
    counted(report.warnings, "warning"),
  ];
  if (!flags.json) await print([...unprinted, `${printable(file)}: ${counts.join(", ")}\n`]);
  return report;
}

function asJson({ severity, error }: Diagnostic): object {
  const { code, message, hint = null, position: { line = null, column = null } = {} } = error;
  return { severity, code, line, column, message, hint };
}
