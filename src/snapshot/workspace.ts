import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../util/errors.ts";
import { code } from "../util/words.ts";
import { commitSnapshot } from "./commit.ts";
import { folderSnapshot, workingTreeSnapshot } from "./disk.ts";
import { Git, GitMissing } from "./git.ts";
import type { ParseCache, Snapshot } from "./snapshot.ts";

export const CONFIG_NAMES = ["pipegate.yml", "pipegate.yaml", ".github/pipegate.yml", ".github/pipegate.yaml"];

/** The repository, or plain folder, that a command works in. Close it when done. */
export class Workspace {
  readonly root: string;
  readonly cwd: string;
  readonly #git: Git | undefined;
  readonly #cache: ParseCache = new Map();
  #workingTree: Promise<Snapshot> | undefined;

  constructor(cwd: string, gitEnv?: Record<string, string>) {
    if (!fs.statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
      throw new UsageError(`The folder ${code(cwd)} does not exist.`);
    }
    this.cwd = fs.realpathSync.native(cwd);
    const repository = nearestWith(this.cwd, [".git"]);
    this.root = repository ?? nearestWith(this.cwd, [...CONFIG_NAMES, ".dvc", ".pivot"]) ?? this.cwd;
    this.#git = repository === undefined ? undefined : new Git(repository, gitEnv);
  }

  get git(): Git {
    if (this.#git) return this.#git;
    throw new UsageError(`${code(this.cwd)} is not in a git repository. Without git, use check, diff or graph.`);
  }

  absolute(typed: string): string {
    return path.resolve(this.cwd, typed.replaceAll("\\", "/"));
  }

  /** A path as the user typed it, from the root; undefined when it lies outside. */
  relative(typed: string): string | undefined {
    const absolute = this.absolute(typed);
    return (
      this.#inside(absolute) ?? (fs.existsSync(absolute) ? this.#inside(fs.realpathSync.native(absolute)) : undefined)
    );
  }

  /** As it was when first asked for. */
  workingTree(): Promise<Snapshot> {
    this.#workingTree ??= this.#list();
    return this.#workingTree;
  }

  async #list(): Promise<Snapshot> {
    try {
      if (this.#git) return await workingTreeSnapshot(this.#git, this.#cache);
    } catch (error) {
      if (!(error instanceof GitMissing)) throw error;
    }
    return folderSnapshot(this.root);
  }

  /** Takes a full commit id. */
  at(sha: string): Promise<Snapshot> {
    return commitSnapshot(this.git, sha, this.#cache);
  }

  close(): void {
    this.#git?.close();
  }

  #inside(absolute: string): string | undefined {
    const relative = path.relative(this.root, absolute).replaceAll(path.sep, "/");
    return relative === ".." || relative.startsWith("../") || path.isAbsolute(relative) ? undefined : relative || ".";
  }
}

export async function inWorkspace<Result>(
  cwd: string,
  work: (workspace: Workspace) => Promise<Result>,
  gitEnv?: Record<string, string>,
): Promise<Result> {
  const workspace = new Workspace(cwd, gitEnv);
  try {
    return await work(workspace);
  } finally {
    workspace.close();
  }
}

function nearestWith(start: string, names: readonly string[]): string | undefined {
  for (let folder = start; ; folder = path.dirname(folder)) {
    if (names.some((name) => fs.existsSync(path.join(folder, name)))) return folder;
    if (folder === path.dirname(folder)) return undefined;
  }
}
