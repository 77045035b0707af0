// Where this copy of pipegate came from.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { fieldOf } from "../util/collections.ts";
import { VERSION } from "../util/version.ts";
import { GitMissing, GitProgram } from "./git-program.ts";

export interface Origin {
  url: string;
  commit: string;
}

/** Undefined when nothing records it, as after a global install from git, or in a copied folder. */
export async function installedFrom(): Promise<Origin | undefined> {
  // Two folders up, from the source and from the bundle's chunks alike.
  const root = path.resolve(fileURLToPath(import.meta.url), "../../..");
  if (fieldOf(readJson(path.join(root, "package.json")), "name") !== "pipegate") return undefined;
  return path.basename(path.dirname(root)) === "node_modules" ? recordedByNpm(root) : clonedFrom(root);
}

/** This lockfile says what is installed, in a project and in npx's cache. The project's own says what should be. */
function recordedByNpm(root: string): Origin | undefined {
  const packages = fieldOf(readJson(path.join(root, "../.package-lock.json")), "packages");
  const entry = fieldOf(packages, `node_modules/${path.basename(root)}`);
  const [, url, commit] = /^(.+)#([\da-f]{40,64})$/.exec(String(fieldOf(entry, "resolved"))) ?? [];
  return url && commit && fieldOf(entry, "version") === VERSION ? { url, commit } : undefined;
}

async function clonedFrom(root: string): Promise<Origin | undefined> {
  // Left to search, git would find the repository that merely contains a copy.
  const ask = async (...args: string[]): Promise<string> => {
    const { status, stdout } = await new GitProgram(root).attempt(["--git-dir=.git", ...args]);
    return status === 0 ? stdout.trim() : "";
  };
  try {
    const [url, commit, action] = await Promise.all([
      ask("config", "--local", "--get", "remote.origin.url"),
      ask("rev-parse", "--verify", "HEAD"),
      ask("rev-parse", "--verify", "HEAD:action.yml"),
    ]);
    return url && commit && action ? { url, commit } : undefined;
  } catch (error) {
    if (error instanceof GitMissing) return undefined;
    throw error;
  }
}

function readJson(file: string): unknown {
  try {
    return JSON.parse(fs.readFileSync(file, "utf8"));
  } catch {
    return undefined;
  }
}
