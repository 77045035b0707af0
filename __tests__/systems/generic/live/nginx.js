import { onTestFinished } from "vitest";
import { eventually, freePort } from "../../../support/loopback.js";
import { Project } from "../../../support/project.js";
import { debianPackage, startProcess } from "../../../support/tools.js";

const TEMPORARY = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((name) => `${name}_temp_path ${name};`);

/** A main config that keeps nginx within its own folder, and has `http` in that block. */
export const mainConfig = (http) =>
  `pid nginx.pid;\nevents {}\nhttp {\n  access_log off;\n  ${TEMPORARY.join(" ")}\n  ${http}\n}\n`;

/** Runs Debian's nginx until the test ends, in a folder of its own that starts with what `filesFor(address)` gives. */
export async function startNginx(filesFor) {
  const address = `127.0.0.1:${await freePort()}`;
  const url = `http://${address}`;
  const disk = new Project(filesFor(address));
  const flags = ["-p", disk.root, "-c", "nginx.conf", "-g", "daemon off;"];
  // A master that is killed outright leaves its workers behind.
  const server = startProcess("nginx", flags, { env: debianPackage("nginx"), killSignal: "SIGTERM" });
  onTestFinished(server.stop);
  const page = (path) => pageAt(url + path);
  await eventually(() => page("/"));
  return { ...server, url, address, disk, page };
}

/** The status, and after it the body of a success. A connection that was kept would stay with an old worker. */
async function pageAt(url) {
  const reply = await fetch(url, { headers: { connection: "close" } });
  const body = await reply.text();
  return reply.ok ? `${reply.status} ${body}` : String(reply.status);
}
