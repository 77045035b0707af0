import { type ChildProcess, spawn } from "node:child_process";
import type { Readable } from "node:stream";
import { codeOf } from "../../util/errors.ts";

export interface CommandRequest {
  argv: readonly string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  timeout: number;
  signal?: AbortSignal;
  /** A folder to remove, should this process be killed while the command runs. */
  temporary?: string;
}

export interface CommandResult {
  stdout: Buffer;
  stderr: string;
  /** Completes "The command …"; absent when it succeeded. */
  failure?: string;
  /** It started, and ended by itself. A shell's 126 and 127 say that its program did not start. */
  hasEnded?: boolean;
}

const MOST_OUTPUT_BYTES = 64 * 2 ** 20;
/** A command that starts a server leaves it holding the pipes, so their end cannot be waited for. */
const DRAIN_MS = 200;
const HAS_PROCESS_GROUPS = process.platform !== "win32";

/** It reads a process group's id, and then waits for a second line. If this process dies first, it ends the group. */
const WATCHDOG = 'read -r group && ! read -r _ && { kill -s KILL -- "-$group"; [ -z "$1" ] || rm -rf -- "$1"; }';

/** Runs without a shell. On a timeout or a cancellation it ends with all that it started, so that none of it acts later. */
export function runCommand({
  argv: [program = "", ...args],
  cwd,
  env,
  timeout,
  signal,
  temporary = "",
}: CommandRequest): Promise<CommandResult> {
  signal?.throwIfAborted();
  return new Promise((resolve) => {
    const watchdog = startHelper("sh", ["-c", WATCHDOG, "sh", temporary], "pipe");
    const child = spawn(program, args, {
      cwd,
      env,
      stdio: ["ignore", "pipe", "pipe"],
      detached: HAS_PROCESS_GROUPS,
      windowsHide: true,
    });
    if (child.pid) watchdog?.stdin?.write(`${child.pid}\n`);
    const printed = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
    let failure: string | undefined;
    let hasEnded = false;
    let size = 0;

    function stop(reason: string): void {
      failure ??= reason;
      try {
        if (child.pid) process.kill(HAS_PROCESS_GROUPS ? -child.pid : child.pid, "SIGKILL");
      } catch {
        // It has ended already.
      }
    }

    const cancel = (): void => stop("was cancelled");
    let timer = setTimeout(() => stop(`did not end within ${timeout / 1000} s`), timeout);
    signal?.addEventListener("abort", cancel);
    for (const name of ["stdout", "stderr"] as const) {
      child[name].on("data", (chunk: Buffer) => {
        size += chunk.length;
        if (size > MOST_OUTPUT_BYTES) stop("printed more than 64 MB");
        else printed[name].push(chunk);
      });
    }

    function finish(): void {
      clearTimeout(timer);
      signal?.removeEventListener("abort", cancel);
      if (watchdog?.stdin?.writable) watchdog.stdin.end(child.pid ? "\n" : "");
      for (const pipe of [child.stdout, child.stderr]) {
        // A server that the command started would die of SIGPIPE at its next log line.
        if (child.pid && pipe.readable) startHelper("cat", [], pipe);
        pipe.destroy();
      }
      resolve({
        stdout: Buffer.concat(printed.stdout),
        stderr: Buffer.concat(printed.stderr).toString(),
        failure,
        hasEnded,
      });
    }

    child.on("error", (error) => {
      failure ??= `could not be started (${codeOf(error)})`;
      finish();
    });
    child.on("exit", (status, killedBy) => {
      hasEnded = failure === undefined && status !== 126 && status !== 127;
      if (status !== 0) failure ??= killedBy ? `was ended by ${killedBy}` : `exited with ${status}`;
      clearTimeout(timer);
      timer = setTimeout(() => setImmediate(finish), DRAIN_MS);
    });
    child.on("close", finish);
  });
}

/** A process that outlives this one if need be. All works without it, where there is none. */
function startHelper(program: string, args: string[], input: "pipe" | Readable): ChildProcess | undefined {
  if (!HAS_PROCESS_GROUPS) return undefined;
  const helper = spawn(program, args, { stdio: [input, "ignore", "ignore"], detached: true, cwd: "/" });
  helper.on("error", () => {}).unref();
  helper.stdin?.on("error", () => {});
  return helper;
}
