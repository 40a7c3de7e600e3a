import { userInfo } from "node:os";
import { Option } from "commander";
import { notEmpty } from "./flag-values.js";

export function authorOption(meaning: string): Option {
  const fallback = "default: QUADLOG_AUTHOR, then git's user, then the system's";
  return new Option("--author <name>", `${meaning} (${fallback})`).argParser(notEmpty);
}

/** Who commits in a folder. `given` is the value of `--author`. */
export async function authorOf(folder: string, given?: string): Promise<string> {
  return given || process.env.QUADLOG_AUTHOR || (await gitUser(folder)) || systemUser();
}

async function gitUser(folder: string): Promise<string> {
  const { spawnSync } = await import("node:child_process");
  const { stdout } = spawnSync("git", ["-C", folder, "config", "--get-regexp", "^user\\.(name|email)$"], {
    encoding: "utf8",
  });
  const configured = Object.fromEntries(
    Array.from((stdout ?? "").matchAll(/^user\.(\w+) (.*)$/gm), ([, key, value]) => [key, value]),
  );
  const name = process.env.GIT_AUTHOR_NAME || configured.name;
  const email = process.env.GIT_AUTHOR_EMAIL || configured.email;
  return [name, email && `<${email}>`].filter(Boolean).join(" ");
}

function systemUser(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run under an id that has no account.
    return process.env.USER ?? "unknown";
  }
}
