import type { OpenOptions } from "@quadlog/repository";
import type { Limits } from "@quadlog/server";
import { type Command, Option } from "commander";
import { authorOf, authorOption } from "../author.js";
import { repeated, wholeNumber } from "../flag-values.js";
import { LIMITS, limit } from "../limit-flag.js";
import { type GlobalFlags, locate } from "../open.js";
import { print } from "../terminal/output.js";
import { examples, wrongUsage } from "../usage.js";

interface Flags {
  readonly root?: string;
  readonly port?: number;
  readonly host?: string;
  readonly author?: string;
  readonly cors?: string[];
  readonly allowFetchFrom?: string[];
  readonly publicUrl?: string;
  readonly limit?: Partial<Limits>;
  readonly logLevel: "silent" | "error" | "warn" | "info" | "debug";
}

export function addServe(program: Command): void {
  program
    .command("serve")
    .description("answer SPARQL and the history over HTTP")
    .option("--root <dir>", "host many accounts' repositories from this folder")
    .option("--port <n>", "0 picks a free one (default: 7070)", wholeNumber)
    .option("--host <host>", "the address to listen on (default: 127.0.0.1)")
    .addOption(authorOption("who makes the commits, where there are no accounts"))
    .option("--cors <origin>", "let pages from this origin use the server (repeatable)", repeated)
    .option(
      "--allow-fetch-from <url>",
      "let LOAD, SERVICE and JSON-LD fetch this URL and all below it (repeatable)",
      repeated,
    )
    .option("--public-url <url>", "the server's address as clients know it, behind a proxy")
    .option("--limit <name=value>", "such as body-size=1GB or query-timeout=30s (repeatable)", limit)
    .addOption(
      new Option("--log-level <level>", "of the JSON log on stderr; info has every request")
        .choices(["silent", "error", "warn", "info", "debug"])
        .default("warn"),
    )
    .addHelpText(
      "after",
      () =>
        `\nLimits:\n${program
          .createHelp()
          .boxWrap([...LIMITS.keys()].join(", "), 78)
          .replace(/^/gm, "  ")}`,
    )
    .addHelpText(
      "after",
      examples(
        "serve",
        "serve --root /srv/quadlog --host 0.0.0.0",
        "serve --port 8080 --cors https://app.example --limit query-timeout=30s",
      ),
    )
    .action(async ({ limit: limits, root, ...flags }: Flags, command: Command) => {
      const { C, manifest, env, lockTimeout } = command.optsWithGlobals<GlobalFlags>();
      if (root !== undefined && (C ?? manifest)) wrongUsage(command, "--root cannot go with -C or --manifest");
      const [folder, { loadPath }]: [string, OpenOptions] = root === undefined ? await locate(command) : [root, {}];
      const author = await authorOf(folder, flags.author);
      const serve = (await import("@quadlog/server"))[root === undefined ? "serve" : "serveRoot"];
      await using server = await serve(folder, { ...flags, limits, author, loadPath, env, lockTimeout });
      const stopped = untilStopped();
      await print(`listening on ${server.url}\n`);
      await stopped;
    });
}

/** A second signal ends the process at once, which is safe: a commit is all or nothing. */
function untilStopped(): Promise<void> {
  return new Promise((resolve) => {
    const stop = () => {
      process.off("SIGINT", stop).off("SIGTERM", stop);
      resolve();
    };
    process.on("SIGINT", stop).on("SIGTERM", stop);
  });
}
