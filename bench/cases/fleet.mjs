// A whole deploy to 100 nodes, against the time that its reloads alone must take.
import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { inProcess, pipegate, timeOf } from "../measure.mjs";
import { commit, write } from "../scratch.mjs";

const STAND_INS = fileURLToPath(new URL("../nodes.mjs", import.meta.url));
const NODES = 100;

export async function* rows() {
  yield await rollout({ batches: 5, reloadTime: 500, rounds: 7 });
  yield await rollout({ batches: 5, reloadTime: 100, rounds: 7 });
  yield await rollout({ batches: NODES, reloadTime: 500, rounds: 1 });
}

async function rollout({ batches, reloadTime, rounds }) {
  const disk = write({});
  const args = [STAND_INS, path.join(disk, "app.json"), NODES, reloadTime];
  const nodes = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  try {
    const [line] = await once(createInterface(nodes.stdout), "line");
    const filesFor = (edition, batch) => ({ ...configFor(line.split(" "), disk, batch), "app.json": { edition } });
    const folder = commit(filesFor("first", NODES));
    const deploy = () => timeOf(pipegate(folder, "deploy", /deployed, verified/));
    deploy();
    return {
      work: `Deploy to ${NODES} nodes, ${NODES / batches} at a time`,
      own: await inProcess((round) => commit(filesFor(round, NODES / batches), folder), deploy, rounds),
      against: `${batches} reloads of ${reloadTime} ms`,
      other: { time: batches * reloadTime },
    };
  } finally {
    nodes.kill();
  }
}

function configFor(urls, directory, batch) {
  const deploy = {
    runtime: "http",
    urls,
    batch,
    publish: { directory },
    reload: { path: "/reload" },
    verify: { path: "/config", field: "sha256" },
    health: { path: "/ready" },
  };
  return { "pipegate.yml": { version: 1, targets: { app: { kind: "generic", files: ["app.json"], deploy } } } };
}
