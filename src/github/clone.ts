import type { Commit, Git } from "../snapshot/git.ts";
import { UsageError } from "../util/errors.ts";
import { code } from "../util/words.ts";
import type { GitHubApi } from "./api.ts";
import { ifAnswered } from "./errors.ts";

const FETCH = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules"];
const REMEDY = "Give the job `contents: read`, or check out with `fetch-depth: 0`.";

export function isCommitId(text: string): boolean {
  return /^(?!0+$)([\da-f]{40}|[\da-f]{64})$/.test(text);
}

/** A checkout that may hold a single commit. It fetches what it lacks, and knows what a shallow clone cannot. */
export class Clone {
  /** Two fetches at once would fight over git's lock on the list of shallow commits. */
  #lastFetch: Promise<unknown> = Promise.resolve();
  #complaint = "";

  constructor(
    private readonly git: Git,
    private readonly api: GitHubApi,
  ) {}

  /** Takes a full commit id. Undefined when the remote does not give it either. */
  async find(sha: string): Promise<Commit | undefined> {
    if (!isCommitId(sha)) return undefined;
    const present = await this.git.findCommit(sha);
    if (present) return present;
    await this.#fetch(sha, "--depth=1");
    return this.git.findCommit(sha);
  }

  async commit(sha: string): Promise<Commit> {
    const commit = await this.find(sha);
    if (commit) return commit;
    throw new UsageError(`The commit ${code(sha)} cannot be fetched (${this.#complaint}). ${REMEDY}`);
  }

  /** The commit that the first of these full ref names has on the remote now. Undefined when it has none of them. */
  async tipOf(...refs: string[]): Promise<string | undefined> {
    const names = refs.flatMap((ref) => [`${ref}^{}`, ref]);
    const { status, stdout, stderr } = await this.git.attempt("ls-remote", "--", "origin", ...names);
    if (status !== 0) throw new UsageError(`git cannot reach the remote (${firstLine(stderr)}). ${REMEDY}`);
    const tips = new Map(stdout.split("\n").map((row) => row.split("\t").reverse() as [string, string]));
    return names.map((name) => tips.get(name)).find(Boolean);
  }

  /** A branch, tag or commit as someone typed it. A shallow clone has no other branch, and cannot fetch a short id. */
  async resolve(revision: string): Promise<Commit | undefined> {
    if (isCommitId(revision)) return this.find(revision);
    const present = await this.git.findCommit(revision);
    if (present) return present;
    const name = revision.replace(/^origin\//, "");
    const tip = await this.tipOf(name, `refs/tags/${name}`, `refs/heads/${name}`);
    if (tip) return this.commit(tip);
    await this.#fetchHistory();
    return this.git.findCommit(revision);
  }

  /** Takes full commit ids. Undefined when the two share no history. */
  async mergeBase(one: string, other: string): Promise<string | undefined> {
    if (one === other) return one;
    if (await this.git.isShallow()) {
      const request = { ...this.api.repo, basehead: `${one}...${other}`, per_page: 1 };
      const reply = await ifAnswered(() => this.api.rest.repos.compareCommitsWithBasehead(request));
      const sha = reply?.data.merge_base_commit?.sha;
      if (sha && isCommitId(sha)) return sha;
      // Part of the history can give a wrong answer, and not only a missing one.
      await this.#fetchHistory();
    }
    await this.commit(one);
    await this.commit(other);
    return this.git.mergeBase(one, other);
  }

  async isAncestor(ancestor: string, descendant: string): Promise<boolean> {
    return (await this.mergeBase(ancestor, descendant)) === ancestor;
  }

  async #fetchHistory(): Promise<void> {
    if (!(await this.git.isShallow())) return;
    if (!(await this.#fetch("HEAD", "--unshallow"))) {
      throw new UsageError(`The history cannot be fetched (${this.#complaint}). ${REMEDY}`);
    }
    // The process that reads objects remembers where the history ended.
    this.git.close();
  }

  #fetch(revision: string, depthIfShallow: string): Promise<boolean> {
    const fetched = this.#lastFetch.then(async () => {
      // A depth would cut a full clone short.
      const depth = (await this.git.isShallow()) ? [depthIfShallow] : [];
      const { status, stderr } = await this.git.attempt(...FETCH, ...depth, "--", "origin", revision);
      this.#complaint = firstLine(stderr);
      return status === 0;
    });
    this.#lastFetch = fetched;
    return fetched;
  }
}

function firstLine(text: string): string {
  return text.trim().split("\n", 1)[0] ?? "";
}
