import { Unavailable, UsageError } from "../util/errors.ts";
import { code } from "../util/words.ts";
import { explainSpawn, GitProgram } from "./git-program.ts";
import { type GitObject, ObjectReader } from "./object-reader.ts";
import { isPartialClone, PartialClone } from "./partial-clone.ts";
import { Remote } from "./remote.ts";

export interface Commit {
  sha: string;
  /** Read from the commit itself, so they are known at a shallow clone's edge too. */
  parents: string[];
  subject: string;
}

export function isCommitId(text: string): boolean {
  return /^(?!0+$)([\da-f]{40}|[\da-f]{64})$/.test(text);
}

/** One repository. However many files are read, they come through a single `git cat-file`. */
export class Git extends GitProgram {
  readonly remote = new Remote(this);
  /** Absent in a clone that has all the objects of its commits. */
  readonly partial = isPartialClone(this.root) ? new PartialClone(this, this.remote) : undefined;
  #objects: ObjectReader | undefined;

  /** A file's bytes, or undefined when they are over the size limit. */
  async blob(id: string, path: string): Promise<Buffer | undefined> {
    if (this.partial) await this.partial.fetchBlob(id);
    const object = await this.#object(id);
    if (object) return object.content;
    throw new Unavailable(`This clone lacks the content of ${code(path)} (${id}). Fetch its commit in full.`);
  }

  /** A partial clone asks its remote for a full id that it lacks, as git would. */
  async findCommit(revision: string): Promise<Commit | undefined> {
    const present = await this.presentCommit(revision);
    if (present || !this.partial || !isCommitId(revision)) return present;
    await this.partial.fetchCommit(revision);
    return this.presentCommit(revision);
  }

  /** Fetches nothing. */
  async presentCommit(revision: string): Promise<Commit | undefined> {
    if (this.partial && isCommitId(revision) && !(await this.partial.hasCommit(revision))) return undefined;
    const object = /^\P{Cc}+$/u.test(revision) ? await this.#object(`${revision}^{commit}`) : undefined;
    if (!object) return undefined;
    const [header = "", message = ""] = (object.content?.toString() ?? "").split("\n\n");
    const parents = Array.from(header.matchAll(/^parent (\w+)$/gm), (line) => line[1] as string);
    return { sha: object.id, parents, subject: message.split("\n")[0] ?? "" };
  }

  async commit(revision: string): Promise<Commit> {
    const commit = await this.findCommit(revision);
    if (commit) return commit;
    throw new UsageError(`Unknown revision ${code(revision)}. Check its spelling, or fetch it first.`);
  }

  /** Takes full commit ids. Undefined when the two share no history that this clone has. */
  async mergeBase(one: string, other: string): Promise<string | undefined> {
    if (one === other) return one;
    const { status, stdout, stderr } = await this.attempt(["merge-base", one, other]);
    // Status 1 means "none", but an older git also gives it after a commit that it could not read.
    if ((status === 0 || status === 1) && !/^error:/m.test(stderr)) return stdout.trim() || undefined;
    throw new Unavailable(`git merge-base failed: ${stderr.trim()}`);
  }

  /** Whether a shallow clone's edge hides some of the history that `tip` has and `base` has not. Takes full ids. */
  async isCutOff(tip: string, base: string): Promise<boolean> {
    const ends = (await this.run("rev-list", "--max-parents=0", tip, `^${base}`, "--")).match(/\w+/g) ?? [];
    return (await Promise.all(ends.map((sha) => this.commit(sha)))).some(({ parents }) => parents.length > 0);
  }

  async isShallow(): Promise<boolean> {
    return (await this.run("rev-parse", "--is-shallow-repository")).trim() === "true";
  }

  close(): void {
    this.#objects?.close();
    this.#objects = undefined;
  }

  #object(name: string): Promise<GitObject | undefined> {
    this.#objects ??= new ObjectReader(this.spawn(["cat-file", "--batch"]), explainSpawn);
    return this.#objects.read(name);
  }
}
