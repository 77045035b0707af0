import { setTimeout as sleep } from "node:timers/promises";
import { getOctokit } from "@actions/github";
import { VERSION } from "../util/version.ts";
import { GitHubError, graphqlFailure, toGitHubError } from "./errors.ts";

type Octokit = ReturnType<typeof getOctokit>;

export interface Connection {
  token?: string;
  /** `owner/name` */
  repository: string;
  /** Default: `GITHUB_API_URL`, else github.com's. */
  url?: string;
  /** In milliseconds, for one request. */
  timeout?: number;
  /** Is told why a request is held back. */
  progress?(text: string): void;
  /** Default: really waits. */
  wait?(seconds: number): Promise<unknown>;
}

/** Whom a workflow's own `GITHUB_TOKEN` acts as. */
export const ACTIONS_BOT = "github-actions[bot]";

const MOST_TRIES = 3;
/** GitHub gives up on a request after ten seconds. */
const TIMEOUT = 12_000;
/** A limit that lasts longer is reported instead of being waited for. */
const LONGEST_WAIT_SECONDS = 120;

/** One repository's API. Requests time out, wait for rate limits, are repeated where safe, and fail as `GitHubError`. */
export class GitHubApi {
  readonly repo: { owner: string; repo: string };
  #octokit: Octokit | undefined;
  #login: Promise<string> | undefined;

  constructor(private readonly connection: Connection) {
    const [owner = "", repo = ""] = connection.repository.split("/");
    this.repo = { owner, repo };
  }

  get octokit(): Octokit {
    this.#octokit ??= this.#connect();
    return this.#octokit;
  }

  get rest(): Octokit["rest"] {
    return this.octokit.rest;
  }

  /** Whom the token acts as. */
  login(): Promise<string> {
    this.#login ??= this.#askLogin().catch((error: unknown) => {
      this.#login = undefined;
      throw error;
    });
    return this.#login;
  }

  /** A POST whose reply is lost may have landed, so `find` looks for its result before it is sent again. */
  async createOnce<Created>(
    create: () => Promise<Created>,
    find: () => Promise<Created | undefined>,
  ): Promise<Created> {
    for (let tries = 1; ; tries++) {
      try {
        return await create();
      } catch (error) {
        if (!(error instanceof GitHubError && error.problem === "unanswered")) throw error;
        await this.#wait(tries, error);
        const landed = await find();
        if (landed !== undefined) return landed;
        if (tries === MOST_TRIES) throw error;
      }
    }
  }

  /** Gives GitHub time to catch up. */
  pause(seconds: number): Promise<unknown> {
    return this.connection.wait?.(seconds) ?? sleep(seconds * 1000);
  }

  #connect(): Octokit {
    const { token, url, timeout = TIMEOUT } = this.connection;
    if (!token) throw new GitHubError("denied", "There is no GitHub token.");
    const octokit = getOctokit(token, { userAgent: `pipegate/${VERSION}`, ...(url && { baseUrl: url }) });
    octokit.hook.wrap("request", (send, options) => {
      const isQuery = options.url.endsWith("/graphql");
      return this.#repeat(isQuery || options.method !== "POST", async () => {
        options.request = { ...options.request, signal: AbortSignal.timeout(timeout) };
        const response = await send(options);
        // Octokit hands over a body that broke off as text.
        if (typeof response.data === "string") throw new GitHubError("unanswered", "GitHub's reply was incomplete.");
        const failure = isQuery && graphqlFailure(response.data, response.headers);
        if (failure) throw failure;
        return response;
      });
    });
    return octokit;
  }

  async #repeat<Reply>(isRepeatable: boolean, send: () => Promise<Reply>): Promise<Reply> {
    for (let tries = 1; ; tries++) {
      try {
        return await send();
      } catch (thrown) {
        const error = toGitHubError(thrown);
        const seconds = error.retryAfter ?? tries;
        const mayPass = error.problem === "limited" || (error.problem === "unanswered" && isRepeatable);
        if (!mayPass || tries === MOST_TRIES || seconds > LONGEST_WAIT_SECONDS) throw error;
        await this.#wait(seconds, error);
      }
    }
  }

  #wait(seconds: number, reason: GitHubError): Promise<unknown> {
    this.connection.progress?.(`${reason.message} Waiting ${seconds} s.`);
    return this.pause(seconds);
  }

  /** REST's `/user` refuses the tokens of workflows and apps, which GraphQL answers. */
  async #askLogin(): Promise<string> {
    try {
      const { viewer } = await this.octokit.graphql<{ viewer?: { login?: string } }>("query { viewer { login } }");
      if (viewer?.login) return viewer.login;
      throw new GitHubError("unanswered", "GitHub did not say whose token this is.");
    } catch (error) {
      // A 401 refuses the token and not the question, so it does not say whose the token is.
      const isRefusal = error instanceof GitHubError && /denied|missing/.test(error.problem) && error.status !== 401;
      if (isRefusal) return ACTIONS_BOT;
      throw error;
    }
  }
}
