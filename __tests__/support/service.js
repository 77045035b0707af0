// A stand-in for a service that reloads its files, and a repository that deploys to some of them.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { serve } from "./loopback.js";
import { configOf, Project } from "./project.js";

export const TOKEN = "token-of-the-service";

export const sha256 = (text) => createHash("sha256").update(text).digest("hex");

export function filesIn(folder) {
  const names = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => fs.statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(
    names.map((name) => [name.replaceAll(path.sep, "/"), fs.readFileSync(path.join(folder, name), "utf8")]),
  );
}

/** `POST /reload` re-reads the folder. Set `intercept` to answer a request in another way. */
export async function startService(folder) {
  const service = { files: {}, reloads: 0, requests: [], rejects: undefined, intercept: undefined };
  service.reload = () => {
    const files = filesIn(folder);
    service.reloads++;
    if (service.rejects && Object.values(files).join().includes(service.rejects)) return [200, { ok: false }];
    service.files = files;
    return [200, { ok: true }];
  };
  service.url = await serve(async (request) => {
    service.requests.push(request);
    const answer = await service.intercept?.(request);
    if (answer) return answer;
    if (request.headers.authorization !== `Bearer ${TOKEN}`) return [401, { error: "unauthorized" }];
    if (request.path === "/reload") return service.reload();
    return [
      200,
      { sha256: Object.fromEntries(Object.entries(service.files).map(([name, text]) => [name, sha256(text)])) },
    ];
  });
  return service;
}

/** A repository whose target `app` publishes `conf/` to a folder that the nodes share. */
export async function startFleet({ size = 1, target, deploy, config } = {}) {
  const folder = new Project();
  const nodes = await Promise.all(Array.from({ length: size }, () => startService(folder.root)));
  const settings = {
    runtime: "http",
    urls: ["${APP_URLS}"],
    "token-env": "APP_TOKEN",
    publish: { directory: "${APP_DIR}" },
    reload: { path: "/reload", expect: { ok: true } },
    verify: { path: "/config", field: "sha256" },
    timeout: "20s",
    interval: "10ms",
    ...deploy,
  };
  const app = { kind: "generic", files: ["conf/**"], root: "conf", deploy: settings, ...target };
  const project = new Project(configOf(app, config));
  const env = { APP_URLS: nodes.map(({ url }) => url).join(), APP_TOKEN: TOKEN, APP_DIR: folder.root };
  /** The report, with its first deployment's fields beside its own. */
  const run = async (...args) => {
    const report = await project.report(args, { env });
    return { ...report, ...report.deployments?.[0] };
  };
  /** Commits and deploys. Text alone is the content of `conf/app.yml`. */
  const ship = (files, ...flags) => {
    project.commit(typeof files === "string" ? { "conf/app.yml": files } : files);
    return run("deploy", ...flags);
  };
  return {
    project,
    app,
    folder,
    nodes,
    node: nodes[0],
    env,
    run,
    ship,
    live: () => nodes.map(({ files }) => files["app.yml"]),
  };
}
