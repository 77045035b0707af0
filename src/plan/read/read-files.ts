import type { FileModel } from "../../model/component.ts";
import { registriesOf, type Target } from "../../model/config.ts";
import type { Context } from "../../model/kind.ts";
import type { Reading } from "../../model/reading.ts";
import type { Files } from "../../snapshot/files.ts";
import { select } from "../../snapshot/glob.ts";
import { findingAt, isError } from "../../syntax/finding.ts";
import { LimitExceeded } from "../../syntax/limits.ts";
import { suspectLines, templateByMarks, templateByPlace } from "../../syntax/templates.ts";
import { once } from "../../util/once.ts";
import { loadRegistries } from "../registry/load.ts";

export function contextOf(target: Target, files: Files): Context {
  const { root, keys, settings, footprints, deploy } = target;
  const paths = select(files, target.files);
  const registries = once(() => loadRegistries(files, target));
  return { files, paths, root, keys, settings, footprints, runtime: deploy?.runtimeName, registries };
}

export async function readFiles(target: Target, context: Context, paths = context.paths): Promise<Reading> {
  const all = await Promise.all(paths.map((file) => readFile(target, context, file)));
  // A deploy publishes a file as it is written, so there nothing is a template.
  if (target.deploy) return { target, context, models: all };
  const unchecked = new Map<string, string>();
  const models = all.flatMap((model) => {
    const template = templateOf(model, target, context.files);
    const reason = template ? `it is ${template}` : model.unchecked;
    if (!reason) return model;
    unchecked.set(model.source.file, reason);
    return template || model.findings.some(isError) ? [] : { ...model, findings: [] };
  });
  return { target, context, models, unchecked };
}

function templateOf({ source, findings }: FileModel, { kind }: Target, files: Files): string | undefined {
  if (!kind.resembles) return undefined;
  const template =
    templateByPlace(source, (path) => files.has(path)) ?? templateByMarks(suspectLines(source, findings));
  // A runtime may load templates of its own, which the kind compares as text.
  return template && (findings.length > 0 || kind.resembles(source)) ? template : undefined;
}

export function readWhole(target: Target, files: Files): Promise<Reading> {
  return readFiles(target, contextOf(target, files));
}

/** The target's files that must be read to judge the given paths. */
export async function scopeOf(
  { kind }: Target,
  context: Context,
  paths: ReadonlySet<string>,
): Promise<readonly string[]> {
  return (await kind.scope?.(paths, context)) ?? context.paths.filter((path) => paths.has(path));
}

/** The files that bear on each of the target's own: its registries, its schema and what that refers to. */
export async function sharedInputsOf(target: Target, files: Files): Promise<string[]> {
  const { schema } = target;
  if (schema === undefined) return registriesOf(target);
  const schemaFiles = await (await import("../check/schema-files.ts")).loadSchemaFiles(files, schema);
  return [...registriesOf(target), ...schemaFiles.flatMap(({ parsed, absent }) => [parsed.source.file, ...absent])];
}

/** Such targets meet through files, so none of them can be judged without the others. */
export function linksByPath(target: Target): boolean {
  return target.kind.links === "paths";
}

/** The chosen targets, and those that their files may link to. */
export function withLinked(chosen: readonly Target[], all: readonly Target[]): Target[] {
  const [picked, links] = [new Set(chosen), chosen.some(linksByPath)];
  return all.filter((target) => picked.has(target) || (links && linksByPath(target)));
}

async function readFile({ kind }: Target, context: Context, file: string): Promise<FileModel> {
  try {
    return await kind.read(file, context);
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    const { source } = await context.files.text(file);
    const finding = findingAt({ source, at: error.at }, "error", error.rule, error.message);
    return { source, readable: false, findings: [finding], components: [] };
  }
}
