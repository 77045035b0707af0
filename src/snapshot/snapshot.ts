import { type Decoded, decode, unreadable } from "../syntax/decode.ts";
import type { Dialect } from "../syntax/dialect.ts";
import { type Parsed, parse } from "../syntax/parse.ts";
import { cached } from "../util/collections.ts";
import { sha256 } from "../util/hash.ts";
import { foldersAbove, startingWith } from "../util/paths.ts";
import type { Files, Unreadable } from "./files.ts";

export interface Entry {
  /** Where the bytes are: the entry's own path, unless it was reached through a symbolic link. */
  stored: string;
  /** Git's id for the content; absent for a file that git has not seen in this state. */
  id?: string;
  mode: "file" | "executable" | "link" | "submodule";
  /** It is on disk, and not in git's index. */
  untracked?: boolean;
  /** Why the entry cannot be read. */
  problem?: string;
}

export const TOO_LARGE: Unreadable = { rule: "limit/size", message: "The file is larger than 10 MB. Split it." };

const IN_LFS: Unreadable = {
  rule: "file/unreadable",
  message: "This is a Git LFS pointer, not the file's content. Store the file in git itself, or exclude it.",
};

/** A pointer parses as YAML, and would be published in the file's place. */
function isLfsPointer(bytes: Buffer): boolean {
  return bytes.length < 1024 && bytes.toString("latin1", 0, 40) === "version https://git-lfs.github.com/spec/";
}

export interface Storage {
  load(entry: Entry): Promise<Buffer | Unreadable>;
  /** The id that git would give an entry that has none. */
  identify?(entry: Entry): Promise<string>;
}

/** Shared by the snapshots of one run. */
export type ParseCache = Map<Dialect | undefined, Map<string, Promise<Parsed>>>;

export class Snapshot implements Files {
  readonly paths: readonly string[];
  readonly #ownCache: ParseCache = new Map();

  constructor(
    readonly entries: ReadonlyMap<string, Entry>,
    private readonly storage: Storage,
    private readonly sharedCache?: ParseCache,
  ) {
    this.paths = [...entries.keys()].sort();
  }

  /** Files held in memory. */
  static of(contents: Iterable<readonly [string, Buffer | Unreadable]>): Snapshot {
    const stored = new Map(contents);
    const entries = new Map(
      Array.from(stored.keys(), (path): [string, Entry] => [path, { stored: path, mode: "file" }]),
    );
    return new Snapshot(entries, { load: async (entry) => stored.get(entry.stored) as Buffer | Unreadable });
  }

  /** This snapshot with some files replaced; null removes one. */
  with(contents: readonly (readonly [string, Buffer | null])[]): Snapshot {
    if (contents.length === 0) return this;
    const entries = new Map(this.entries);
    const replaced = new Map<Entry, Buffer>();
    for (const [path, bytes] of contents) {
      const entry: Entry = { stored: path, mode: entries.get(path)?.mode === "executable" ? "executable" : "file" };
      if (bytes) replaced.set(entry, bytes);
      if (bytes) entries.set(path, entry);
      else entries.delete(path);
    }
    return new Snapshot(entries, { load: async (entry) => replaced.get(entry) ?? this.storage.load(entry) });
  }

  has(path: string): boolean {
    return this.entries.has(path);
  }

  under(folder: string): readonly string[] {
    return folder === "." ? this.paths : startingWith(this.paths, `${folder}/`);
  }

  isTracked(path: string): boolean {
    return (this.has(path) ? [path] : this.under(path)).some((file) => {
      const { stored, untracked } = this.entries.get(file) as Entry;
      return stored === file && !untracked;
    });
  }

  submoduleOf(path: string): string | undefined {
    return [path, ...foldersAbove(path)].find((folder) => this.entries.get(folder)?.mode === "submodule");
  }

  async digest(path: string): Promise<string | undefined> {
    const entry = this.entries.get(path);
    if (!entry) return undefined;
    if (entry.problem) return entry.id ?? entry.problem;
    entry.id ??= await (this.storage.identify?.(entry) ?? this.#identifyByBytes(entry));
    return entry.id;
  }

  async bytes(path: string): Promise<Buffer | Unreadable> {
    const entry = this.entries.get(path);
    if (!entry || entry.problem) {
      return { rule: "file/unreadable", message: entry?.problem ?? "The file does not exist, or git ignores it." };
    }
    const bytes = await this.storage.load(entry);
    return "rule" in bytes || !isLfsPointer(bytes) ? bytes : IN_LFS;
  }

  async text(path: string): Promise<Decoded> {
    const bytes = await this.bytes(path);
    return "rule" in bytes ? unreadable(path, bytes.rule, bytes.message) : decode(path, bytes);
  }

  parse(path: string, dialect?: Dialect): Promise<Parsed> {
    const id = this.entries.get(path)?.id;
    const parsed = cached(
      (id && this.sharedCache) || this.#ownCache,
      dialect,
      () => new Map<string, Promise<Parsed>>(),
    );
    return cached(parsed, `${id}:${path}`, async () => parse(await this.text(path), dialect));
  }

  async #identifyByBytes(entry: Entry): Promise<string> {
    const bytes = await this.storage.load(entry);
    return "rule" in bytes ? bytes.message : sha256(bytes);
  }
}

export const NO_FILES = Snapshot.of([]);

/** Paths that were added, removed or edited. A file that git has not seen yet counts as edited. */
export function changedPaths(before: Snapshot, after: Snapshot): Set<string> {
  const changed = new Set(before.paths.filter((path) => !after.has(path)));
  for (const [path, { id }] of after.entries) {
    if (id === undefined || id !== before.entries.get(path)?.id) changed.add(path);
  }
  return changed;
}
