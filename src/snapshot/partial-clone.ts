// git fetches what a partial clone lacks one object at a time, and may call an object missing when that fetch fails.
import fs from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { compareText } from "../util/collections.ts";
import { code, plural } from "../util/words.ts";
import type { GitProgram } from "./git-program.ts";
import { FETCH, type Remote, saysMissing } from "./remote.ts";

/** Most runs ask for their files in this many rounds, and get no other. */
const EXACT_BATCHES = 2;
const FIRST_READ_AHEAD = 32;
const MOST_READ_AHEAD = 512;
/** Of a git before 2.29, which takes no list of objects. It is left to fetch them its own way. */
const USAGE_STATUS = 129;

/** Starts no process, as every run asks. A pack that came with a filter has a marker beside it. */
export function isPartialClone(root: string): boolean {
  try {
    let folder = path.join(root, ".git");
    const named = (file: string): string => fs.readFileSync(file, "utf8").replace(/^gitdir: |\r?\n$/g, "");
    if (fs.statSync(folder).isFile()) folder = path.resolve(root, named(folder));
    if (fs.existsSync(path.join(folder, "commondir")))
      folder = path.resolve(folder, named(path.join(folder, "commondir")));
    return fs.readdirSync(path.join(folder, "objects/pack")).some((name) => name.endsWith(".promisor"));
  } catch {
    return false;
  }
}

/** Fetches what a partial clone lacks before git would: files in batches, and with retries. */
export class PartialClone {
  /** The blobs that listed commits lack, each with a path that it has. */
  readonly #missing = new Map<string, string>();
  readonly #present = new Set<string>();
  #next: { ids: Set<string>; fetched: Promise<void> } | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #batches = 0;
  #sources: Promise<string[]> | undefined;

  constructor(
    private readonly git: GitProgram,
    private readonly remote: Remote,
  ) {}

  /** Takes a full id, and fetches nothing. */
  async hasCommit(sha: string): Promise<boolean> {
    if (this.#present.has(sha)) return true;
    if (await this.git.run("rev-list", "--missing=allow-any", "--ignore-missing", "--no-walk", sha, "--"))
      this.#present.add(sha);
    return this.#present.has(sha);
  }

  async fetchCommit(sha: string): Promise<void> {
    for (const source of await this.#promisors()) {
      const { status } = await this.remote.ask(`The commit ${code(sha)}`, {
        args: [...FETCH, "--", source, sha],
        isAnswer: (result) => saysMissing(result, sha),
      });
      if (status === 0) return;
    }
  }

  /** Learns which of a revision's files are missing. */
  async survey(revision: string, files: Iterable<{ id?: string; stored: string }>): Promise<void> {
    const listing = await this.git.run(
      ...["rev-list", "--objects", "--missing=print", "--ignore-missing", "--no-walk", revision, "--"],
    );
    const absent = new Set(listing.match(/(?<=^\?)[\da-f]+$/gm));
    for (const { id, stored } of files) if (id && absent.has(id)) this.#missing.set(id, stored);
  }

  /** Those that are asked for together, or during another fetch, come together. */
  async fetchBlob(id: string): Promise<void> {
    if (!this.#missing.has(id)) return;
    if (!this.#next) {
      const ids = new Set<string>();
      const fetched = Promise.all([this.#last, this.#promisors()]).then(async ([, sources]) => {
        await setImmediate();
        this.#next = undefined;
        // Only git knows which of several remotes has an object.
        if (sources.length === 1) await this.#fetchBatch(sources[0] as string, [...ids]);
      });
      this.#next = { ids, fetched };
      this.#last = fetched.catch(() => {});
    }
    this.#next.ids.add(id);
    return this.#next.fetched;
  }

  async #fetchBatch(source: string, asked: readonly string[]): Promise<void> {
    const wanted = asked.filter((id) => this.#missing.has(id));
    if (wanted.length === 0) return;
    const ids = [...wanted, ...this.#readAhead(wanted)];
    const options = ["--no-write-fetch-head", "--filter=blob:none", "--stdin"];
    await this.remote.ask(`The content of ${plural(wanted.length, "file")} that this partial clone lacks`, {
      args: ["-c", "fetch.negotiationAlgorithm=noop", ...FETCH, ...options, "--", source],
      input: `${ids.join("\n")}\n`,
      isAnswer: ({ status }) => status === USAGE_STATUS,
    });
    for (const id of ids) this.#missing.delete(id);
  }

  /** A run that keeps asking reads file after file, so ever more of the nearest files of the same type come along. */
  #readAhead(wanted: readonly string[]): string[] {
    const round = this.#batches++ - EXACT_BATCHES;
    if (round < 0) return [];
    const paths = wanted.map((id) => this.#missing.get(id) as string);
    const [types, taken] = [new Set(paths.map((file) => path.extname(file))), new Set(wanted)];
    const folders = (paths[0] as string).split("/").slice(0, -1);
    const sharedFolders = (file: string): number => file.split("/").findIndex((name, depth) => name !== folders[depth]);
    // The first time, a few rounds may be all that a small run needs, so other parts of the repository are spared.
    const isRelated = (file: string): boolean =>
      round > 0 || sharedFolders(file) > 0 || path.basename(file) === path.basename(paths[0] as string);
    return Array.from(this.#missing, ([id, file]) => ({ id, file, nearness: sharedFolders(file) }))
      .filter(({ id, file }) => !taken.has(id) && types.has(path.extname(file)) && isRelated(file))
      .sort((a, b) => b.nearness - a.nearness || compareText(a.file, b.file))
      .slice(0, Math.min(MOST_READ_AHEAD, FIRST_READ_AHEAD * 4 ** round))
      .map(({ id }) => id);
  }

  /** The remotes that have promised what is missing. */
  #promisors(): Promise<string[]> {
    this.#sources ??= this.git.run("config", "--list", "-z").then((settings) => {
      const rows = settings.matchAll(
        /(?<=^|\0)(?:remote\.([^\0\n]+)\.promisor\ntrue|extensions\.partialclone\n([^\0]+))/g,
      );
      return [...new Set(Array.from(rows, ([, name, older]) => (name ?? older) as string))];
    });
    return this.#sources;
  }
}
