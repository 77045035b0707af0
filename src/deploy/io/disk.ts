import fs from "node:fs";
import path from "node:path";
import { foldersAbove } from "../../util/paths.ts";

/** Writes each file whole, by a rename unless `inPlace`, so that a watcher never reads half of one. */
export function writeFiles(
  folder: string,
  files: Iterable<readonly [string, Buffer]>,
  { inPlace }: { inPlace: boolean },
): void {
  for (const [name, bytes] of files) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (inPlace) fs.writeFileSync(file, bytes);
    else swapIn(file, bytes);
  }
}

function swapIn(file: string, bytes: Buffer): void {
  // No runtime's glob matches this name, and the next run overwrites one that a crash left.
  const draft = path.join(path.dirname(file), ".pipegate-draft");
  const replaced = fs.statSync(file, { throwIfNoEntry: false });
  try {
    fs.writeFileSync(draft, bytes, { mode: replaced?.mode, flush: true });
    if (replaced) fs.chmodSync(draft, replaced.mode);
    if (replaced && process.getuid?.() === 0) fs.chownSync(draft, replaced.uid, replaced.gid);
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Those of the files that exist. */
export function readFiles(folder: string, names: Iterable<string>): Map<string, Buffer> {
  const present = [...new Set(names)].filter(
    (name) => fs.existsSync(path.join(folder, name)) && fs.statSync(path.join(folder, name)).isFile(),
  );
  return new Map(present.map((name) => [name, fs.readFileSync(path.join(folder, name))]));
}

/** Also removes the folders that this leaves empty. */
export function removeFiles(folder: string, names: Iterable<string>): void {
  for (const name of readFiles(folder, names).keys()) {
    fs.rmSync(path.join(folder, name));
    for (const parent of foldersAbove(name)) {
      if (fs.readdirSync(path.join(folder, parent)).length === 0) fs.rmdirSync(path.join(folder, parent));
    }
  }
}
