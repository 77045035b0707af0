import type { DetectedTarget } from "../config/detect.ts";
import { CONFIG_VERSION } from "../config/fields.ts";
import type { System } from "../model/system.ts";
import { manualPage } from "./action-address.ts";
import { hintsFor } from "./hints.ts";
import { fileText, indented, paragraphs, quoted, word } from "./yaml-text.ts";

const LONGEST_INLINE_LIST = 90;

/** A `pipegate.yml` for these targets. The first target of each kind shows what else it could have. */
export function configText(
  instances: readonly DetectedTarget[],
  systems: ReadonlyMap<string, System | undefined>,
  action: string,
): string {
  const hinted = new Set<string>();
  const targets = instances.map((instance) => {
    const system = hinted.has(instance.kind) ? undefined : systems.get(instance.kind);
    hinted.add(instance.kind);
    const hints = system ? hintsFor(system, action) : [];
    return [`${word(instance.name)}:`, ...indented([...targetLines(instance), ...hints])];
  });
  return fileText([
    `# Every key is described in ${manualPage(action, "configuration")}`,
    `version: ${CONFIG_VERSION}`,
    "",
    "# A target is the files that one runtime loads. Only files that match a target's globs are checked.",
    "targets:",
    ...indented(paragraphs(targets)),
    "",
    "policy:",
    "  breaking: report # or block, to fail a pull request until its breaking changes are accepted",
  ]);
}

function targetLines({ kind, files, root, settings = {} }: DetectedTarget): string[] {
  const globs = files.map(quoted);
  const inline = `files: [${globs.join(", ")}]`;
  return [
    `kind: ${kind}`,
    ...(inline.length <= LONGEST_INLINE_LIST ? [inline] : ["files:", ...globs.map((glob) => `  - ${glob}`)]),
    ...(root === "." ? [] : [`root: ${word(root)}`]),
    ...Object.entries(settings).map(([key, value]) => `${key}: ${word(value)}`),
  ];
}
