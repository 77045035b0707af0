// Vitest's global set-up: one folder for all that the tests write, removed when they end.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export default function setup(project) {
  const scratch = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), "pipegate-test-")));
  project.provide("scratch", scratch);
  return () => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}
