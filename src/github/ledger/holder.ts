// Whether the run behind an unfinished record is still at work. A cancelled job is killed after ten seconds.
import fs from "node:fs";
import os from "node:os";
import { codeOf } from "../../util/errors.ts";
import { sha256 } from "../../util/hash.ts";
import type { GitHubApi } from "../api.ts";
import { GitHubError } from "../errors.ts";

/** The process that made a record. */
export interface Holder {
  /** The workflow run and its attempt, if it is one. */
  run?: number;
  attempt?: number;
  /** A hash that is equal only where process ids mean the same. */
  machine?: string;
  pid?: number;
}

export const HEARTBEAT_SECONDS = 45;
const ABANDONED_AFTER_SECONDS = 150;
/** A spent rate limit refuses a live run's heartbeats for up to an hour. */
const LONGEST_SILENCE_SECONDS = 65 * 60;

export function thisHolder(env: NodeJS.ProcessEnv): Holder {
  const [run, attempt] = [Number(env.GITHUB_RUN_ID), Number(env.GITHUB_RUN_ATTEMPT)];
  return readHolder({ run, attempt, machine: thisMachine(), pid: process.pid });
}

export function readHolder(stored: unknown): Holder {
  const { run, attempt, machine, pid } = Object(stored) as Holder;
  const counted = (value = 0): number | undefined => (Number.isSafeInteger(value) && value > 0 ? value : undefined);
  return { run: counted(run), attempt: counted(attempt), machine, pid: counted(pid) };
}

/** Asks for the surest sign first. `silence` is the seconds since the record's last heartbeat. */
export async function isAtWork(other: Holder, silence: number, self: Holder, api: GitHubApi): Promise<boolean> {
  const isOwnRun = other.run === self.run;
  const attempt = other.attempt ?? Infinity;
  if (isOwnRun && attempt < (self.attempt ?? 1)) return false;
  // A run goes on for as long as any of its jobs works or waits, which may be days.
  if (silence >= LONGEST_SILENCE_SECONDS) return false;
  // That this very run goes on says nothing of its other jobs and steps.
  const goesOn = other.run && !isOwnRun ? await mayGoOn(other.run, attempt, api) : undefined;
  const isGone = Boolean(other.machine && other.machine === self.machine && other.pid && hasExited(other.pid));
  const isBeating = silence < ABANDONED_AFTER_SECONDS;
  if (goesOn === undefined) return isBeating && !isGone;
  // Machines restored from one image look the same, so against a run that goes on it takes both signs.
  return goesOn && (isBeating || !isGone);
}

/** Undefined without `actions: read`. */
async function mayGoOn(run: number, attempt: number, api: GitHubApi): Promise<boolean | undefined> {
  try {
    const { data } = await api.rest.actions.getWorkflowRun({ ...api.repo, run_id: run });
    return data.status !== "completed" && (data.run_attempt ?? 1) <= attempt;
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    // What keeps this request from an answer may be keeping the heartbeats from landing.
    return error.isPassing || undefined;
  }
}

function hasExited(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}

/** Only on Linux. A host's name alone will not do: hosted runners share theirs, and containers have their own ids. */
function thisMachine(): string | undefined {
  try {
    const boot = fs.readFileSync("/proc/sys/kernel/random/boot_id", "utf8");
    return sha256([os.hostname(), boot, fs.readlinkSync("/proc/self/ns/pid")].join("\0")).slice(0, 16);
  } catch {
    return undefined;
  }
}
