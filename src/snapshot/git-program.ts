import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { dirname } from "node:path";
import { codeOf, Unavailable } from "../util/errors.ts";

export interface GitResult {
  status: number | null;
  stdout: string;
  stderr: string;
}

export class GitMissing extends Unavailable {}

/** Runs git in one repository. */
export class GitProgram {
  /** `env` is added to git's environment: credentials for a fetch, for one. */
  constructor(
    readonly root: string,
    readonly env: Record<string, string> = {},
  ) {}

  /** Resolves with any exit status. Callers put users' text only after `--` or `--end-of-options`. */
  attempt(args: readonly string[], input = ""): Promise<GitResult> {
    return new Promise((resolve, reject) => {
      const child = this.spawn(args);
      const result = { stdout: "", stderr: "" };
      // A broken pipe is followed by "close", which has the reason.
      child.stdin.on("error", () => {}).end(input);
      child.stdout.setEncoding("utf8").on("data", (text: string) => (result.stdout += text));
      child.stderr.setEncoding("utf8").on("data", (text: string) => (result.stderr += text));
      child.on("error", (error) => reject(explainSpawn(error)));
      child.on("close", (status) => resolve({ ...result, status }));
    });
  }

  async run(...args: string[]): Promise<string> {
    const { status, stdout, stderr } = await this.attempt(args);
    if (status !== 0) throw new Unavailable(`git ${args[0]} failed: ${stderr.trim()}`);
    return stdout;
  }

  protected spawn(args: readonly string[]): ChildProcessWithoutNullStreams {
    // Only its words tell one failure from another, so they must not be translated.
    const env = { ...process.env, LC_ALL: "C", GIT_TERMINAL_PROMPT: "0", GIT_OPTIONAL_LOCKS: "0", ...this.env };
    // Windows looks for a program in the working folder first, and the repository could hold a `git.exe`.
    return spawn("git", ["-C", this.root, ...args], { cwd: dirname(process.execPath), env, windowsHide: true });
  }
}

export function explainSpawn(error: Error): Error {
  return codeOf(error) === "ENOENT" ? new GitMissing("git is not on the PATH. Install it.") : error;
}
