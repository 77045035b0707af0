import type { Config } from "../model/config.ts";
import type { UncheckedFile } from "../plan/result.ts";
import type { Files } from "../snapshot/files.ts";
import { select } from "../snapshot/glob.ts";
import { child } from "../syntax/node.ts";
import { templateByMarks, templateByPlace, withoutTemplateSuffix } from "../syntax/templates.ts";
import { isWithin, nameOf } from "../util/paths.ts";
import { isVendored } from "./detect.ts";
import { clueOf, KIND_NAMES, loadKind } from "./systems.ts";

/** Those of `paths` that no target has, though they look like a known system's. Each is read where it exists first. */
export async function unclaimedAmong(
  paths: Iterable<string>,
  revisions: readonly Files[],
  { targets, home, file: configFile, written }: Config,
): Promise<UncheckedFile[]> {
  const suspects = [...paths].filter(
    (path) => path !== configFile && isWithin(home, path) && !isVendored(path) && kindsFor(path).length > 0,
  );
  if (suspects.length === 0) return [];
  const claimed = new Set(targets.flatMap((target) => revisions.flatMap((files) => select(files, target.files))));
  const otherwise = child(written, "targets") ? "no target has it" : "it is in no form that pipegate reads";
  const found = suspects.flatMap((path) => {
    const files = revisions.find((revision) => revision.has(path));
    return files && !claimed.has(path) ? recognise(path, files, otherwise) : [];
  });
  return (await Promise.all(found)).flat();
}

/** A template need not say in its name what it becomes. */
function kindsFor(path: string): string[] {
  const filled = withoutTemplateSuffix(path);
  const isUntold = filled !== path && !nameOf(filled).includes(".");
  return KIND_NAMES.filter((kind) => (isUntold ? clueOf(kind) : clueOf(kind)?.test(filled)));
}

async function recognise(file: string, files: Files, otherwise: string): Promise<UncheckedFile[]> {
  const { source } = await files.text(file);
  for (const kind of kindsFor(file)) {
    const resemblance = (await loadKind(kind))?.resembles?.(source);
    if (!resemblance) continue;
    const template = templateByPlace(source, (path) => files.has(path)) ?? templateByMarks(source.text);
    return [{ file, kind, reason: template ? `it is ${template}` : (resemblance.obstacle ?? otherwise) }];
  }
  return [];
}
