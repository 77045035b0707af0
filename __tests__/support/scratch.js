// Vitest's global set-up: one folder for all that the tests write, removed when they end.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const IN_MEMORY = "/dev/shm";
const ROOM = 2 ** 31;

export default function setup(project) {
  const scratch = folderInMemory() ?? newFolder(os.tmpdir());
  project.provide("scratch", scratch);
  return () => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}

const newFolder = (parent) => fs.realpathSync.native(fs.mkdtempSync(path.join(parent, "pipegate-test-")));

/** Hundreds of repositories are quicker to make and remove there. In a container it is often small, and runs no script. */
function folderInMemory() {
  let folder;
  try {
    const { bavail, bsize } = fs.statfsSync(IN_MEMORY);
    if (bavail * bsize < ROOM) return undefined;
    folder = newFolder(IN_MEMORY);
    fs.writeFileSync(path.join(folder, "script"), "", { mode: 0o755 });
    fs.accessSync(path.join(folder, "script"), fs.constants.X_OK);
    return folder;
  } catch {
    if (folder) fs.rmSync(folder, { recursive: true });
    return undefined;
  }
}
