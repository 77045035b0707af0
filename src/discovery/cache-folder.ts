import fs from "node:fs";
import path from "node:path";
import { makeStateFolder, STATE_FOLDER } from "../snapshot/state-folder.ts";
import { MOST_BYTES } from "../syntax/limits.ts";
import { codeOf } from "../util/errors.ts";

/** Small named texts that may vanish or rot at any time. */
export interface Cache {
  read(name: string): string | undefined;
  /** Makes these the only entries, if it can. The names are plain file names. */
  replace(entries: ReadonlyMap<string, string>): void;
}

/** `.pipegate/cache/outputs` below `home`. No link is followed there, as a branch could commit one that leads anywhere. */
export function cacheFolder(home: string): Cache {
  const state = path.join(home, STATE_FOLDER);
  const folder = path.join(state, "cache", "outputs");

  function read(name: string): string | undefined {
    return ignoringSystemErrors(() => {
      const file = path.join(folder, name);
      const stat = fs.lstatSync(file, { throwIfNoEntry: false });
      return stat?.isFile() && stat.size <= MOST_BYTES ? fs.readFileSync(file, "utf8") : undefined;
    });
  }

  function replace(entries: ReadonlyMap<string, string>): void {
    makeStateFolder(home);
    if (![state, path.dirname(folder), folder].every(makeRealFolder)) return;
    const current = new Set<string>();
    for (const name of fs.readdirSync(folder)) {
      if (entries.has(name) && read(name) === entries.get(name)) current.add(name);
      else fs.rmSync(path.join(folder, name), { recursive: true, force: true });
    }
    for (const [name, text] of entries) {
      if (!current.has(name)) fs.writeFileSync(path.join(folder, name), text, { flag: "wx" });
    }
  }

  return { read, replace: (entries) => ignoringSystemErrors(() => replace(entries)) };
}

function makeRealFolder(folder: string): boolean {
  ignoringSystemErrors(() => fs.mkdirSync(folder));
  return fs.lstatSync(folder).isDirectory();
}

/** A cache that cannot be used costs time and nothing else. */
function ignoringSystemErrors<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return undefined;
  }
}
