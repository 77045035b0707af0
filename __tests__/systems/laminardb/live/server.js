import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { eventually, freePort } from "../../../support/loopback.js";
import { Project } from "../../../support/project.js";
import { startProcess } from "../../../support/tools.js";

export const BINARY = process.env.LAMINARDB_BIN;

/**
 * Boots a real server on loopback, in a folder of its own, until the test ends. `refusal` is what it said if it did not
 * come up. Files reach its address as `${BIND}`.
 */
export async function boot(config, { watch = false, env = {} } = {}) {
  const home = new Project({ "conf/laminardb.toml": config });
  fs.mkdirSync(home.path("in"));
  const bind = `127.0.0.1:${await freePort()}`;
  const url = `http://${bind}`;
  let server;
  async function start() {
    server = startProcess(BINARY, ["--config", home.path("conf/laminardb.toml"), "--admin-bind", bind], {
      cwd: home.root,
      env: { BIND: bind, TMPDIR: home.root, NO_COLOR: "1", LAMINAR_DISABLE_FILE_WATCH: watch ? "0" : "1", ...env },
    });
    const refusal = () => /^Error: [\s\S]*\n/m.exec(server.log())?.[0];
    await eventually(async () => refusal() ?? (await fetch(`${url}/ready`)).ok);
    return refusal();
  }
  const stop = () => server.stop();
  onTestFinished(stop);
  return {
    url,
    home,
    start,
    stop,
    refusal: await start(),
    flows: (stream, seconds = 60) => grows(home.path(`out-${stream}_out`), seconds),
  };
}

/** Whether a sink's folder gains a row from now on. Rows that were on their way are waited out first. */
async function grows(folder, seconds) {
  const rows = () =>
    fs
      .readdirSync(folder)
      .map((name) => fs.readFileSync(path.join(folder, name), "utf8"))
      .join("");
  await sleep(1000);
  const before = await eventually(() => [rows()]);
  return eventually(() => rows() !== before[0], seconds).catch(() => false);
}
