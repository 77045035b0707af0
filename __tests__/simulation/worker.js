// The entry of the bundle that `simulator.js` builds: it plays the seeds that it is sent.
import { parentPort } from "node:worker_threads";
import { playHistory } from "./history.js";

parentPort.on("message", async ({ first, count, oldFault, mostFailures }) => {
  globalThis.oldFault = oldFault;
  const result = { histories: 0, outcomes: {}, failures: [] };
  for (let seed = first; seed < first + count && result.failures.length < mostFailures; seed++) {
    const { lines, outcomes, broken } = await playHistory(seed);
    result.histories++;
    for (const outcome of outcomes) result.outcomes[outcome] = (result.outcomes[outcome] ?? 0) + 1;
    if (broken) result.failures.push({ seed, broken, lines });
    result.lines = lines;
  }
  parentPort.postMessage(result);
});
