// Real git, started as seldom as will do.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { CLEAN_ENV, newFolder } from "./environment.js";

let empty;

export function git(cwd, ...args) {
  return execFileSync("git", args, { cwd, env: CLEAN_ENV, stdio: "pipe" }).toString().trim();
}

/** Copies an empty repository. With `origin`, a URL, it has that remote. */
export function initRepository(root, origin) {
  empty ??= emptyRepository();
  fs.cpSync(empty, root, { recursive: true });
  const remote = `[remote "origin"]\n\turl = "${origin}"\n\tfetch = +refs/heads/*:refs/remotes/origin/*\n`;
  if (origin) fs.appendFileSync(path.join(root, ".git/config"), remote);
}

function emptyRepository() {
  const root = newFolder("empty");
  git(root, "init", "--quiet", "--initial-branch=main", "--template=");
  // Else each commit and fetch starts one more process, and waits for the disk.
  git(root, "config", "maintenance.auto", "false");
  git(root, "config", "core.fsync", "none");
  return root;
}

/** What `HEAD` or a ref's full name points at; undefined if there is no such ref. */
export function idOf(root, ref) {
  const file = path.join(root, ".git", ref);
  const text = fs.existsSync(file) ? fs.readFileSync(file, "utf8").trim() : "";
  if (/^[\da-f]+$/.test(text)) return text;
  const branch = /^ref: (refs\/heads\/\w.*)/.exec(text)?.[1];
  if (branch) return idOf(root, branch);
  return git(root, "rev-parse", "--revs-only", ref) || undefined;
}
