import { UsageError } from "../util/errors.ts";
import { code } from "../util/words.ts";

/** No account's name can have a dot, so nobody can ever publish an Action here. */
export const PLACEHOLDER = "OWNER.invalid/pipegate@REF";

/** Earlier workflows name this repository, which is not the project's. */
export const NOT_OURS = "pipegate/pipegate";

const ADDRESS = /^[a-z\d][\w-]*\/(?!\.+@)[\w.-]+@(?!.*\.\.)\w[\w.+-]*(\/\w[\w.+-]*)*$/i;
const GITHUB_URL = /^(?:[a-z+]+:\/\/(?:[^@/]+@)?github\.com\/|git@github\.com:)([^/]+\/[^/]+?)(?:\.git)?\/?$/i;

export function repositoryOf(action: string): string {
  return action.replace(/@.*/s, "").toLowerCase();
}

/** The address that the user typed. */
export function namedAction(action: string): string {
  if (!ADDRESS.test(action)) {
    throw new UsageError(`${code(action)} is not an Action's address. Write it as \`OWNER/REPO@REF\`.`);
  }
  if (repositoryOf(action) !== NOT_OURS) return action;
  throw new UsageError(
    `${code(NOT_OURS)} is not this project's, and must not get your secrets. Name the repository that you took pipegate from.`,
  );
}

/** The address of a commit of a git repository, if that is on GitHub. */
export function actionAt({ url, commit }: { url: string; commit: string }): string | undefined {
  const action = `${GITHUB_URL.exec(url)?.[1] ?? ""}@${commit}`;
  return ADDRESS.test(action) && repositoryOf(action) !== NOT_OURS ? action : undefined;
}

export function manualPage(action: string, topic: string, server = "https://github.com"): string {
  const page = `docs/${topic}.md`;
  return action === PLACEHOLDER ? `pipegate's ${page}` : `${server}/${action.replace("@", "/blob/")}/${page}`;
}
