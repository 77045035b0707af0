// Takes examples/service through a plan, a deploy, a rejected change and a rollback, in a scratch repository.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const EXAMPLE = fileURLToPath(new URL("../examples/service", import.meta.url));
const TICKET = "  Call me on 555-0100.  ";

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "pipegate-demo-"));
const [repository, served] = ["repository", "served"].map((name) => path.join(scratch, name));
fs.cpSync(EXAMPLE, repository, { recursive: true });

const service = spawn(process.execPath, [path.join(EXAMPLE, "server.mjs"), served], { stdio: ["ignore", "pipe", 2] });
const url = String(await once(service.stdout, "data")).trim();
// The user's own git settings, such as signing and hooks, stay out of the scratch repository.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(GIT_|GITHUB_|CI$)/.test(name))),
  GIT_CONFIG_GLOBAL: path.join(scratch, "gitconfig"),
  PIPEGATE_ACTOR: "demo",
  SERVICE_URL: url,
  SERVICE_DIR: served,
};
fs.writeFileSync(env.GIT_CONFIG_GLOBAL, "[user]\nname = demo\nemail = demo@example.com\n");

try {
  await story();
} finally {
  service.kill();
  fs.rmSync(scratch, { recursive: true, force: true });
}

async function story() {
  git("init", "--initial-branch=main");
  commit("Add the pipelines");
  pipegate("deploy", { silent: true });

  heading("1. A branch wants a newer plugin than the service has, and drops a pipeline");
  git("switch", "--create", "redact");
  edit((pipelines) => {
    pipelines.tickets.steps.push({ id: "redact", version: "2.0", pattern: "\\d{3}-\\d{4}", replacement: "[phone]" });
    delete pipelines.banners;
  });
  pipegate("plan", { status: 1 });

  heading("2. With the version mended, it is merged and deployed");
  edit(({ tickets }) => Object.assign(tickets.steps[1], { version: "1.2" }));
  commit("Redact phone numbers");
  git("switch", "main");
  git("merge", "redact");
  await ask();
  pipegate("deploy");
  await ask();

  heading("3. The next change passes the checks, but the service rejects it, with status 200");
  edit(({ tickets }) => Object.assign(tickets.steps[1], { pattern: "(\\d{3}-\\d{4}" }));
  commit("Group the digits");
  pipegate("deploy", { status: 1 });
  await ask();

  heading("4. A rollback returns to the deployment before the live one");
  pipegate("rollback");
  await ask();
  pipegate("history");
}

function heading(text) {
  console.log(`\n━━ ${text}`);
}

function git(...args) {
  execFileSync("git", args, { cwd: repository, env, stdio: "pipe" });
}

function commit(message) {
  git("add", "--all");
  git("commit", "--message", message);
}

function edit(change) {
  const file = path.join(repository, "conf/pipelines.json");
  const config = JSON.parse(fs.readFileSync(file, "utf8"));
  change(config.pipelines);
  fs.writeFileSync(file, `${JSON.stringify(config, null, 2)}\n`);
}

function pipegate(command, { status = 0, silent = false } = {}) {
  if (!silent) console.log(`\n$ pipegate ${command}`);
  const run = spawnSync(process.execPath, [CLI, command], { cwd: repository, env, stdio: silent ? "pipe" : "inherit" });
  if (run.status !== status) throw new Error(`pipegate ${command} exited with ${run.status}. ${run.stderr ?? ""}`);
}

async function ask() {
  const reply = await fetch(`${url}/run/tickets`, { method: "POST", body: TICKET, headers: { connection: "close" } });
  console.log(`\nThe service now answers: ${(await reply.json()).output}`);
}
