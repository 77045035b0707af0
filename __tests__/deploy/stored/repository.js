// The repository that the stored ledgers speak of. A change here would change the commit ids that they hold.
import { execFileSync } from "node:child_process";
import { initRepository } from "../../support/git.js";
import { CLEAN_ENV, configOf, Project } from "../../support/project.js";

export const fileWith = (a, b) => `pipelines:\n  a:\n    size: ${a}\n  b:\n    size: ${b}\n`;

const node = (script) => ({ command: ["node", "-e", script] });
const deploy = {
  runtime: "command",
  reload: node('fs.copyFileSync(path.join(process.env.PIPEGATE_DIR, "app.yml"), process.env.LOADED)'),
  verify: node("process.stdout.write(fs.readFileSync(process.env.LOADED))"),
};
const CONFIG = configOf({ kind: "generic", files: ["app.yml"], components: { pipeline: "pipelines" }, deploy });
const DATE = "2026-01-01T00:00:00Z";

/** The first commit has both sizes at 1, and the second both at 2. */
export function storedRepository() {
  const project = new Project(CONFIG);
  initRepository(project.root);
  const env = { ...CLEAN_ENV, GIT_AUTHOR_DATE: DATE, GIT_COMMITTER_DATE: DATE };
  const commits = [1, 2].map((size) => {
    project.write({ "app.yml": fileWith(size, size) }).git("add", "--all");
    execFileSync("git", ["commit", "--quiet", "--message", `Size ${size}`], { cwd: project.root, env });
    return project.idOf("HEAD");
  });
  return { project, commits };
}
