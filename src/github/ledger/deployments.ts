// GitHub's Deployments API, with each of its defaults that would do harm turned off.
import { randomBytes } from "node:crypto";
import type { GitHubApi } from "../api.ts";
import { GitHubError } from "../errors.ts";

/** What is left out stands for all. */
export interface Place {
  task?: string;
  environment?: string;
}

export interface Row {
  id: number;
  sha: string;
  task: string;
  environment: string;
  payload: unknown;
  creator: { login: string } | null;
  created_at: string;
}

export interface StatusRow {
  id: number;
  state: string;
  description?: string | null;
  creator: { login: string } | null;
  created_at: string;
}

export type State = "in_progress" | "success" | "failure" | "error" | "inactive";

export const PAGE_SIZE = 100;
const PAGE = { per_page: PAGE_SIZE };

export class Deployments {
  #lastReply = Number.NaN;

  constructor(
    private readonly api: GitHubApi,
    private readonly logUrl?: string,
  ) {}

  /** In seconds, by GitHub's own clock at the last listing, as this machine's may be off. */
  ageOf({ created_at }: Row | StatusRow): number {
    return ((this.#lastReply || Date.now()) - Date.parse(created_at)) / 1000;
  }

  /** Newest first, a page at a time. */
  pages(place: Place): AsyncGenerator<Row[]> {
    const { octokit, rest, repo } = this.api;
    return this.#newestFirst(octokit.paginate.iterator(rest.repos.listDeployments, { ...repo, ...place, ...PAGE }));
  }

  async latest(place: Place): Promise<Row[]> {
    return (await this.pages(place).next()).value ?? [];
  }

  /** The latest, newest first. */
  async statuses(id: number): Promise<StatusRow[]> {
    const { octokit, rest, repo } = this.api;
    const pages = octokit.paginate.iterator(rest.repos.listDeploymentStatuses, { ...repo, deployment_id: id, ...PAGE });
    return (await this.#newestFirst(pages).next()).value ?? [];
  }

  create(place: Required<Place>, given: { ref: string; description: string; payload: object }): Promise<number> {
    // It finds the deployment among the others, should the reply be lost.
    const nonce = randomBytes(6).toString("hex");
    const content = { ...given, payload: { ...given.payload, nonce } };
    const isIt = (row: Row): boolean => payloadOf(row).nonce === nonce;
    // By default GitHub merges the default branch into an older commit, and waits for this very job to succeed.
    const request = { ...this.api.repo, ...place, ...content, auto_merge: false, required_contexts: [] };
    const create = async (): Promise<number> => {
      const { data } = await this.api.rest.repos.createDeployment(request);
      if ("id" in data) return data.id;
      throw new GitHubError("refused", `GitHub created no deployment (${data.message}).`);
    };
    return this.api.createOnce(create, async () => (await this.latest(place)).find(isIt)?.id);
  }

  async addStatus(id: number, state: State, description: string): Promise<void> {
    // By default a success retires every other target's deployment in the environment.
    const status = { state, description, log_url: this.logUrl, auto_inactive: false };
    // A status that lands twice does no harm.
    await this.api.createOnce<unknown>(
      () => this.api.rest.repos.createDeploymentStatus({ ...this.api.repo, deployment_id: id, ...status }),
      async () => undefined,
    );
  }

  /** GitHub lists the newest first but does not promise to. In any other order, the listing is read to its end. */
  async *#newestFirst<Item extends { id: number }>(
    replies: AsyncIterable<{ data: Item[]; headers: { date?: string } }>,
  ): AsyncGenerator<Item[]> {
    const unordered: Item[][] = [];
    for await (const { data, headers } of replies) {
      this.#lastReply = Date.parse(headers.date ?? "");
      const isDescending = data.every((item, index) => item.id <= (data[index - 1]?.id ?? Infinity));
      if (isDescending && unordered.length === 0) yield data;
      else unordered.push(data);
    }
    yield unordered.flat().sort((a, b) => b.id - a.id);
  }
}

export function payloadOf({ payload }: Row): Record<string, unknown> {
  try {
    return Object(typeof payload === "string" ? JSON.parse(payload) : payload);
  } catch {
    return {};
  }
}
