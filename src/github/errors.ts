import { fieldOf } from "../util/collections.ts";
import { messageOf, Unavailable } from "../util/errors.ts";

/** `unanswered` is a timeout, a dropped connection or a server's error: the request may have had its effect. */
type Problem = "denied" | "missing" | "limited" | "unanswered" | "refused";

export class GitHubError extends Unavailable {
  constructor(
    readonly problem: Problem,
    message: string,
    /** The seconds until a rate limit ends. */
    readonly retryAfter?: number,
    readonly status?: number,
  ) {
    super(message);
  }

  /** The same request may work later. */
  get isPassing(): boolean {
    return this.problem === "limited" || this.problem === "unanswered";
  }
}

type Headers = Record<string, string | number | undefined>;

const USUAL_LIMIT_SECONDS = 60;

const GRAPHQL_REFUSALS = new Map<string, Problem>([
  ["FORBIDDEN", "denied"],
  ["INSUFFICIENT_SCOPES", "denied"],
  ["NOT_FOUND", "missing"],
]);

/** Takes what Octokit throws. */
export function toGitHubError(thrown: unknown): GitHubError {
  if (thrown instanceof GitHubError) return thrown;
  const { response } = thrown as { response?: { status: number; headers: Headers } };
  // A proxy may answer with a whole page.
  const said = messageOf(thrown)
    .split(/\n| - https:/, 1)[0]
    ?.slice(0, 200);
  if (!response) return new GitHubError("unanswered", `GitHub did not answer (${said}).`);

  const { status, headers } = response;
  const seconds = status === 403 || status === 429 ? limitSeconds(status, headers, said ?? "") : undefined;
  if (seconds !== undefined) return limitedFor(seconds);
  return new GitHubError(problemOf(status), `GitHub answered ${status} (${said}).`, undefined, status);
}

/** GraphQL reports failures under status 200. One that it does not name as a refusal may pass. */
export function graphqlFailure(body: unknown, headers: Headers): GitHubError | undefined {
  const listed = fieldOf(body, "errors");
  const errors: unknown[] = Array.isArray(listed) ? listed : [];
  if (errors.length === 0) {
    const hasData = Object.values(fieldOf(body, "data") ?? {}).some((value) => value !== null);
    return hasData ? undefined : new GitHubError("unanswered", "GitHub's reply was empty.");
  }
  const types = errors.map((error) => String(fieldOf(error, "type")));
  const messages = errors.map((error) => String(fieldOf(error, "message") ?? "no reason"));
  if (/rate.limit/i.test([...types, ...messages].join())) return limitedFor(limitSeconds(429, headers, ""));
  const problems = types.map((type) => GRAPHQL_REFUSALS.get(type));
  const problem = (problems.every(Boolean) && problems[0]) || "unanswered";
  return new GitHubError(problem, `GitHub answered with an error (${messages[0]?.slice(0, 200)}).`);
}

function limitedFor(seconds = USUAL_LIMIT_SECONDS): GitHubError {
  return new GitHubError("limited", `GitHub's rate limit is reached for the next ${seconds} s.`, seconds);
}

/** A rate limit shares its 403 with a missing permission. Undefined for the latter. */
function limitSeconds(status: number, headers: Headers, message: string): number | undefined {
  const asked = Number(headers["retry-after"]);
  if (asked >= 0) return asked;
  const reset = Number(headers["x-ratelimit-reset"]);
  if (headers["x-ratelimit-remaining"] === "0" && reset > 0) return Math.max(1, Math.ceil(reset - Date.now() / 1000));
  return status === 429 || /rate limit/i.test(message) ? USUAL_LIMIT_SECONDS : undefined;
}

function problemOf(status: number): Problem {
  if (status >= 500 || status === 408) return "unanswered";
  if (status === 401 || status === 403) return "denied";
  return status === 404 ? "missing" : "refused";
}

/** Only for a question that has another, equally sure, way to its answer, or for a write that may be left out. */
export async function ifAnswered<Answer>(ask: () => Promise<Answer>): Promise<Answer | undefined> {
  try {
    return await ask();
  } catch (error) {
    if (error instanceof GitHubError) return undefined;
    throw error;
  }
}
