import { onTestFinished } from "vitest";
import { eventually, freePort } from "../../../support/loopback.js";
import { Project } from "../../../support/project.js";
import { debianPackage, startProcess } from "../../../support/tools.js";

/**
 * Runs Prometheus on loopback until the test ends, in a folder of its own that starts with `files`. It is Debian's,
 * unless PROMETHEUS_BIN names another. With `tls`, it takes only clients that have a certificate.
 */
export async function startPrometheus({ files = { "prometheus.yml": "global: {}\n" }, lifecycle = true, tls } = {}) {
  const disk = new Project(files);
  const address = `127.0.0.1:${await freePort()}`;
  const url = `${tls ? "https" : "http"}://${address}`;
  const request = tls?.fetch ?? fetch;
  const flags = [
    `--config.file=${disk.path("prometheus.yml")}`,
    `--web.listen-address=${address}`,
    `--storage.tsdb.path=${new Project().root}`,
    ...(lifecycle ? ["--web.enable-lifecycle"] : []),
    ...(tls ? [`--web.config.file=${webConfig(tls)}`] : []),
  ];
  const { PROMETHEUS_BIN } = process.env;
  let running;
  async function start() {
    running = startProcess(PROMETHEUS_BIN ?? "prometheus", flags, {
      env: PROMETHEUS_BIN ? {} : debianPackage("prometheus"),
    });
    onTestFinished(running.stop);
    await eventually(async () => (await request(`${url}/-/ready`)).ok);
  }
  await start();
  const ask = async (path) => (await (await request(`${url}/api/v1/${path}`)).json()).data;
  return {
    url,
    address,
    disk,
    flags,
    get pid() {
      return running.pid;
    },
    stop: () => running.stop(),
    /** Brings it back after `stop`, with whatever is then on its disk. */
    start,
    config: async () => (await ask("status/config")).yaml,
    /** Each rule as "name: expression". */
    rules: async () =>
      (await ask("rules")).groups.flatMap(({ rules }) => rules.map(({ name, query }) => `${name}: ${query}`)),
    /** As someone would who edits the server's files by hand. */
    async tamper(edits) {
      disk.write(edits);
      return (await request(`${url}/-/reload`, { method: "POST" })).status;
    },
  };
}

function webConfig({ ca, server }) {
  const tls_server_config = {
    cert_file: server.cert,
    key_file: server.key,
    client_ca_file: ca,
    client_auth_type: "RequireAndVerifyClientCert",
  };
  return new Project({ "web.yml": { tls_server_config } }).path("web.yml");
}
