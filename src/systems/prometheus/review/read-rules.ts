import type { Component } from "../../../model/component.ts";
import type { Context } from "../../../model/kind.ts";
import { sectionsOf } from "../../../plan/read/sections.ts";
import { conform } from "../../../syntax/conform.ts";
import { type FindingLog, isError } from "../../../syntax/finding.ts";
import { child, itemsOf, type Node, textOf } from "../../../syntax/node.ts";
import { unique } from "../../../util/collections.ts";
import { once } from "../../../util/once.ts";
import { code } from "../../../util/words.ts";
import { duplicates } from "./checks.ts";
import { containersIn, placesOf } from "./compose.ts";
import { groupsShape, rulerShape } from "./groups-shape.ts";
import { configsOf, type Settings } from "./layout.ts";
import { type Detail, GROUP, isIdle, linkOf, rulesIn } from "./links.ts";
import { LENIENCY } from "./loader.ts";
import { membersOf, type Part } from "./part.ts";
import { hasVmalertFileBeside } from "./recognise.ts";

const GROUPS = { type: GROUP, list: "groups", key: "name" };

const loadQueries = once(() => import("./queries.ts"));

/** A document of rule groups. Unless Prometheus surely loads it, it may be for Mimir, Thanos, Loki or vmalert. */
export async function readRules(
  written: Node,
  log: FindingLog,
  detail: Detail,
  context: Context<Settings>,
): Promise<Part | undefined> {
  const isSure = (context.runtime === "prometheus" && !detail.isEmbedded) || Boolean(detail.loadedBy?.length);
  const loaded = conform(written, isSure ? groupsShape : rulerShape, log, LENIENCY);
  if (!loaded) return undefined;
  const groups = membersOf(loaded, GROUPS, log, detail);
  const sections = sectionsOf(log.source, loaded, ["groups"]);
  for (const finding of duplicates("group of this file", groups)) log.findings.push(finding);
  const rules = groups.flatMap(rulesIn);
  if (rules.length === 0) return { components: [...groups, ...sections] };

  const { readQueries, markMeanings, areForLoki } = await loadQueries();
  const jobs = (await configsOf(context)).flatMap(({ root }) => itemsOf(child(root, "scrape_configs")));
  const jobNames = jobs.flatMap((job) => textOf(child(job, "job_name")) ?? []);
  const queries = groups.map((group) => readQueries(rulesIn(group), log.source, jobNames));
  const findings = queries.flatMap((found) => found.findings);
  const faults = isSure ? [] : findings.filter(isError);
  const language =
    faults.length > 0 && (areForLoki(rules, faults) ? "LogQL" : await languageByNeighbours(log.source.file, context));
  if (language) {
    const reason = `the expressions of ${code(log.source.file)} are ${language}`;
    // That no config of Prometheus loads them says nothing.
    return {
      components: [...membersOf(loaded, GROUPS, log, {}), ...sections],
      skipped: [{ name: "prometheus", reason }],
    };
  }

  for (const finding of findings) log.findings.push(finding);
  if (context.compares) markMeanings(rules);
  const linked = groups.map(
    (group, index): Component<Detail> =>
      isIdle(detail) ? group : { ...group, needs: queries[index]?.needs, provides: unique(rulesIn(group).map(linkOf)) },
  );
  return { components: [...linked, ...sections] };
}

async function languageByNeighbours(file: string, { files }: Context<Settings>): Promise<string | undefined> {
  const mounting = (await containersIn(files)).filter((container) => placesOf(container, file).length > 0);
  const images = mounting.map(({ image }) => image).join(" ");
  if (/\/loki\b/.test(images)) return "LogQL";
  const isPlaced = /vmalert/.test(images) || /(^|\/)(vmalert|victoria-?metrics)\//i.test(file);
  return isPlaced || (await hasVmalertFileBeside(files, file)) ? "MetricsQL" : undefined;
}
