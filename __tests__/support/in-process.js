// Calls the CLI's or the Action's `main` in this process, which for that time has the run's folder, environment and output.
import { setImmediate } from "node:timers/promises";
import { REAL_HOST } from "../../src/deploy/io/host.ts";
import { CLEAN_ENV } from "./environment.js";

/** A sleep may always last longer than asked, and this spares hundreds of polls on the way to a deadline. */
const SHORTEST_SLEEP_MS = 100;

let isRunning = false;
let skipped = 0;

/** How long the current run has slept, by which a stand-in can do something late. */
export const secondsSlept = () => skipped / 1000;

/** `main` takes the host and the signal, and returns an exit status. The result is like that of `runNode`. */
export async function runInProcess(main, { cwd, env, signal = new AbortController().signal }) {
  if (isRunning) throw new Error("Another run has this process. Runs that overlap need `asProcess`.");
  if (env?.NODE_OPTIONS) throw new Error("NODE_OPTIONS has no effect without `asProcess`.");
  const own = { cwd: process.cwd(), env: process.env, stdout: process.stdout.write, stderr: process.stderr.write };
  const printed = { stdout: "", stderr: "" };
  isRunning = true;
  try {
    process.chdir(cwd);
    process.env = Object.fromEntries(Object.entries({ ...CLEAN_ENV, ...env }).filter(([, text]) => text !== undefined));
    for (const name of Object.keys(printed)) {
      process[name].write = (text) => {
        printed[name] += text;
        return true;
      };
    }
    const status = await main({ host: hostThatSkipsWaits(), signal });
    return { status, ...printed };
  } finally {
    isRunning = false;
    process.env = own.env;
    for (const name of Object.keys(printed)) process[name].write = own[name];
    process.chdir(own.cwd);
  }
}

/** The network and commands are real, and so are their timeouts. A sleep only puts the clock forward. */
function hostThatSkipsWaits() {
  skipped = 0;
  return {
    ...REAL_HOST,
    now: () => Date.now() + Math.round(skipped),
    async sleep(milliseconds, signal) {
      await setImmediate(undefined, { signal });
      skipped += Math.max(milliseconds, SHORTEST_SLEEP_MS);
    },
  };
}
