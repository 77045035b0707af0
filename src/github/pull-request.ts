// Opens a pull request through the API alone, so that the checkout needs no credentials. No branch is ever moved.

import { isUtf8 } from "node:buffer";
import { type Edit, GIT_MODES } from "../deploy/revert/git-tree.ts";
import type { GitHubApi } from "./api.ts";
import { GitHubError } from "./errors.ts";

export interface Proposal {
  base: { branch: string; commit: string; tree: string };
  /** Starts the name of the branch, and is the same for the same change. */
  prefix: string;
  /** Ends that name, and is the same in every attempt of a run. */
  run: string;
  title: string;
  body: string;
  edits: readonly Edit[];
}

export interface Opened {
  url: string;
  author?: string;
  /** `closed` when this run's pull request has been closed or merged since. */
  state: "new" | "open" | "closed";
}

/** Says which permission the request needed. */
export class NotOpened extends Error {
  constructor(
    readonly permission: "contents" | "pull-requests",
    readonly error: GitHubError,
  ) {
    super(error.message);
  }
}

export async function openPullRequest(api: GitHubApi, proposal: Proposal): Promise<Opened> {
  const { base, prefix, run, title, body } = proposal;
  const find = (branch?: string) => needing("pull-requests", findPull(api, proposal, branch));
  const earlier = await find();
  if (earlier) return earlier;

  const commit = await needing("contents", createCommit(api, proposal));
  let head = `${prefix}-${run}`;
  if (!(await needing("contents", createBranch(api, head, commit.sha)))) {
    // Its pull request may be too old for the first look.
    const older = await find(head);
    if (older) return older;
    if (!(await needing("contents", hasSameChange(api, head, commit.tree, base.commit)))) {
      head = `${head}-${commit.sha.slice(0, 7)}`;
      await needing("contents", createBranch(api, head, commit.sha));
    }
  }

  const create = async (): Promise<Opened> => {
    const { data } = await api.rest.pulls.create({ ...api.repo, base: base.branch, head, title, body });
    return { url: data.html_url, author: data.user?.login, state: "new" };
  };
  const opened = api.createOnce(create, () => find(head));
  return { ...(await needing("pull-requests", opened)), state: "new" };
}

async function needing<Value>(permission: NotOpened["permission"], work: Promise<Value>): Promise<Value> {
  try {
    return await work;
  } catch (error) {
    throw error instanceof GitHubError ? new NotOpened(permission, error) : error;
  }
}

/** This run's own, or an open one of any run. A fork can give its branch any name, and does not count. */
async function findPull(api: GitHubApi, { base, prefix, run }: Proposal, branch?: string): Promise<Opened | undefined> {
  const head = branch && `${api.repo.owner}:${branch}`;
  const { data } = await api.rest.pulls.list({ ...api.repo, base: base.branch, head, state: "all", per_page: 100 });
  const alike = data.filter((one) => one.head.repo?.id === one.base.repo.id && one.head.ref.startsWith(`${prefix}-`));
  const pull =
    alike.find(({ state }) => state === "open") ??
    alike.find((one) => `${one.head.ref}-`.startsWith(`${prefix}-${run}-`));
  return pull && { url: pull.html_url, author: pull.user?.login, state: pull.state === "open" ? "open" : "closed" };
}

/** GitHub has every blob of the history, so only a partial rollback's files are sent. */
async function createCommit(api: GitHubApi, { base, title, edits }: Proposal): Promise<{ sha: string; tree: string }> {
  const entries = [];
  for (const { path, file } of edits) {
    const entry = { path, mode: GIT_MODES[file?.mode ?? "file"], type: "blob" as const };
    const bytes = file?.spliced?.bytes;
    const isText = bytes && bytes.length > 0 && isUtf8(bytes) && !bytes.includes(0);
    if (bytes && !isText) {
      const content = bytes.toString("base64");
      await repeated(api, () => api.rest.git.createBlob({ ...api.repo, content, encoding: "base64" }));
    }
    entries.push(isText ? { ...entry, content: bytes.toString() } : { ...entry, sha: file?.id ?? null });
  }
  const request = { ...api.repo, base_tree: base.tree, tree: entries };
  const { sha: tree } = (await repeated(api, () => api.rest.git.createTree(request))).data;
  const { data } = await repeated(api, () =>
    api.rest.git.createCommit({ ...api.repo, message: title, tree, parents: [base.commit] }),
  );
  return { sha: data.sha, tree };
}

/** False when there is one of that name. */
async function createBranch(api: GitHubApi, name: string, sha: string): Promise<boolean> {
  try {
    await repeated(api, () => api.rest.git.createRef({ ...api.repo, ref: `refs/heads/${name}`, sha }));
    return true;
  } catch (error) {
    if (error instanceof GitHubError && /already exists/i.test(error.message)) return false;
    throw error;
  }
}

/** True of the branch that an earlier attempt left, until someone pushes to it or to its base. */
async function hasSameChange(api: GitHubApi, branch: string, tree: string, parent: string): Promise<boolean> {
  const { data: ref } = await api.rest.git.getRef({ ...api.repo, ref: `heads/${branch}` });
  const { data: commit } = await api.rest.git.getCommit({ ...api.repo, commit_sha: ref.object.sha });
  return commit.tree.sha === tree && commit.parents[0]?.sha === parent;
}

/** For a POST that does no harm when it lands twice. */
function repeated<Reply>(api: GitHubApi, send: () => Promise<Reply>): Promise<Reply> {
  return api.createOnce(send, async () => undefined);
}
