import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { publicEntryPoints, publicPackages } from "../workspace.mjs";

/** A report of each entry point's declarations, by file name, with the types that they reach but do not export. */
export function packageReports(scratch) {
  const reports = {};
  for (const found of publicPackages()) {
    const entries = publicEntryPoints(found);
    let compilerState;
    for (const entry of entries) {
      const name = `${entry.id.replaceAll("/", ".")}.api.md`;
      const config = configOf(found.folder, entry.types, name, scratch);
      compilerState ??= CompilerState.create(config, { additionalEntryPoints: entries.map(({ types }) => types) });
      if (!Extractor.invoke(config, { compilerState, localBuild: true, messageCallback }).succeeded) {
        throw new Error(`API Extractor cannot read ${entry.specifier}`);
      }
      reports[name] = withoutRemarks(readFileSync(join(scratch, name), "utf8")).replace(
        `"${found.name}"`,
        `"${entry.specifier}"`,
      );
    }
  }
  return reports;
}

function configOf(folder, types, reportFileName, scratch) {
  const compilerOptions = { target: "es2023", module: "nodenext", strict: true, skipLibCheck: true, types: ["node"] };
  const silent = { default: { logLevel: "none", addToApiReportFile: false } };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName,
        reportFolder: scratch,
        reportTempFolder: join(scratch, "temp"),
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: "error" } },
        extractorMessageReporting: silent,
        tsdocMessageReporting: silent,
      },
    },
  });
}

function messageCallback(message) {
  message.handled = message.logLevel !== "error";
}

/** Everything in a report is public, and writing a doc comment changes no promise. */
const withoutRemarks = (report) =>
  report.replace(/^ *\/\/ (?:@public ?)?(?:\(undocumented\)|\(No @packageDocumentation.*\n)?\n/gm, "");
