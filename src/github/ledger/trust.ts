import { cached } from "../../util/collections.ts";
import { ACTIONS_BOT, type GitHubApi } from "../api.ts";
import { GitHubError } from "../errors.ts";
import type { Row } from "./deployments.ts";

/** Whose deployments and statuses count: the workflows', the token's own, those of people who can push, and `listed`. */
export class Trust {
  readonly #answers = new Map<string, Promise<boolean>>();

  constructor(
    private readonly api: GitHubApi,
    private readonly listed: readonly string[],
  ) {}

  has(item: Pick<Row, "creator">): Promise<boolean> {
    const login = loginOf(item);
    return cached(this.#answers, login, () => this.#ask(login));
  }

  async #ask(login: string): Promise<boolean> {
    return [ACTIONS_BOT, ...this.listed].includes(login) || login === (await this.api.login()) || this.#canPush(login);
  }

  async #canPush(username: string): Promise<boolean> {
    try {
      const { data } = await this.api.rest.repos.getCollaboratorPermissionLevel({ ...this.api.repo, username });
      return data.permission === "admin" || data.permission === "write";
    } catch (error) {
      if (!(error instanceof GitHubError) || error.isPassing) throw error;
      return false;
    }
  }
}

/** GitHub shows a deleted account as `ghost`. */
export function loginOf({ creator }: Pick<Row, "creator">): string {
  return creator?.login ?? "ghost";
}
