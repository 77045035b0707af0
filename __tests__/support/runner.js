// Runs the Action as GitHub's runner does: in a checkout, told everything through its environment.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { inject } from "vitest";
import { initRepository } from "./git.js";
import { GitHub, TOKEN } from "./github.js";
import { runInProcess } from "./in-process.js";
import { Project, ROOT, runNode } from "./project.js";

export const ZEROS = "0".repeat(40);
const MAIN = "refs/heads/main";
const ON_MAIN = `ref: ${MAIN}\n`;

/** A repository on the GitHub stand-in. Its methods make an event happen; `run` runs the Action for one. */
export class Hosted {
  origin = new Project();
  #lastRunId = 0;

  static async with(files) {
    const hosted = new Hosted();
    hosted.first = hosted.origin.commit(files);
    hosted.github = await GitHub.start(hosted.origin);
    return hosted;
  }

  /** Commits to a branch, which starts at `from` if it is new. */
  commitTo(branch, files, from = "main") {
    const before = this.origin.idOf(`refs/heads/${branch}`) ?? ZEROS;
    if (this.origin.read(".git/HEAD") === ON_MAIN && branch === "main")
      return { before, sha: this.origin.commit(files) };
    this.origin.git("checkout", "--quiet", ...(before === ZEROS ? ["-b", branch, from] : [branch]));
    const sha = this.origin.commit(files);
    this.origin.git("checkout", "--quiet", "main");
    return { before, sha };
  }

  push(files, branch = "main") {
    const { before, sha } = this.commitTo(branch, files);
    return this.event("push", { before, after: sha }, { ref: `refs/heads/${branch}`, sha });
  }

  /** Pushes to pull request 7, which GitHub then merges on trial unless it conflicts. */
  pullRequest(files, { from, body = "", conflicts = false } = {}) {
    const base = { ref: "main", sha: from ?? this.origin.idOf(MAIN) };
    const { before, sha: head } = this.commitTo("topic", files, from);
    const sha = conflicts ? head : this.#trialMerge(head);
    const pull = { number: 7, body, base, head: { sha: head } };
    this.github.pulls.set(7, structuredClone(pull));
    return this.event("pull_request", { before, pull_request: pull }, { ref: "refs/pull/7/merge", sha });
  }

  /** Merges pull request 7. */
  merge() {
    const before = this.origin.idOf(MAIN);
    this.origin.git("merge", "--quiet", "--no-ff", "--message", "Merge", "topic");
    const sha = this.origin.idOf(MAIN);
    Object.assign(this.github.pulls.get(7), { landed: sha, merged_at: new Date().toISOString() });
    return this.event("push", { before, after: sha });
  }

  event(name, payload = {}, { ref = MAIN, sha = this.origin.idOf(ref) } = {}) {
    return {
      name,
      payload: { repository: { default_branch: "main" }, ...payload },
      ref,
      sha,
      runId: ++this.#lastRunId,
    };
  }

  /** What actions/checkout leaves by default: one commit, detached. */
  checkout(sha, depth = ["--depth=1"]) {
    const clone = new Project();
    initRepository(clone.root, pathToFileURL(this.origin.root).href);
    clone.git("fetch", "--quiet", "--no-tags", ...depth, "origin", sha);
    clone.git("checkout", "--quiet", "--detach", sha);
    return clone;
  }

  /** With `asProcess` it starts the built Action, and the promise has the process as `child`. */
  run(event, inputs = {}, { checkout = this.checkout(event.sha), env, asProcess = inject("asProcess") } = {}) {
    const temp = new Project({ "event.json": event.payload, output: "", summary: "" });
    const given = Object.entries({ "github-token": TOKEN, ...inputs });
    const options = {
      cwd: checkout.root,
      env: {
        CI: "true",
        GITHUB_ACTIONS: "true",
        GITHUB_ACTOR: "octocat",
        GITHUB_API_URL: this.github.url,
        GITHUB_SERVER_URL: this.github.url,
        GITHUB_EVENT_NAME: event.name,
        GITHUB_EVENT_PATH: temp.path("event.json"),
        GITHUB_JOB: "pipegate",
        GITHUB_OUTPUT: temp.path("output"),
        GITHUB_REF: event.ref,
        GITHUB_REPOSITORY: "acme/config",
        GITHUB_RUN_ATTEMPT: "1",
        GITHUB_RUN_ID: String(event.runId),
        GITHUB_SHA: event.sha,
        GITHUB_STEP_SUMMARY: temp.path("summary"),
        GITHUB_WORKSPACE: checkout.root,
        RUNNER_TEMP: temp.root,
        ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
        ...env,
      },
    };
    const running = asProcess ? runNode([path.join(ROOT, "dist/action.js")], options) : runInProcess(main, options);
    return Object.assign(
      running.then((result) => ({ ...result, ...leftBy(result, temp), checkout })),
      { child: running.child },
    );
  }

  #trialMerge(head) {
    this.origin.git("checkout", "--quiet", "--detach", "main");
    this.origin.git("merge", "--quiet", "--no-ff", "--message", "Trial merge", head);
    this.origin.git("update-ref", "refs/pull/7/merge", "HEAD");
    this.origin.git("checkout", "--quiet", "main");
    return this.origin.idOf("refs/pull/7/merge");
  }
}

async function main(controls) {
  const { context } = await import("@actions/github");
  // The toolkit reads the event once, when it is loaded.
  Object.assign(context, new context.constructor());
  return (await import("../../src/github/action/main.ts")).main(controls);
}

/** What the runner makes of a finished step. */
function leftBy({ stdout, stderr }, temp) {
  const pairs = temp.read("output").matchAll(/^([\w-]+)<<(\S+)\r?\n([\s\S]*?)\r?\n\2\r?$/gm);
  const outputs = Object.fromEntries(Array.from(pairs, ([, name, , value]) => [name, value]));
  const commands = `${stdout}\n${stderr}`.split(/\r\n|\r|\n/).flatMap(commandIn);
  const report = outputs["report-file"] && JSON.parse(fs.readFileSync(outputs["report-file"], "utf8"));
  const named = (name) => commands.filter((command) => command.name === name);
  const annotations = { errors: named("error"), warnings: named("warning"), notices: named("notice") };
  return { outputs, report, summary: temp.read("summary"), commands, ...annotations };
}

/** The runner takes `::name` at the start of a line, and the older `##[name]` anywhere in it. */
function commandIn(line) {
  const [, name, properties = "", message] =
    /^\s*::([\w-]+) ?(.*?)::(.*)$/.exec(line) ?? /##\[([\w-]+)/.exec(line) ?? [];
  if (!name) return [];
  const decode = (text = "") => text.replace(/%(25|0D|0A|3A|2C)/g, decodeURIComponent);
  const entries = Array.from(properties.matchAll(/(\w+)=([^,]*)/g), ([, key, value]) => [key, decode(value)]);
  return [{ name, message: decode(message), ...Object.fromEntries(entries) }];
}
