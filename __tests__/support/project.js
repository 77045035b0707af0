// Scratch folders and real git repositories, in which the CLI runs.
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { inject } from "vitest";
import { main } from "../../src/cli/main.ts";
import { CLEAN_ENV, newFolder } from "./environment.js";
import { git, idOf, initRepository } from "./git.js";
import { runInProcess } from "./in-process.js";

export { CLEAN_ENV };
export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = path.join(ROOT, "dist/cli.js");

/** Starts a Node script. The promise has the process as `child`, for tests that signal it. */
export function runNode(args, { cwd, env }) {
  const child = spawn(process.execPath, args, { cwd, env: { ...CLEAN_ENV, ...env } });
  const printed = { stdout: [], stderr: [] };
  for (const [name, chunks] of Object.entries(printed)) child[name].on("data", (chunk) => chunks.push(chunk));
  const finished = new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (status) => {
      const [stdout, stderr] = Object.values(printed).map((chunks) => Buffer.concat(chunks).toString());
      resolve({ status, stdout, stderr });
    });
  });
  return Object.assign(finished, { child });
}

export class Project {
  root = newFolder("project");

  constructor(files = {}) {
    this.write(files);
  }

  /** A copy of a folder of `examples/`. */
  static fromExample(name) {
    const project = new Project();
    fs.cpSync(path.join(ROOT, "examples", name), project.root, { recursive: true });
    return project;
  }

  path(name) {
    return path.join(this.root, name);
  }

  /** See `bytesOf` for what a file's content may be; null deletes the file. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
      if (content === null) fs.rmSync(this.path(name));
      else fs.writeFileSync(this.path(name), bytesOf(content));
    }
    return this;
  }

  read(name) {
    return fs.readFileSync(this.path(name), "utf8");
  }

  git(...args) {
    return git(this.root, ...args);
  }

  idOf(ref) {
    return idOf(this.root, ref);
  }

  /** Writes the files and commits everything. Returns the commit's id. */
  commit(files = {}, message = "Change") {
    if (!fs.existsSync(this.path(".git"))) initRepository(this.root);
    this.write(files).git("add", "--all");
    this.git("commit", "--quiet", "--allow-empty", "--message", message);
    return this.idOf("HEAD");
  }

  /** With `asProcess` it starts the built CLI, and the promise has the process as `child`. Without, `signal` cancels. */
  run(args, { env, signal, cwd = ".", asProcess = inject("asProcess") } = {}) {
    const options = { cwd: this.path(cwd), env, signal };
    return asProcess ? runNode([CLI, ...args], options) : runInProcess((controls) => main(args, controls), options);
  }

  /** The JSON report, with the run's `status`, `stdout` and `stderr`. */
  async report(args, options) {
    const result = await this.run([...args, "--format", "json"], options);
    if (!result.stdout.startsWith("{")) throw new Error(`No report, exit status ${result.status}: ${result.stderr}`);
    return { ...JSON.parse(result.stdout), ...result };
  }
}

/** Text and bytes stay as they are; anything else becomes JSON, which is YAML too. */
export function bytesOf(content) {
  if (Buffer.isBuffer(content)) return content;
  return Buffer.from(typeof content === "string" ? content : `${JSON.stringify(content, null, 2)}\n`);
}

/** A `pipegate.yml` with one target, named `app`. */
export function configOf(target, rest = {}) {
  return { "pipegate.yml": { version: 1, targets: { app: target }, ...rest } };
}
