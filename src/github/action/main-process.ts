// In a container job the runner signals `docker exec`, which passes nothing on, so the step's process outlives its step.
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

/** GitHub ends a cancelled job after five minutes. */
const LONGEST_WAIT_MS = 240_000;
const POLL_MS = 50;

/** Tells the post step which process this is. */
export function recordMainProcess({ GITHUB_STATE: file }: NodeJS.ProcessEnv): void {
  const identity = file && identityOf(process.pid);
  if (identity && fs.existsSync(file)) fs.appendFileSync(file, `process=${identity}\n`);
}

/** Cancels the recorded process if it still runs, and waits for it to put back what it touched. */
export async function stopMainProcess(
  { STATE_process: recorded = "" }: NodeJS.ProcessEnv,
  log: (line: string) => void,
  longestWait = LONGEST_WAIT_MS,
): Promise<void> {
  const pid = Number(/^[1-9]\d*(?= )/.exec(recorded)?.[0]);
  const isRunning = (): boolean => identityOf(pid) === recorded;
  if (!pid || !isRunning()) return;
  log("The step has ended, but pipegate is still running. Cancelling it, and waiting while it undoes any rollout.");
  try {
    process.kill(pid, "SIGTERM");
  } catch (error) {
    if (isRunning()) throw error;
  }
  for (const deadline = Date.now() + longestWait; isRunning(); await sleep(POLL_MS)) {
    if (Date.now() < deadline) continue;
    return log("::warning title=pipegate::pipegate did not stop in time, so nodes may differ. Run `status` to see.");
  }
  log("pipegate has stopped. The deployment's record has the outcome.");
}

/**
 * Equal only for the same process, as an id alone is reused, and means another process in another container. Undefined
 * once it has ended, and off Linux, where there are no container jobs.
 */
function identityOf(pid: number): string | undefined {
  try {
    // Otherwise /proc lists the processes of another namespace.
    if (fs.readlinkSync("/proc/self") !== String(process.pid)) return undefined;
    const stat = fs.readFileSync(`/proc/${pid}/stat`, "utf8");
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    const [state, startTime] = [fields[0], fields[19]];
    if (state === "Z") return undefined;
    const boot = fs.readFileSync("/proc/sys/kernel/random/boot_id", "utf8").trim();
    return [pid, startTime, boot, fs.readlinkSync("/proc/self/ns/pid")].join(" ");
  } catch {
    return undefined;
  }
}
