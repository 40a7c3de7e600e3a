import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { isQuadlogError } from "@quadlog/rdf-core";
import type { OpenOptions, Repository } from "@quadlog/repository";
import type { Command } from "commander";
import { note } from "./terminal/output.js";

export interface GlobalFlags extends Pick<OpenOptions, "env" | "lockTimeout"> {
  readonly C?: string;
  readonly manifest?: string[];
}

/** Where the search for the repository starts. `-C` moves only that: files are named from where the user stands. */
export function startFolder(command: Command): string {
  return resolve(command.optsWithGlobals<GlobalFlags>().C ?? ".");
}

/** The repository that the command is run in, or that `-C` names, and how the global options say to open it. */
export async function locate(command: Command): Promise<[folder: string, options: OpenOptions]> {
  const { findRepository } = await import("@quadlog/repository");
  const { manifest, env, lockTimeout } = command.optsWithGlobals<GlobalFlags>();
  const options = { loadPath: manifest, env, onNoChange: "skip", lockTimeout, onLockWait } as const;
  const start = startFolder(command);
  try {
    return [findRepository(start), options];
  } catch (error) {
    // A manifest from elsewhere makes any folder a repository.
    if (manifest && existsSync(start) && isQuadlogError(error, "not-a-repository")) return [start, options];
    throw error;
  }
}

export async function open(command: Command): Promise<Repository> {
  const { openRepository } = await import("@quadlog/repository");
  const repository = await openRepository(...(await locate(command)));
  showWarnings(repository.manifest);
  return repository;
}

function onLockWait(lockTimeout: number): void {
  note(`Waiting for another process to finish writing, for up to ${lockTimeout / 1000} s (--lock-timeout).`);
}

export function showWarnings({ warnings }: Repository["manifest"]): void {
  for (const warning of warnings) note(`warning: ${warning}`);
}
