// Plays seeded histories against the rollout. `--seed N` tells one of them step by step.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { buildSimulator, Simulator } from "../__tests__/simulation/simulator.js";

const CHUNK = 500;

const { values } = parseArgs({
  options: {
    histories: { type: "string", default: "100000" },
    from: { type: "string", default: "1" },
    seed: { type: "string" },
    "old-fault": { type: "string" },
  },
});
const oldFault = values["old-fault"];
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pipegate-simulation-"));
const file = await buildSimulator(folder);
const simulators = Array.from({ length: values.seed ? 1 : os.availableParallelism() }, () => new Simulator(file));
try {
  const failures = await (values.seed
    ? tell(Number(values.seed))
    : playAll(Number(values.from), Number(values.histories)));
  for (const { seed, broken } of failures) {
    console.log(`Seed ${seed} breaks a promise. ${broken}\nReplay it: npm run simulate -- --seed ${seed}`);
  }
  process.exitCode = failures.length > 0 ? 1 : 0;
} finally {
  await Promise.all(simulators.map((simulator) => simulator.close()));
  fs.rmSync(folder, { recursive: true });
}

async function tell(seed) {
  const { lines, failures } = await simulators[0].play({ first: seed, count: 1, oldFault });
  console.log(lines.join("\n"));
  return failures;
}

async function playAll(first, count) {
  const [outcomes, failures] = [{}, []];
  let [next, played] = [first, 0];
  const work = async (simulator) => {
    while (next < first + count && failures.length === 0) {
      const chunk = { first: next, count: Math.min(CHUNK, first + count - next), oldFault };
      next += chunk.count;
      const result = await simulator.play(chunk);
      played += result.histories;
      failures.push(...result.failures);
      for (const [outcome, times] of Object.entries(result.outcomes))
        outcomes[outcome] = (outcomes[outcome] ?? 0) + times;
      if (process.stderr.isTTY) process.stderr.write(`${played} of ${count}\r`);
    }
  };
  await Promise.all(simulators.map(work));
  console.table(Object.fromEntries(Object.entries(outcomes).sort()));
  console.log(`${played} histories, of which ${failures.length} broke a promise.`);
  return failures;
}
