import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../util/errors.ts";
import { code } from "../util/words.ts";
import { commitSnapshot } from "./commit.ts";
import { folderSnapshot, workingTreeSnapshot } from "./disk.ts";
import { Git } from "./git.ts";
import { GitMissing } from "./git-program.ts";
import type { RemoteOptions } from "./remote.ts";
import type { ParseCache, Snapshot } from "./snapshot.ts";

/** A search of the ledger lists many commits, and needs few of them twice. */
const KEPT_COMMITS = 16;

export interface WorkspaceOptions {
  /** Outside git, the root is the nearest folder with one of these. */
  rootMarkers: readonly string[];
  /** Other tools' own folders, whose caches are never listed. */
  toolFolders: readonly string[];
  gitEnv?: Record<string, string>;
}

/** The repository, or plain folder, that a command works in. Close it when done. */
export class Workspace {
  readonly root: string;
  readonly cwd: string;
  readonly #git: Git | undefined;
  readonly #cache: ParseCache = new Map();
  readonly #commits = new Map<string, Promise<Snapshot>>();
  readonly #toolFolders: readonly string[];
  #workingTree: Promise<Snapshot> | undefined;

  constructor(cwd: string, { rootMarkers, toolFolders, gitEnv }: WorkspaceOptions) {
    if (!fs.statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
      throw new UsageError(`The folder ${code(cwd)} does not exist.`);
    }
    this.cwd = fs.realpathSync.native(cwd);
    const repository = nearestWith(this.cwd, [".git"]);
    this.root = repository ?? nearestWith(this.cwd, rootMarkers) ?? this.cwd;
    this.#toolFolders = toolFolders;
    this.#git = repository === undefined ? undefined : new Git(repository, gitEnv);
  }

  get git(): Git {
    if (this.#git) return this.#git;
    throw new UsageError(`${code(this.cwd)} is not in a git repository. Without git, use check, diff or graph.`);
  }

  configureRemote(options: RemoteOptions): void {
    if (this.#git) this.#git.remote.options = options;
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
    return this.folder(this.root);
  }

  /** Every file below a folder, whatever git says of it. */
  folder(absolute: string): Promise<Snapshot> {
    return folderSnapshot(absolute, this.#toolFolders);
  }

  /** Takes a full commit id. */
  at(sha: string): Promise<Snapshot> {
    const snapshot = this.#commits.get(sha) ?? commitSnapshot(this.git, sha, this.#cache);
    // A map keeps the order of insertion, so its first key is the one used longest ago.
    this.#commits.delete(sha);
    this.#commits.set(sha, snapshot);
    if (this.#commits.size > KEPT_COMMITS) this.#commits.delete(this.#commits.keys().next().value as string);
    return snapshot;
  }

  close(): void {
    this.#git?.close();
  }

  #inside(absolute: string): string | undefined {
    const relative = path.relative(this.root, absolute).replaceAll(path.sep, "/");
    return relative === ".." || relative.startsWith("../") || path.isAbsolute(relative) ? undefined : relative || ".";
  }
}

function nearestWith(start: string, names: readonly string[]): string | undefined {
  for (let folder = start; ; folder = path.dirname(folder)) {
    if (names.some((name) => fs.existsSync(path.join(folder, name)))) return folder;
    if (folder === path.dirname(folder)) return undefined;
  }
}
