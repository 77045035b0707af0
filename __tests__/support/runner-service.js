// A hosted repository whose target deploys to a small service that reloads.
import { createHash } from "node:crypto";
import { serve } from "./loopback.js";
import { Hosted } from "./runner.js";

export const SERVICE_TOKEN = "service-token-91c2";

/** It takes its file as the body of a reload, and rejects one that holds "poison". `onReload` may hold a reply back. */
async function startService() {
  const service = { live: "", reloads: 0 };
  service.url = await serve(async ({ method, headers, text }) => {
    if (headers.authorization !== `Bearer ${SERVICE_TOKEN}`) return [401];
    if (method === "GET") return [200, { sha256: createHash("sha256").update(service.live).digest("hex") }];
    service.reloads++;
    if (text.includes("poison")) return [400, `Rejected for ${headers.authorization}`];
    service.live = text;
    await service.onReload?.(text);
    return [200, {}];
  });
  return service;
}

export function serviceTarget(file, deploy) {
  const reload = { path: "/reload", body: "file" };
  const verify = { path: "/config", field: "sha256", equals: "sha256" };
  const reach = { urls: ["${SERVICE_URL}"], "token-env": "SERVICE_TOKEN", interval: "20ms" };
  return { kind: "generic", files: [file], deploy: { runtime: "http", ...reach, reload, verify, ...deploy } };
}

/** Its `run` writes no comment unless asked to, which spares the wait for a pull request that is not there. */
export async function hostedService(deploy, files = {}) {
  const config = { version: 1, targets: { app: serviceTarget("app.yml", deploy) } };
  const hosted = await Hosted.with({ "pipegate.yml": config, "app.yml": "n: 0", ...files });
  const service = await startService();
  const env = { SERVICE_URL: service.url, SERVICE_TOKEN };
  const run = (event, inputs, options) =>
    hosted.run(event, { comment: "false", ...inputs }, { ...options, env: { ...env, ...options?.env } });
  const ship = (text, inputs, options) => run(hosted.push({ "app.yml": text }), inputs, options);
  return { hosted, github: hosted.github, service, env, run, ship };
}
