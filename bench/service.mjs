import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { times } from "./inputs.mjs";
import { write } from "./scratch.mjs";

const EXAMPLE = fileURLToPath(new URL("../examples/service/", import.meta.url));

/** Starts the example's service. `env` is what its config needs. */
export async function startService() {
  const folder = write({});
  const server = spawn(process.execPath, [`${EXAMPLE}server.mjs`, folder], { stdio: ["ignore", "pipe", "inherit"] });
  const url = String(await once(server.stdout, "data")).trim();
  return { env: { SERVICE_URL: url, SERVICE_DIR: folder }, stop: () => server.kill() };
}

/** The example's files with five pipelines, the first of which differs in each edition. */
export function serviceFiles(edition) {
  const shared = ["pipegate.yml", "runtime/registry.yml", "runtime/schema.yml"];
  const steps = (index) => [{ id: "trim" }, { id: "redact", pattern: "\\d+", replacement: `#${index || edition}` }];
  const pipelines = Object.fromEntries(times(5, (index) => [`pipeline${index}`, { steps: steps(index) }]));
  return {
    ...Object.fromEntries(shared.map((name) => [name, fs.readFileSync(EXAMPLE + name, "utf8")])),
    "conf/pipelines.json": JSON.stringify({ version: "2.0", pipelines }, null, 2),
  };
}
