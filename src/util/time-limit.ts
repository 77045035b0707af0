import vm from "node:vm";
import { codeOf } from "./errors.ts";

const slot: { work?: () => void } = {};

/** Runs `work`, and says whether it ended in time. A script's timeout is the one way to interrupt a regular expression. */
export function endsWithin(milliseconds: number, work: () => void): boolean {
  try {
    // The slot becomes a context the first time, which takes milliseconds.
    vm.runInContext("work()", vm.createContext(Object.assign(slot, { work })), { timeout: Math.ceil(milliseconds) });
    return true;
  } catch (error) {
    if (codeOf(error) === "ERR_SCRIPT_EXECUTION_TIMEOUT") return false;
    throw error;
  }
}
