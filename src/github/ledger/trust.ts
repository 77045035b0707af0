import { cached } from "../../util/collections.ts";
import { code } from "../../util/words.ts";
import { ACTIONS_BOT, type GitHubApi } from "../api.ts";
import { GitHubError } from "../errors.ts";

/** Whose deployments and statuses count: the workflows', the token's own, those of people who can push, and `listed`. */
export class Trust {
  readonly #answers = new Map<string, Promise<boolean>>();

  constructor(
    private readonly api: GitHubApi,
    private readonly listed: readonly string[],
    private readonly warn: (message: string) => void,
  ) {}

  async filter<Item extends { creator: { login: string } | null }>(items: readonly Item[]): Promise<Item[]> {
    const trusted: Item[] = [];
    for (const item of items) {
      const login = item.creator?.login;
      if (login && (await cached(this.#answers, login, () => this.#ask(login)))) trusted.push(item);
    }
    return trusted;
  }

  async #ask(login: string): Promise<boolean> {
    if ([ACTIONS_BOT, ...this.listed].includes(login) || login === (await this.api.login())) return true;
    if (await this.#canPush(login)) return true;
    this.warn(
      `What ${code(login)} wrote to the ledger is ignored, as that account is not known to have push access. ` +
        "If it is yours, name it in the variable `PIPEGATE_TRUST`.",
    );
    return false;
  }

  async #canPush(username: string): Promise<boolean> {
    try {
      const { data } = await this.api.rest.repos.getCollaboratorPermissionLevel({ ...this.api.repo, username });
      return data.permission === "admin" || data.permission === "write";
    } catch (error) {
      // An outage must not make a record vanish.
      if (!(error instanceof GitHubError) || error.isPassing) throw error;
      return false;
    }
  }
}
