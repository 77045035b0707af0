// As much of GitHub as a deploy asks for, on loopback. It counts the requests.
import { execFile } from "node:child_process";
import { once } from "node:events";
import http from "node:http";
import path from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { deploymentRoutes } from "../__tests__/support/github-deployments.js";
import { ENV, git, write } from "./scratch.mjs";

const ACTION = fileURLToPath(new URL("../dist/action.js", import.meta.url));

export async function startGitHub(origin) {
  let [requests, lastId, lastRun] = [0, 0, 0];
  const github = {
    login: "github-actions[bot]",
    deployments: [],
    comments: [],
    nextId: () => ++lastId,
    page: (rows, { query }) => [200, rows.slice(0, Number(query.get("per_page")))],
  };
  const routes = Object.entries({
    ...deploymentRoutes(github),
    "POST /graphql": () => [200, { data: { viewer: { login: github.login } } }],
    "GET /compare/(\\w+)\\.{3}(\\w+)": (_, ...ends) => [
      200,
      { merge_base_commit: { sha: git(origin, `merge-base ${ends.join(" ")}`) } },
    ],
    "GET /commits/\\w+/pulls": () => [200, [{ number: lastRun, merged_at: "2026-01-01T00:00:00Z" }]],
    "GET /issues/(\\d+)/comments": (_, issue) => [200, github.comments.filter((comment) => comment.issue === issue)],
    "POST /issues/(\\d+)/comments": ({ body }, issue) => {
      github.comments.push({ ...body, issue, id: github.nextId(), user: { login: github.login } });
      return [201, {}];
    },
  });
  const server = http.createServer(async (request, response) => {
    requests++;
    const { pathname, searchParams: query } = new URL(request.url, "http://127.0.0.1");
    const call = `${request.method} ${decodeURIComponent(pathname).replace("/repos/acme/config", "")}`;
    const [pattern, handle] = routes.find(([route]) => new RegExp(`^${route}$`).test(call));
    const body = JSON.parse((await text(request)) || "{}");
    const [status, reply] = handle({ query, body }, ...new RegExp(pattern).exec(call).slice(1));
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(reply));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  /** Runs the Action in a checkout of one commit, and gives its number of requests. */
  async function run(command, prints) {
    const folder = write({ "event.json": { repository: { default_branch: "main" } } });
    git(folder, `clone --quiet --depth=1 ${pathToFileURL(origin)} checkout`);
    const cwd = path.join(folder, "checkout");
    const url = `http://127.0.0.1:${server.address().port}`;
    const env = {
      ...ENV,
      GITHUB_API_URL: url,
      GITHUB_SERVER_URL: url,
      GITHUB_REPOSITORY: "acme/config",
      GITHUB_EVENT_NAME: "push",
      GITHUB_EVENT_PATH: path.join(folder, "event.json"),
      GITHUB_REF: "refs/heads/main",
      GITHUB_SHA: git(cwd, "rev-parse HEAD"),
      GITHUB_RUN_ID: String(++lastRun),
      GITHUB_ACTOR: "bench",
      GITHUB_TOKEN: "bench-token",
      RUNNER_TEMP: folder,
      INPUT_COMMAND: command,
    };
    requests = 0;
    const { stdout } = await promisify(execFile)(process.execPath, [ACTION], { cwd, env });
    if (!prints.test(stdout)) throw new Error(`The Action did not print ${prints}: ${stdout.slice(-800)}`);
    return { requests };
  }

  return { run, stop: () => server.close() };
}
