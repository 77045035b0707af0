import { Workspace } from "../snapshot/workspace.ts";
import { FOOTPRINTS } from "./systems.ts";

export const CONFIG_NAMES = ["pipegate.yml", "pipegate.yaml", ".github/pipegate.yml", ".github/pipegate.yaml"];

/** Does the work in the project that holds `cwd`, and closes it. */
export async function inWorkspace<Result>(
  cwd: string,
  work: (workspace: Workspace) => Promise<Result>,
  gitEnv?: Record<string, string>,
): Promise<Result> {
  const workspace = openWorkspace(cwd, gitEnv);
  try {
    return await work(workspace);
  } finally {
    workspace.close();
  }
}

export function openWorkspace(cwd: string, gitEnv?: Record<string, string>): Workspace {
  const toolFolders = FOOTPRINTS.map(({ folder }) => folder);
  return new Workspace(cwd, { rootMarkers: [...CONFIG_NAMES, ...toolFolders], toolFolders, gitEnv });
}
