import { type Commit, type Git, isCommitId } from "../snapshot/git.ts";
import type { GitResult } from "../snapshot/git-program.ts";
import { FETCH, saysMissing } from "../snapshot/remote.ts";
import { Unavailable, UsageError } from "../util/errors.ts";
import { remembered } from "../util/remembered.ts";
import { code } from "../util/words.ts";
import type { GitHubApi } from "./api.ts";
import { ifAnswered } from "./errors.ts";

/**
 * A checkout that may hold a single commit. It fetches what it lacks, and knows what a shallow clone cannot. Every
 * "there is none" is the remote's own word: without an answer, it throws.
 */
export class Clone {
  readonly #commits = new Map<string, Promise<Commit | undefined>>();
  readonly #mergeBases = new Map<string, Promise<string | undefined>>();
  readonly #histories = new Map<string, Promise<void>>();

  constructor(
    private readonly git: Git,
    private readonly api: GitHubApi,
  ) {}

  /** Takes a full commit id. Undefined when the remote has no such commit either. */
  async find(sha: string): Promise<Commit | undefined> {
    if (!isCommitId(sha)) return undefined;
    return remembered(this.#commits, sha, async () => (await this.git.presentCommit(sha)) ?? this.#fetchCommit(sha));
  }

  async commit(sha: string): Promise<Commit> {
    const commit = await this.find(sha);
    if (commit) return commit;
    throw new UsageError(
      `The commit ${code(sha)} cannot be fetched, as the repository does not have it. After a force push, start a new run.`,
    );
  }

  /** The commit that the first of these full ref names has on the remote now. Undefined when it has none of them. */
  async tipOf(...refs: string[]): Promise<string | undefined> {
    const names = refs.flatMap((ref) => [`${ref}^{}`, ref]);
    const args = ["ls-remote", "--", "origin", ...names];
    const { stdout } = await this.git.remote.ask(`The tip of ${code(refs[0] ?? "")}`, { args });
    const tips = new Map(stdout.split("\n").map((row) => row.split("\t").reverse() as [string, string]));
    return names.map((name) => tips.get(name)).find(Boolean);
  }

  /** A branch, tag or commit as someone typed it. A shallow clone has no other branch, and cannot fetch a short id. */
  async resolve(revision: string): Promise<Commit | undefined> {
    if (isCommitId(revision)) return this.find(revision);
    const present = await this.git.presentCommit(revision);
    if (present) return present;
    const name = revision.replace(/^origin\//, "");
    const tip = await this.tipOf(name, `refs/tags/${name}`, `refs/heads/${name}`);
    if (tip) return this.commit(tip);
    if (await this.git.isShallow()) await this.#fetchHistory();
    return this.git.presentCommit(revision);
  }

  /** Takes full commit ids. Undefined when the two share no history. */
  async mergeBase(one: string, other: string): Promise<string | undefined> {
    if (one === other) return one;
    return remembered(this.#mergeBases, [one, other].sort().join(), () => this.#findMergeBase(one, other));
  }

  async isAncestor(ancestor: string, descendant: string): Promise<boolean> {
    return (await this.mergeBase(ancestor, descendant)) === ancestor;
  }

  async #findMergeBase(one: string, other: string): Promise<string | undefined> {
    if ((await this.git.presentCommit(other))?.parents.includes(one)) return one;
    if ((await this.git.presentCommit(one))?.parents.includes(other)) return other;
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
    const base = await this.git.mergeBase(one, other);
    if (base === one || base === other) return base;
    if (!(await this.git.isCutOff(one, other)) && !(await this.git.isCutOff(other, one))) return base;
    throw new Unavailable(
      `The remote gave too little history to compare ${code(one)} with ${code(other)}. Check out with \`fetch-depth: 0\`.`,
    );
  }

  async #fetchCommit(sha: string): Promise<Commit | undefined> {
    const result = await this.git.remote.ask(`The commit ${code(sha)}`, {
      args: () => this.#fetchArguments(sha, "--depth=1"),
      isAnswer: (failure) => saysMissing(failure, sha) || givesOnlyRefs(failure),
    });
    if (givesOnlyRefs(result)) await this.#fetchHistory("+refs/heads/*:refs/remotes/origin/*");
    return this.git.presentCommit(sha);
  }

  #fetchHistory(refs = "HEAD"): Promise<void> {
    return remembered(this.#histories, refs, async () => {
      await this.git.remote.ask("The history", { args: () => this.#fetchArguments(refs, "--unshallow") });
      // The process that reads objects remembers where the history ended.
      this.git.close();
    });
  }

  async #fetchArguments(revision: string, depthIfShallow: string): Promise<string[]> {
    // A depth would cut a full clone short.
    return [...FETCH, ...((await this.git.isShallow()) ? [depthIfShallow] : []), "--", "origin", revision];
  }
}

/** A mirror that speaks git's older protocol may refuse to be asked by id, whether it has the commit or not. */
function givesOnlyRefs({ stderr }: GitResult): boolean {
  return stderr.includes("does not allow request for unadvertised object");
}
