import type { Release } from "../../model/release.ts";
import type { Result } from "../rules/outcome.ts";

/** For a target whose files pipegate cannot turn back. */
export function revertInGit({ content, reading }: Release): Result {
  const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
  const pathspecs = reading.target.files.map((glob) =>
    glob.startsWith("!") ? `:(top,glob,exclude)${glob.slice(1)}` : `:(top,glob)${glob}`,
  );
  return {
    outcome: "refused",
    to: content.commit,
    reason:
      "The target has no `publish`, and no command of its own delivers its files. They reach the nodes by someone else's sync, which pipegate cannot turn back. Revert them in git, and the next deploy makes that live.",
    commands: [
      `git restore --source=${content.commit} --staged --worktree -- ${pathspecs.map(quoted).join(" ")}`,
      `git commit -m ${quoted(`Revert ${reading.target.name} to ${content.commit.slice(0, 7)}`)}`,
      "git push",
    ],
  };
}
