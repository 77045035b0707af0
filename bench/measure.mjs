import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { ENV } from "./scratch.mjs";

const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));

// Node cannot read a child's peak memory. The unit is bytes on macOS and KiB elsewhere.
const PEAK_OF_CHILD = `
import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))`;

/** A run counts only if it exits with 0 and prints `prints`, so that a tool cannot win by failing. */
export function pipegate(cwd, words, prints) {
  return { argv: [process.execPath, CLI, ...words.split(" ")], cwd, prints };
}

/** Runs the commands in turn, after a round that warms the caches. A command that is undefined gives undefined. */
export function race(commands, rounds = 11) {
  const times = commands.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, command] of commands.entries()) if (command) times[index].push(timeOf(command));
  }
  return commands.map(
    (command, index) => command && { time: median(times[index].slice(1)), megabytes: peakOf(command) },
  );
}

/** A row for each peer, all from one race. */
export function* againstPeers(work, command, peers, rounds) {
  const [own, ...others] = race([command, ...Object.values(peers)], rounds);
  for (const [index, against] of Object.keys(peers).entries()) yield { work, own, against, other: others[index] };
}

/** The median time of `work`, which gets what `prepare` gives. */
export async function inProcess(prepare, work, rounds = 51) {
  const times = [];
  for (let round = 0; round < rounds; round++) {
    const input = await prepare(round);
    // What `prepare` has just allocated would otherwise be moved on the clock. It takes two scavenges to settle.
    for (let pass = 0; pass < 2; pass++) globalThis.gc({ type: "minor" });
    const start = performance.now();
    await work(input);
    times.push(performance.now() - start);
  }
  return { time: median(times) };
}

export function timeOf({ argv: [program, ...args], cwd, env, prints = /^/ }) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env: { ...ENV, ...env }, maxBuffer: 2 ** 30 });
  const time = performance.now() - start;
  if (status === 0 && prints.test(`${stdout}${stderr}`)) return time;
  throw new Error(
    `${program} ${args[1]} exited with ${status}, not printing ${prints}: ${`${stdout}${stderr}`.slice(-800)}`,
  );
}

function peakOf({ argv, cwd, env }) {
  return Number(spawnSync("python3", ["-c", PEAK_OF_CHILD, ...argv], { cwd, env: { ...ENV, ...env } }).stdout);
}

function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
