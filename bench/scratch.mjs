import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "pipegate-bench-")));
fs.writeFileSync(path.join(scratch, ".gitconfig"), "[user]\nname = bench\nemail = bench@example.com\n[gc]\nauto = 0\n");

export const ENV = { PATH: process.env.PATH, HOME: scratch, DVC_NO_ANALYTICS: "1" };

/** Writes into a folder, or a new one, and returns it. What is not text becomes JSON. */
export function write(files, folder = fs.mkdtempSync(path.join(scratch, "case-"))) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), typeof content === "string" ? content : JSON.stringify(content, null, 2));
  }
  return folder;
}

export function git(cwd, words) {
  return execFileSync("git", words.split(" "), { cwd, env: ENV, stdio: "pipe", encoding: "utf8" }).trim();
}

/** Writes and commits, in a repository or a new one, and returns its folder. */
export function commit(files, existing) {
  const folder = write(files, existing);
  if (!existing) git(folder, "init --initial-branch=main");
  git(folder, "add --all");
  git(folder, "commit --quiet --message=Change");
  return folder;
}

export function removeScratch() {
  fs.rmSync(scratch, { recursive: true, force: true });
}
