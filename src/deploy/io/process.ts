import { spawn } from "node:child_process";
import { codeOf } from "../../util/errors.ts";

export interface CommandRequest {
  argv: readonly string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  timeout: number;
  signal?: AbortSignal;
}

export interface CommandResult {
  stdout: Buffer;
  stderr: string;
  /** Completes "The command …"; absent when it succeeded. */
  failure?: string;
}

const MOST_OUTPUT_BYTES = 64 * 2 ** 20;
/** A command that starts a server leaves it holding the pipes, so their end cannot be waited for. */
const DRAIN_MS = 200;
const HAS_PROCESS_GROUPS = process.platform !== "win32";

/** Runs without a shell. On a timeout or a cancellation it ends with all that it started, so that none of it acts later. */
export function runCommand({
  argv: [program = "", ...args],
  cwd,
  env,
  timeout,
  signal,
}: CommandRequest): Promise<CommandResult> {
  signal?.throwIfAborted();
  return new Promise((resolve) => {
    const child = spawn(program, args, {
      cwd,
      env,
      stdio: ["ignore", "pipe", "pipe"],
      detached: HAS_PROCESS_GROUPS,
      windowsHide: true,
    });
    const printed = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
    let failure: string | undefined;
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
      for (const pipe of [child.stdout, child.stderr]) pipe.destroy();
      resolve({ stdout: Buffer.concat(printed.stdout), stderr: Buffer.concat(printed.stderr).toString(), failure });
    }

    child.on("error", (error) => {
      failure ??= `could not be started (${codeOf(error)})`;
      finish();
    });
    child.on("exit", (status, killedBy) => {
      if (status !== 0) failure ??= killedBy ? `was ended by ${killedBy}` : `exited with ${status}`;
      clearTimeout(timer);
      timer = setTimeout(() => setImmediate(finish), DRAIN_MS);
    });
    child.on("close", finish);
  });
}
