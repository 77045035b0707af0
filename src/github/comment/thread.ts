import type { GitHubApi } from "../api.ts";
import { GitHubError } from "../errors.ts";
import { bodyOf, type Content, contentOf, readsAlike } from "./body.ts";

export interface Comment {
  id: number;
  content: Content;
}

/** pipegate's comments on one pull request. */
export class Thread {
  constructor(
    private readonly api: GitHubApi,
    private readonly pull: number,
  ) {}

  /** Oldest first. Anyone can paste a marker, so the author must be the token's too. */
  async ours(): Promise<Comment[]> {
    const { octokit, rest, repo } = this.api;
    const all = await octokit.paginate(rest.issues.listComments, { ...repo, issue_number: this.pull, per_page: 100 });
    const marked = all.flatMap(({ id, body, user }) => {
      const content = contentOf(body ?? "");
      return content ? [{ id, content, author: user?.login }] : [];
    });
    const login = marked.length > 0 ? await this.api.login() : undefined;
    return marked.filter(({ author }) => author === login);
  }

  async add(content: Content): Promise<void> {
    const request = { ...this.api.repo, issue_number: this.pull, body: bodyOf(content) };
    await this.api.createOnce<unknown>(
      () => this.api.rest.issues.createComment(request),
      async () => (await this.ours()).find((comment) => comment.content.marker.key === content.marker.key),
    );
  }

  /** Returns false for a comment that would read the same, and leaves it alone. One deleted meanwhile is replaced. */
  async edit({ id, content: shown }: Comment, content: Content): Promise<boolean> {
    if (readsAlike(shown, content)) return false;
    try {
      await this.api.rest.issues.updateComment({ ...this.api.repo, comment_id: id, body: bodyOf(content) });
    } catch (error) {
      if (!(error instanceof GitHubError && error.problem === "missing")) throw error;
      await this.add(content);
    }
    return true;
  }
}
