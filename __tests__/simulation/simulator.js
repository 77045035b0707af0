import { once } from "node:events";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { build } from "rolldown";
import { OLD_FAULTS } from "./old-faults.js";

/** Bundles the simulation with the source into `folder`. Each old fault is in it, behind a switch. */
export async function buildSimulator(folder) {
  const file = path.join(folder, "simulator.mjs");
  await build({
    input: fileURLToPath(new URL("worker.js", import.meta.url)),
    platform: "node",
    resolve: { mainFields: ["module", "main"], symlinks: false },
    plugins: [
      { name: "old-faults", transform: withOldFaults },
      { name: "no-python", load: (id) => (id.endsWith(".wasm") ? "export default undefined;" : undefined) },
    ],
    logLevel: "silent",
    output: { file, codeSplitting: false },
  });
  return file;
}

function withOldFaults(source, id) {
  const faults = Object.entries(OLD_FAULTS).filter(([, { file }]) => id.endsWith(path.join("src", file)));
  return faults.reduce((text, [name, { file, right, wrong }]) => {
    if (!text.includes(right)) throw new Error(`${file} no longer has ${right}`);
    return text.replace(right, () => `(globalThis.oldFault === ${JSON.stringify(name)} ? ${wrong} : ${right})`);
  }, source);
}

/** A thread that plays histories. */
export class Simulator {
  #worker;

  constructor(file) {
    this.#worker = new Worker(file);
  }

  /** Gives how many it played, a count of each outcome, the `failures`, and the `lines` of the last history. */
  async play({ first, count, oldFault, mostFailures = 1 }) {
    this.#worker.postMessage({ first, count, oldFault, mostFailures });
    const [result] = await once(this.#worker, "message");
    return result;
  }

  close() {
    return this.#worker.terminate();
  }
}
