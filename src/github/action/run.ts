import { context } from "@actions/github";
import type { Manual } from "../../report/rule-pages.ts";
import { actionAt, manualPage } from "../../scaffold/action-address.ts";
import type { GitHubApi } from "../api.ts";

/** The parts of the events' payloads that are read. */
interface Payload {
  repository?: { default_branch?: string };
  pull_request?: PullRequest;
  merge_group?: { base_sha: string; head_sha: string };
  workflow_run?: { event?: string };
  commits?: { id: string }[];
  /** What an `edited` event changed. */
  changes?: { base?: unknown };
  before?: string;
  deleted?: boolean;
}

export interface PullRequest {
  number: number;
  body?: string | null;
  merged?: boolean;
  base: { ref: string; sha: string };
  head: { sha: string };
}

/** The workflow run that the Action is a step of. */
export interface Run {
  event: string;
  payload: Payload;
  /** Absent on a tag or a pull request's merge ref. */
  branch?: string;
  sha: string;
  /** The same in every attempt. */
  id: number;
  /** Above 1 in a re-run, whose event is that of the first attempt. */
  attempt: number;
  job: string;
  actor: string;
  repository: string;
  serverUrl: string;
  apiUrl: string;
  url: string;
  /** Absent for a local Action, which has no repository and no ref. */
  manual?: Manual;
}

export function readRun(): Run {
  const { eventName: event, ref = "", sha, runId: id, job, actor, serverUrl, apiUrl } = context;
  const repository = process.env.GITHUB_REPOSITORY ?? "";
  const branch = /^refs\/heads\/(.+)/.exec(ref)?.[1];
  const url = `${serverUrl}/${repository}/actions/runs/${id}`;
  return {
    event,
    payload: context.payload as Payload,
    branch,
    sha,
    id,
    attempt: Number(process.env.GITHUB_RUN_ATTEMPT) || 1,
    job,
    actor,
    repository,
    serverUrl,
    apiUrl,
    url,
    manual: manualOn(serverUrl),
  };
}

/** On the run's own server: on another, the same name may be a stranger's. */
function manualOn(serverUrl: string): Manual | undefined {
  const { GITHUB_ACTION_REPOSITORY: repository = "", GITHUB_ACTION_REF: commit = "" } = process.env;
  const action = actionAt({ url: `https://github.com/${repository}`, commit });
  return action ? (topic) => manualPage(action, topic, serverUrl) : undefined;
}

/** A schedule's payload may not describe the repository. */
export async function defaultBranch({ payload }: Run, api: GitHubApi): Promise<string> {
  return payload.repository?.default_branch ?? (await api.rest.repos.get(api.repo)).data.default_branch;
}

export function lineUrl({ serverUrl, repository }: Run, sha: string, file: string, line: number): string {
  // A bracket would end a Markdown link.
  const encode = (part: string): string => encodeURIComponent(part).replaceAll("(", "%28").replaceAll(")", "%29");
  return `${serverUrl}/${repository}/blob/${sha}/${file.split("/").map(encode).join("/")}#L${line}`;
}
