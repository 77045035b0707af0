import { setTimeout } from "node:timers/promises";
import { i as toGitHubError, n as graphqlFailure, o as getOctokit, t as GitHubError } from "./errors-Dmd-fht-.js";
import { t as VERSION } from "./start-BN6mBizf.js";

// src/github/api.ts
const ACTIONS_BOT = "github-actions[bot]";
const MOST_TRIES = 3;
const TIMEOUT = 12e3;
const LONGEST_WAIT_SECONDS = 120;
var GitHubApi = class {
	connection;
	repo;
	#octokit;
	#login;
	constructor(connection) {
		this.connection = connection;
		const [owner = "", repo = ""] = connection.repository.split("/");
		this.repo = {
			owner,
			repo
		};
	}
	get octokit() {
		this.#octokit ??= this.#connect();
		return this.#octokit;
	}
	get rest() {
		return this.octokit.rest;
	}
	login() {
		this.#login ??= this.#askLogin().catch((error) => {
			this.#login = void 0;
			throw error;
		});
		return this.#login;
	}
	async createOnce(create, find) {
		for (let tries = 1;; tries++) try {
			return await create();
		} catch (error) {
			if (!(error instanceof GitHubError && error.problem === "unanswered")) throw error;
			await this.#wait(tries, error);
			const landed = await find();
			if (landed !== void 0) return landed;
			if (tries === MOST_TRIES) throw error;
		}
	}
	pause(seconds) {
		return this.connection.wait?.(seconds) ?? setTimeout(seconds * 1e3);
	}
	#connect() {
		const { token, url, timeout = TIMEOUT } = this.connection;
		if (!token) throw new GitHubError("denied", "There is no GitHub token.");
		const octokit = getOctokit(token, {
			userAgent: `pipegate/${VERSION}`,
			...url && { baseUrl: url }
		});
		octokit.hook.wrap("request", (send, options) => {
			const isQuery = options.url.endsWith("/graphql");
			return this.#repeat(isQuery || options.method !== "POST", async () => {
				options.request = {
					...options.request,
					signal: AbortSignal.timeout(timeout)
				};
				const response = await send(options);
				if (typeof response.data === "string") throw new GitHubError("unanswered", "GitHub's reply was incomplete.");
				const failure = isQuery && graphqlFailure(response.data, response.headers);
				if (failure) throw failure;
				return response;
			});
		});
		return octokit;
	}
	async #repeat(isRepeatable, send) {
		for (let tries = 1;; tries++) try {
			return await send();
		} catch (thrown) {
			const error = toGitHubError(thrown);
			const seconds = error.retryAfter ?? tries;
			if (!(error.problem === "limited" || error.problem === "unanswered" && isRepeatable) || tries === MOST_TRIES || seconds > LONGEST_WAIT_SECONDS) throw error;
			await this.#wait(seconds, error);
		}
	}
	#wait(seconds, reason) {
		this.connection.progress?.(`${reason.message} Waiting ${seconds} s.`);
		return this.pause(seconds);
	}
	async #askLogin() {
		try {
			const { viewer } = await this.octokit.graphql("query { viewer { login } }");
			if (viewer?.login) return viewer.login;
			throw new GitHubError("unanswered", "GitHub did not say whose token this is.");
		} catch (error) {
			if (error instanceof GitHubError && /denied|missing/.test(error.problem) && error.status !== 401) return ACTIONS_BOT;
			throw error;
		}
	}
};

export { GitHubApi as n, ACTIONS_BOT as t };