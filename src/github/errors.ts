import { messageOf, UsageError } from "../util/errors.ts";

/** `unanswered` is a timeout, a dropped connection or a server's error: the request may have had its effect. */
type Problem = "denied" | "missing" | "limited" | "unanswered" | "refused";

export class GitHubError extends UsageError {
  constructor(
    readonly problem: Problem,
    message: string,
    /** The seconds until a rate limit ends. */
    readonly retryAfter?: number,
  ) {
    super(message);
  }

  /** The same request may work later. */
  get isPassing(): boolean {
    return this.problem === "limited" || this.problem === "unanswered";
  }
}

type Headers = Record<string, string | undefined>;

const USUAL_LIMIT_SECONDS = 60;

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
  if (seconds !== undefined) {
    return new GitHubError("limited", `GitHub's rate limit is reached for the next ${seconds} s.`, seconds);
  }
  return new GitHubError(problemOf(status), `GitHub answered ${status} (${said}).`);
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
  if (status >= 500) return "unanswered";
  if (status === 401 || status === 403) return "denied";
  return status === 404 ? "missing" : "refused";
}

/** For a question that has another way to its answer. */
export async function ifAnswered<Answer>(ask: () => Promise<Answer>): Promise<Answer | undefined> {
  try {
    return await ask();
  } catch (error) {
    if (error instanceof GitHubError) return undefined;
    throw error;
  }
}
