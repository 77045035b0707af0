// A loopback stand-in for GitHub's API, with the limits and the defaults of the real one.
import { expect, onTestFinished } from "vitest";
import { deploymentRoutes } from "./github-deployments.js";
import { misfitOf } from "./github-openapi.js";
import { pullRequestRoutes } from "./github-pull-requests.js";
import { serve } from "./loopback.js";

export const TOKEN = "workflow-token-7f3a";
export const BOT = "github-actions[bot]";
export const DENIED = [403, { message: "Resource not accessible by integration" }];
/** As a fault: the request has its effect, and the reply never arrives. */
export const LOST = Symbol("lost");

const REPOSITORY = "/repos/acme/config";

export class GitHub {
  login = BOT;
  readOnly = false;
  /** People with push access. */
  writers = [];
  comments = [];
  deployments = [];
  pulls = new Map();
  /** Workflow runs by id, each with a `status`. */
  runs = new Map();
  /** Each request, as "GET /pulls/7". */
  calls = [];
  #faults = [];
  #surprises = [];
  #lastId = 1000;

  /** `origin` is the Project behind it. The test fails if a request comes that the real API would not take. */
  static async start(origin) {
    const github = new GitHub();
    github.origin = origin;
    github.url = await serve((request) => github.#answer(request));
    onTestFinished(() => expect(github.#surprises).toEqual([]));
    return github;
  }

  /** The next requests that match get `reply`: a response, LOST, or a function that may return either. */
  fault(pattern, reply, times = 1) {
    this.#faults.push({ pattern, reply, times });
  }

  get writes() {
    return this.calls.filter((call) => !/^GET |^POST \/graphql/.test(call));
  }

  nextId() {
    return ++this.#lastId;
  }

  addComment(login, body, issue = 7) {
    this.comments.push({ id: this.nextId(), issue, user: { login }, body });
    return this.comments.at(-1);
  }

  invalid(message) {
    this.#surprises.push(message);
    return [422, { message }];
  }

  /** The refusals so far, which then no longer fail the test. */
  takeSurprises() {
    return this.#surprises.splice(0);
  }

  page(rows, { path, query }) {
    const size = Math.min(100, Number(query.get("per_page") ?? 30));
    const number = Number(query.get("page") ?? 1);
    query.set("page", number + 1);
    const link = rows.length > number * size ? { link: `<${this.url}${path}?${query}>; rel="next"` } : {};
    return [200, rows.slice((number - 1) * size, number * size), link];
  }

  async #answer(request) {
    const call = `${request.method} ${decodeURIComponent(request.path).replace(REPOSITORY, "")}`.trim();
    this.calls.push(call);
    // The description covers the REST API alone.
    const misfit = call === "POST /graphql" ? undefined : misfitOf(request);
    if (misfit) return this.invalid(misfit);
    const fault = this.#faults.find(({ pattern, times }) => times > 0 && pattern.test(call));
    if (fault) fault.times--;
    const injected = typeof fault?.reply === "function" ? await fault.reply(request) : fault?.reply;
    if (Array.isArray(injected)) return injected;
    const reply = this.#route(call, { ...request, body: JSON.parse(request.text || "{}") });
    if (injected === LOST) request.socket.destroy();
    return reply;
  }

  #route(call, request) {
    if (request.headers.authorization !== `token ${TOKEN}`) return [401, { message: "Bad credentials" }];
    if (this.readOnly && !/^GET |^POST \/graphql/.test(call)) return DENIED;
    for (const [pattern, handle] of Object.entries({
      ...this.#routes(),
      ...deploymentRoutes(this),
      ...pullRequestRoutes(this),
    })) {
      const match = new RegExp(`^${pattern}$`).exec(call);
      if (match) return handle(request, ...match.slice(1));
    }
    return this.invalid(`The stand-in lacks ${call}`);
  }

  #routes() {
    const found = (value) => value && [200, value];
    const tooLong = ({ body }) =>
      body.length > 65_536 && this.invalid("Body is too long (maximum is 65536 characters)");
    return {
      "POST /graphql": () => [200, { data: { viewer: { login: this.login } } }],
      GET: () => [200, { default_branch: "main" }],
      "GET /pulls/(\\d+)": (_, number) => found(this.pulls.get(Number(number))),
      "GET /commits/(\\w+)/pulls": (_, sha) => [200, [...this.pulls.values()].filter((pull) => pull.landed === sha)],
      "GET /compare/(\\w+)\\.\\.\\.(\\w+)": (_, base, head) => this.#compare(base, head),
      "GET /collaborators/(.+)/permission": (_, login) =>
        found(this.writers.includes(login) ? { permission: "write" } : undefined),
      "GET /actions/runs/(\\d+)": (_, id) => found(this.runs.get(Number(id))),
      "GET /issues/(\\d+)/comments": (request, issue) =>
        this.page(
          this.comments.filter((comment) => comment.issue === Number(issue)),
          request,
        ),
      "POST /issues/(\\d+)/comments": ({ body }, issue) =>
        tooLong(body) || [201, this.addComment(this.login, body.body, Number(issue))],
      "PATCH /issues/comments/(\\d+)": ({ body }, id) => {
        const comment = this.comments.find((candidate) => candidate.id === Number(id));
        return tooLong(body) || found(comment && Object.assign(comment, body));
      },
    };
  }

  #compare(base, head) {
    try {
      return [200, { merge_base_commit: { sha: this.origin.git("merge-base", base, head) } }];
    } catch {
      return [404, { message: "No common ancestor" }];
    }
  }
}
