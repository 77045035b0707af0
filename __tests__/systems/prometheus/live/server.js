import { onTestFinished } from "vitest";
import { eventually, freePort } from "../../../support/loopback.js";
import { Project } from "../../../support/project.js";
import { debianPackage, startProcess } from "../../../support/tools.js";

/**
 * Runs Prometheus on loopback until the test ends, in a folder of its own that starts with `files`. It is Debian's,
 * unless PROMETHEUS_BIN names another.
 */
export async function startPrometheus({ files = { "prometheus.yml": "global: {}\n" }, lifecycle = true } = {}) {
  const disk = new Project(files);
  const address = `127.0.0.1:${await freePort()}`;
  const flags = [
    `--config.file=${disk.path("prometheus.yml")}`,
    `--web.listen-address=${address}`,
    `--storage.tsdb.path=${new Project().root}`,
    ...(lifecycle ? ["--web.enable-lifecycle"] : []),
  ];
  const { PROMETHEUS_BIN } = process.env;
  const server = startProcess(PROMETHEUS_BIN ?? "prometheus", flags, {
    env: PROMETHEUS_BIN ? {} : debianPackage("prometheus"),
  });
  onTestFinished(server.stop);
  const url = `http://${address}`;
  await eventually(async () => (await fetch(`${url}/-/ready`)).ok);
  const ask = async (path) => (await (await fetch(`${url}/api/v1/${path}`)).json()).data;
  return {
    ...server,
    url,
    address,
    disk,
    config: async () => (await ask("status/config")).yaml,
    /** Each rule as "name: expression". */
    rules: async () =>
      (await ask("rules")).groups.flatMap(({ rules }) => rules.map(({ name, query }) => `${name}: ${query}`)),
    /** As someone would who edits the server's files by hand. */
    async tamper(edits) {
      disk.write(edits);
      return (await fetch(`${url}/-/reload`, { method: "POST" })).status;
    },
  };
}
