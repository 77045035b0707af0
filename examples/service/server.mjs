// A small service that runs text through pipelines, and reloads them without a restart.
// Usage: node server.mjs FOLDER [PORT]. It listens on loopback, and prints its URL.
import { createHash } from "node:crypto";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { text } from "node:stream/consumers";

const [folder, port = 0] = process.argv.slice(2);

const PLUGINS = {
  trim: () => (input) => input.trim(),
  uppercase: () => (input) => input.toUpperCase(),
  redact({ pattern, replacement }) {
    const matcher = new RegExp(pattern, "g");
    return (input) => input.replace(matcher, replacement);
  },
};

let live = { sha256: null, pipelines: new Map() };

/** Builds every pipeline before it swaps any, so a bad file leaves the old ones running. */
function reload() {
  const bytes = fs.readFileSync(path.join(folder, "pipelines.json"));
  const pipelines = Object.entries(JSON.parse(bytes).pipelines).map(([name, { steps }]) => [
    name,
    steps.map((step) => PLUGINS[step.id](step)),
  ]);
  live = { sha256: createHash("sha256").update(bytes).digest("hex"), pipelines: new Map(pipelines) };
}

async function answer(request) {
  if (request.method === "GET" && request.url === "/config") return [200, { sha256: live.sha256 }];
  if (request.method === "POST" && request.url === "/reload") {
    try {
      reload();
      return [200, { ok: true }];
    } catch (error) {
      // Like many real services, it reports a refusal with status 200.
      return [200, { ok: false, error: error.message }];
    }
  }
  const steps = live.pipelines.get(request.url.replace(/^\/run\//, ""));
  if (!steps) return [404, { error: "no such pipeline" }];
  return [200, { output: steps.reduce((value, step) => step(value), await text(request)) }];
}

const server = http.createServer(async (request, response) => {
  const [status, body] = await answer(request);
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
});
server.listen(Number(port), "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}`));
