import vm from "node:vm";
import { codeOf } from "./errors.ts";

const slot: { work?: () => void } = {};
/** Even an idle machine gives a process a little less than all of the time. */
const SLACK = 1.2;
const MOST_GROWTH = 8;

/**
 * Runs `work`, and says whether it ended within so much of the processor's time. A script's timeout is the one way to
 * interrupt a regular expression, and it goes by the clock. So on a busy machine `work` is started again, with longer.
 */
export function endsWithin(milliseconds: number, work: () => void): boolean {
  for (let timeout = milliseconds * SLACK; ; ) {
    const start = process.cpuUsage();
    if (endsByTheClock(timeout, work)) return true;
    const { user, system } = process.cpuUsage(start);
    const used = (user + system) / 1000;
    if (used >= milliseconds) return false;
    timeout *= Math.min(MOST_GROWTH, (SLACK * milliseconds) / used);
  }
}

function endsByTheClock(milliseconds: number, work: () => void): boolean {
  try {
    // The slot becomes a context the first time, which takes milliseconds.
    vm.runInContext("work()", vm.createContext(Object.assign(slot, { work })), { timeout: Math.ceil(milliseconds) });
    return true;
  } catch (error) {
    if (codeOf(error) === "ERR_SCRIPT_EXECUTION_TIMEOUT") return false;
    throw error;
  }
}
