import type { Instance } from "../config/detect.ts";
import { CONFIG_VERSION } from "../config/fields.ts";
import type { Kind } from "../model/kind.ts";
import { manualPage } from "./action-address.ts";
import { hintsFor } from "./hints.ts";
import { fileText, indented, quoted, word } from "./yaml-text.ts";

const LONGEST_INLINE_LIST = 90;

/** A `pipegate.yml` for these targets. The first target of each kind shows what else it could have. */
export function configText(instances: readonly Instance[], kinds: ReadonlyMap<string, Kind | undefined>): string {
  const hinted = new Set<string>();
  const targets = instances.flatMap((instance, index) => {
    const kind = hinted.has(instance.kind) ? undefined : kinds.get(instance.kind);
    hinted.add(instance.kind);
    const hints = kind ? hintsFor(instance.kind, kind) : [];
    return [...(index > 0 ? [""] : []), `${word(instance.name)}:`, ...indented([...targetLines(instance), ...hints])];
  });
  return fileText([
    `# Every key is described at ${manualPage("configuration")}`,
    `version: ${CONFIG_VERSION}`,
    "",
    "# A target is the files that one runtime loads. Only files that match a target's globs are checked.",
    "targets:",
    ...indented(targets),
    "",
    "policy:",
    "  breaking: report # or block, to fail a pull request until its breaking changes are accepted",
  ]);
}

function targetLines({ kind, files, root }: Instance): string[] {
  const globs = files.map(quoted);
  const inline = `files: [${globs.join(", ")}]`;
  return [
    `kind: ${kind}`,
    ...(inline.length <= LONGEST_INLINE_LIST ? [inline] : ["files:", ...globs.map((glob) => `  - ${glob}`)]),
    ...(root === "." ? [] : [`root: ${word(root)}`]),
  ];
}
