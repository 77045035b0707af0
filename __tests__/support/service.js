// A stand-in for a service that reloads its files, and a repository that deploys to some of them.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { listen, serve } from "./loopback.js";
import { configOf, Project } from "./project.js";

export const TOKEN = "token-of-the-service";

export const sha256 = (text) => createHash("sha256").update(text).digest("hex");

export function filesIn(folder) {
  const names = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => fs.statSync(path.join(folder, name), { throwIfNoEntry: false })?.isFile());
  return Object.fromEntries(
    names.map((name) => [name.replaceAll(path.sep, "/"), fs.readFileSync(path.join(folder, name), "utf8")]),
  );
}

/**
 * `POST /reload` re-reads the folder, and `/ready` fails while `isSick` says so of the loaded `app.yml`. Set `intercept`
 * to answer a request in another way. `stop` takes it off its port, and `restart` brings it back with the folder's files.
 */
export async function startService(folder, tls) {
  const service = { files: {}, reloads: 0, requests: [], rejects: undefined, intercept: undefined };
  service.reload = () => {
    const files = filesIn(folder);
    service.reloads++;
    if (service.rejects && Object.values(files).join().includes(service.rejects)) return [200, { ok: false }];
    service.files = files;
    return [200, { ok: true }];
  };
  const { url, stop, start } = await listen(async (request) => {
    service.requests.push(request);
    const answer = await service.intercept?.(request);
    if (answer) return answer;
    if (request.headers.authorization !== `Bearer ${TOKEN}`) return [401, { error: "unauthorized" }];
    if (request.path === "/reload") return service.reload();
    if (request.path === "/ready")
      return service.isSick?.(service.files["app.yml"]) ? [503, { state: "down" }] : [200, { state: "up" }];
    return [
      200,
      { sha256: Object.fromEntries(Object.entries(service.files).map(([name, text]) => [name, sha256(text)])) },
    ];
  }, tls);
  const restart = () => {
    service.restarts++;
    service.files = filesIn(folder);
    return start();
  };
  return Object.assign(service, { url, stop, restart, restarts: 0 });
}

/** A `restart` setting whose command restarts the one of `nodes()` that it is run for. */
export async function restartOf(nodes) {
  const supervisor = await serve(async ({ query }) => {
    await nodes()
      .find(({ url }) => url === query.get("node"))
      .restart();
    return [200];
  });
  const script = `http.get("${supervisor}/?node=" + process.env.PIPEGATE_URL, { agent: false }, (reply) => reply.resume())`;
  return { command: [process.execPath, "-e", script] };
}

/** An `intercept` that says yes to a reload, and loads nothing. */
export const ignoresReloads = ({ path }) => path === "/reload" && [200, { ok: true }];

export const shell = (script) => ({ command: ["sh", "-c", script] });
export const runsOf = ({ nodes }) => nodes.map(({ runs }) => runs);
export const outcomesOf = ({ deployments }) => deployments.map(({ target, outcome }) => `${target} ${outcome}`);

/** A repository whose target `app` publishes `conf/` to a folder that the nodes share. */
export async function startFleet({ size = 1, target, deploy, config, tls } = {}) {
  const folder = new Project();
  const nodes = await Promise.all(Array.from({ length: size }, () => startService(folder.root, tls)));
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
    status: async () => {
      const report = await run("status");
      return { status: report.status, ...report.targets[0] };
    },
    /** A `pipegate.yml` whose targets are `app` with these keys in place of its own, under `deploy` too. */
    configWith: (targets) => {
      const entries = Object.entries(targets).map(([name, own]) => [
        name,
        { ...app, ...own, deploy: { ...settings, ...own.deploy } },
      ]);
      return { "pipegate.yml": { version: 1, targets: Object.fromEntries(entries), ...config } };
    },
    live: () => nodes.map(({ files }) => files["app.yml"]),
  };
}
