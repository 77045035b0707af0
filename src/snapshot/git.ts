import { spawn } from "node:child_process";
import { dirname } from "node:path";
import { codeOf, UsageError } from "../util/errors.ts";
import { code } from "../util/words.ts";
import { type GitObject, ObjectReader } from "./object-reader.ts";

export interface Commit {
  sha: string;
  /** Read from the commit itself, so they are known at a shallow clone's edge too. */
  parents: string[];
  subject: string;
}

export interface GitResult {
  status: number | null;
  stdout: string;
  stderr: string;
}

export class GitMissing extends UsageError {}

/** One repository. However many files are read, they come through a single `git cat-file`. */
export class Git {
  #objects: ObjectReader | undefined;

  /** `env` is added to git's environment: credentials for a fetch, for one. */
  constructor(
    readonly root: string,
    readonly env: Record<string, string> = {},
  ) {}

  /** Resolves with any exit status. Callers put users' text only after `--` or `--end-of-options`. */
  attempt(...args: string[]): Promise<GitResult> {
    return new Promise((resolve, reject) => {
      const child = this.#spawn(args);
      const result = { stdout: "", stderr: "" };
      child.stdin.end();
      child.stdout.setEncoding("utf8").on("data", (text: string) => (result.stdout += text));
      child.stderr.setEncoding("utf8").on("data", (text: string) => (result.stderr += text));
      child.on("error", (error) => reject(explain(error)));
      child.on("close", (status) => resolve({ ...result, status }));
    });
  }

  async run(...args: string[]): Promise<string> {
    const { status, stdout, stderr } = await this.attempt(...args);
    if (status !== 0) throw new UsageError(`git ${args[0]} failed: ${stderr.trim()}`);
    return stdout;
  }

  object(name: string): Promise<GitObject | undefined> {
    this.#objects ??= new ObjectReader(this.#spawn(["cat-file", "--batch"]), explain);
    return this.#objects.read(name);
  }

  async findCommit(revision: string): Promise<Commit | undefined> {
    const object = /^\P{Cc}+$/u.test(revision) ? await this.object(`${revision}^{commit}`) : undefined;
    if (!object) return undefined;
    const [header = "", message = ""] = (object.content?.toString() ?? "").split("\n\n");
    const parents = Array.from(header.matchAll(/^parent (\w+)$/gm), (line) => line[1] as string);
    return { sha: object.id, parents, subject: message.split("\n")[0] ?? "" };
  }

  async commit(revision: string): Promise<Commit> {
    const commit = await this.findCommit(revision);
    if (commit) return commit;
    throw new UsageError(`Unknown revision ${code(revision)}. Check its spelling, or fetch it first.`);
  }

  /** Takes full commit ids. Undefined when the two share no history that this clone has. */
  async mergeBase(one: string, other: string): Promise<string | undefined> {
    if (one === other) return one;
    return (await this.attempt("merge-base", one, other)).stdout.trim() || undefined;
  }

  async isShallow(): Promise<boolean> {
    return (await this.run("rev-parse", "--is-shallow-repository")).trim() === "true";
  }

  close(): void {
    this.#objects?.close();
    this.#objects = undefined;
  }

  #spawn(args: string[]) {
    const env = { ...process.env, GIT_TERMINAL_PROMPT: "0", GIT_OPTIONAL_LOCKS: "0", ...this.env };
    // Windows looks for a program in the working folder first, and the repository could hold a `git.exe`.
    return spawn("git", ["-C", this.root, ...args], { cwd: dirname(process.execPath), env, windowsHide: true });
  }
}

function explain(error: Error): Error {
  return codeOf(error) === "ENOENT" ? new GitMissing("git is not on the PATH. Install it.") : error;
}
