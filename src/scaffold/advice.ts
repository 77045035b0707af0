import type { DetectedTarget } from "../config/detect.ts";
import { FALLBACK_KIND } from "../config/systems.ts";
import type { Config } from "../model/config.ts";
import { code, codeList } from "../util/words.ts";
import { usesAction } from "./action-address.ts";
import { deploysOf } from "./workflow-settings.ts";
import type { Workflow } from "./workflows.ts";

export function adviceOnConfig(
  config: Config,
  instances: readonly DetectedTarget[],
  secrets: readonly string[],
): string[] {
  return [
    instances.some(({ kind }) => kind === FALLBACK_KIND) &&
      "No file is of a kind that pipegate recognises, so these targets are a guess. Remove those that no service loads.",
    instances.length > 0 && "Run `pipegate check`, and commit the new files.",
    deploysOf(config).length === 0 && "Nothing is deployed until a target has a `deploy` section.",
    secrets.length > 0 && `Give the repository the secrets ${codeList(secrets, "and", Infinity)}.`,
  ].filter((notice) => notice !== false);
}

/** What is wrong with the workflows that were there before, given as their text by path. */
export function adviceOnWorkflows(
  ours: readonly Workflow[],
  secrets: readonly string[],
  present: ReadonlyMap<string, string>,
): string[] {
  const notices: string[] = [];
  for (const [file, text] of present) {
    const workflow = ours.find((candidate) => candidate.path === file);
    const words = new Set(text.replace(/^[ \t]*#.*/gm, "").match(/\w+/g));
    const lacking = workflow?.live ? secrets.filter((name) => !words.has(name)) : [];
    if (lacking.length > 0) {
      notices.push(
        `${code(file)} does not pass on ${codeList(lacking)}. Edit its \`env\`, or delete it and run init again.`,
      );
    } else if (!workflow && usesAction(text)) {
      notices.push(`${code(file)} runs pipegate too. Remove whichever workflow repeats another.`);
    }
  }
  return notices;
}
