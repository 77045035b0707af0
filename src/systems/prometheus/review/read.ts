import type { FileModel } from "../../../model/component.ts";
import type { Context } from "../../../model/kind.ts";
import { readDocument } from "../../../plan/read/document.ts";
import { FindingLog } from "../../../syntax/finding.ts";
import { child, mapNode, type Node } from "../../../syntax/node.ts";
import type { Parsed } from "../../../syntax/parse.ts";
import { code } from "../../../util/words.ts";
import { checkIncludes } from "./checks.ts";
import { checkTargetList } from "./discovery-shape.ts";
import { hasRulerKeys } from "./groups-shape.ts";
import { configsOf, loadersOf, type Role, roleOf, type Settings } from "./layout.ts";
import { type Detail, isIdle } from "./links.ts";
import { DIALECT } from "./loader.ts";
import type { Part } from "./part.ts";
import { hasPlaceholders } from "./placeholders.ts";
import { readConfigDocument, readJobs } from "./read-config.ts";
import { readManifest } from "./read-manifest.ts";
import { readRules } from "./read-rules.ts";
import { isForVmalert, resembles } from "./recognise.ts";

export async function read(file: string, context: Context<Settings>): Promise<FileModel<Detail>> {
  const role = await roleOf(file, context);
  const model = await readAs(role, file, context);
  return { ...model, unchecked: await whyUnchecked(model, role, context) };
}

async function readAs(role: Role, file: string, context: Context<Settings>): Promise<FileModel<Detail>> {
  if (role === "other") return readDocument(file, context);
  if (role === "targets") {
    const model = await readDocument(file, context);
    return { ...model, findings: [...model.findings, ...checkTargetList(model)] };
  }
  const parsed = await context.files.parse(file, DIALECT);
  return role === "manifest" ? readManifest(parsed, context) : readOwn(parsed, role, context);
}

async function whyUnchecked(model: FileModel, role: Role, context: Context<Settings>): Promise<string | undefined> {
  const { source, findings } = model;
  if (role !== "other" && hasPlaceholders(model, role === "config")) {
    return "it has placeholders that another program fills in";
  }
  const isLoaded = (await configsOf(context)).some(({ loads }) => loads.has(source.file));
  const isForeign = role === "other" || (!isLoaded && findings.length > 0 && isForVmalert(source.text));
  const resemblance = isForeign ? resembles(source) : undefined;
  return resemblance && (resemblance.obstacle ?? "it is in no form that Prometheus or its operator loads");
}

async function readOwn(
  parsed: Parsed,
  role: "config" | "jobs" | "rules",
  context: Context<Settings>,
): Promise<FileModel<Detail>> {
  if (!parsed.readable) return { ...parsed, components: [] };
  const { source, roots } = parsed;
  const log = new FindingLog(source, parsed.findings);
  const loaders = loadersOf(source.file, role, await configsOf(context));
  const isElsewhere = role === "rules" && !loaders?.length && hasRulerKeys(roots[0]);
  const own = loaders?.find(({ file }) => file === source.file);
  const detail: Detail = {
    loadedBy: isElsewhere ? undefined : loaders?.map(({ file }) => file),
    unknownEntries: own?.includes.flatMap(({ isKnown, written }) => (isKnown ? [] : written)),
  };
  const [first = mapNode([]), second] = roots;
  // Mimir takes a namespace from each document.
  const documents = isElsewhere && child(first, "namespace") ? roots : [first];
  if (second && documents.length === 1) {
    log.error("prometheus/extra-document", second, "Prometheus reads only a file's first document. Merge them.");
  }

  const parts: (Part | undefined)[] = [];
  for (const root of documents) {
    if (role === "rules") parts.push(await readRules(root, log, detail, context));
    else if (role === "config") parts.push(readConfigDocument(root, log, detail));
    else parts.push(readJobs(root, loaders?.map((config) => config.root) ?? [], log, detail));
  }
  if (!parts.every(Boolean)) return { ...parsed, readable: false, findings: log.findings, components: [] };
  const skipped = parts.flatMap((part) => part?.skipped ?? []);
  if (own) checkIncludes(own, context.paths, log);
  else if (isIdle(detail) && skipped.length === 0) {
    const key = code(role === "rules" ? "rule_files" : "scrape_config_files");
    log.warning("prometheus/unloaded-file", 0, `No entry of ${key} matches this file, so it has no effect. Add one.`);
  }
  const components = parts.flatMap((part, index) => {
    const document = documents.length > 1 ? { index, root: documents[index] as Node } : undefined;
    return part?.components.map((component) => ({ ...component, document })) ?? [];
  });
  return { ...parsed, findings: log.findings, components, skipped, inputs: own?.runBy };
}
