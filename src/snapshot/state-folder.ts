import fs from "node:fs";
import path from "node:path";

/** Where pipegate keeps what it writes: the ledger, locks, saved files and caches. */
export const STATE_FOLDER = ".pipegate";

/** Makes the folder below `home`, hidden from git, and returns its path. */
export function makeStateFolder(home: string): string {
  const folder = path.join(home, STATE_FOLDER);
  if (fs.mkdirSync(folder, { recursive: true })) fs.writeFileSync(path.join(folder, ".gitignore"), "*\n");
  return folder;
}
