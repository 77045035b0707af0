// Stand-ins for a fleet, each on a loopback port of its own: node nodes.mjs FILE COUNT RELOAD_MS. Prints their URLs.
import { createHash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import { setTimeout as sleep } from "node:timers/promises";

const [file, count, reloadTime] = process.argv.slice(2);

/** It answers a reload once that is over, as Prometheus does, and shows the hash of what it has loaded. */
async function startNode() {
  let loaded = "";
  const server = http.createServer(async ({ method }, response) => {
    if (method === "POST") {
      await sleep(Number(reloadTime));
      loaded = createHash("sha256").update(fs.readFileSync(file)).digest("hex");
    }
    response.end(JSON.stringify({ sha256: loaded }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

console.log((await Promise.all(Array.from({ length: Number(count) }, startNode))).join(" "));
