import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { MOST_BYTES } from "../syntax/limits.ts";
import { codeOf } from "../util/errors.ts";
import { modeOf } from "./commit.ts";
import type { Unreadable } from "./files.ts";
import type { Git } from "./git.ts";
import { followLinks } from "./links.ts";
import { type Entry, type ParseCache, Snapshot, TOO_LARGE } from "./snapshot.ts";

const NEVER_READ = /(^|\/)(\.git|\.pipegate|node_modules|\.venv|__pycache__)$/;

const MISNAMED = "The file's name is not valid UTF-8. Rename it.";

/** Such a name cannot be opened once it has been decoded. */
function isMisnamed(stored: string): boolean {
  return stored.includes("\ufffd");
}

/** Every file below a folder, for use without git. */
export function folderSnapshot(root: string, toolFolders: readonly string[] = []): Promise<Snapshot> {
  const caches = toolFolders.flatMap((folder) => [`/${folder}/cache`, `/${folder}/tmp`]);
  const entries = new Map<string, Entry>();
  const folders = [""];
  for (const folder of folders) {
    for (const item of fs.readdirSync(path.join(root, folder), { withFileTypes: true })) {
      const stored = folder + item.name;
      if (NEVER_READ.test(stored) || caches.some((cache) => `/${stored}`.endsWith(cache))) continue;
      if (item.isDirectory()) folders.push(`${stored}/`);
      else if (item.isFile() || item.isSymbolicLink())
        entries.set(stored, { stored, mode: item.isFile() ? "file" : "link", untracked: true });
    }
  }
  return diskSnapshot(root, entries, "sha1");
}

/** The working tree as git sees it: tracked and untracked files, without the ignored ones. */
export async function workingTreeSnapshot(git: Git, cache?: ParseCache): Promise<Snapshot> {
  const listing = await git.run("ls-files", "-z", "-t", "--stage", "--modified", "--others", "--exclude-standard");
  const entries = new Map<string, Entry>();
  const unseen: string[] = [];
  const notCheckedOut = new Set<string>();
  let algorithm = "sha1";
  // A row is "? <path>" for an untracked file, else "<tag> <mode> <id> <stage>\t<path>".
  for (const row of listing.split("\0")) {
    const tab = row.indexOf("\t");
    const stored = row.slice(row[0] === "?" ? 2 : tab + 1);
    if (row[0] === "H" || row[0] === "S") {
      const id = row.slice(9, tab - 2);
      entries.set(stored, { stored, id, mode: modeOf(row.slice(2, 8)) });
      if (row[0] === "S" && !fs.existsSync(path.join(git.root, stored))) notCheckedOut.add(stored);
      if (id.length > 40) algorithm = "sha256";
    } else if (row && !/(^|\/)\.pipegate\//.test(stored)) unseen.push(stored);
  }
  for (const stored of unseen) {
    const stat = statInside(git.root, stored);
    const untracked = !entries.has(stored) || entries.get(stored)?.untracked;
    if (typeof stat === "string") entries.set(stored, { stored, mode: "file", untracked, problem: stat });
    else if (stat?.isFile() || stat?.isSymbolicLink())
      entries.set(stored, { stored, mode: stat.isFile() ? "file" : "link", untracked });
    else if (!stat && isMisnamed(stored)) entries.set(stored, { stored, mode: "file", untracked, problem: MISNAMED });
    else if (entries.get(stored)?.mode !== "submodule") entries.delete(stored);
  }
  if (notCheckedOut.size > 0) await git.partial?.survey("HEAD", entries.values());

  // A sparse checkout leaves files out of the folder, and where links are unsupported git writes them as plain files.
  async function fromIndex({ id, stored, mode }: Entry): Promise<Buffer | Unreadable | undefined> {
    if (!id || (mode !== "link" && !notCheckedOut.has(stored))) return undefined;
    return (await git.blob(id, stored)) ?? TOO_LARGE;
  }

  return diskSnapshot(git.root, entries, algorithm, cache, fromIndex);
}

async function diskSnapshot(
  root: string,
  entries: Map<string, Entry>,
  algorithm: string,
  cache?: ParseCache,
  fromIndex?: (entry: Entry) => Promise<Buffer | Unreadable | undefined>,
): Promise<Snapshot> {
  const onDisk = (entry: Entry): string => path.join(root, entry.stored);
  const readLink = async (link: Entry): Promise<string> =>
    String((await fromIndex?.(link)) ?? fs.readlinkSync(onDisk(link)).replaceAll(path.sep, "/"));
  const storage = {
    load: async (entry: Entry) => (await fromIndex?.(entry)) ?? readBounded(onDisk(entry)),
    identify: (entry: Entry) => blobId(onDisk(entry), algorithm),
  };
  return new Snapshot(await followLinks(entries, readLink), storage, cache);
}

/** Nothing for a file that is gone, or whose folder is now a link, which may lead anywhere. Text says why it is unknown. */
function statInside(root: string, stored: string): fs.Stats | string | undefined {
  try {
    const folder = path.dirname(path.join(root, stored));
    return fs.realpathSync.native(folder) === folder ? fs.lstatSync(path.join(root, stored)) : undefined;
  } catch (error) {
    return ["ENOENT", "ENOTDIR", "ELOOP"].includes(codeOf(error) ?? "") ? undefined : cannotRead(error);
  }
}

export function readBounded(file: string): Buffer | Unreadable {
  try {
    return fs.statSync(file).size > MOST_BYTES ? TOO_LARGE : fs.readFileSync(file);
  } catch (error) {
    return { rule: "file/unreadable", message: cannotRead(error) };
  }
}

function cannotRead(error: unknown): string {
  return `The file cannot be read (${codeOf(error)}).`;
}

async function blobId(file: string, algorithm: string): Promise<string> {
  const { size } = fs.statSync(file);
  const hash = createHash(algorithm).update(`blob ${size}\0`);
  if (size <= MOST_BYTES) hash.update(fs.readFileSync(file));
  else for await (const chunk of fs.createReadStream(file)) hash.update(chunk);
  return hash.digest("hex");
}
