import type { Component, FileModel } from "../../../model/component.ts";
import { sectionsOf } from "../../../plan/read/sections.ts";
import { conform } from "../../../syntax/conform.ts";
import { FindingLog } from "../../../syntax/finding.ts";
import { child, entriesOf, itemsOf, keyOf, mapNode, type Node, textOf } from "../../../syntax/node.ts";
import type { Parsed } from "../../../syntax/parse.ts";
import { code, codeList, didYouMean } from "../../../util/words.ts";
import { checkConditions, checkDeclared, type FieldTypes } from "./conditions.ts";
import { domainsShape } from "./domains-shape.ts";
import { checkYamlForms, yamlLeniency } from "./loader.ts";
import { checkNulls } from "./nulls.ts";
import { strategiesOf } from "./strategies.ts";
import { checkWorkflow } from "./workflow.ts";

/** Reads `masala_domains.yaml`. */
export function readDomains(parsed: Parsed): FileModel {
  const { source, roots } = parsed;
  const log = new FindingLog(source, parsed.findings);
  const written = roots[0] ?? mapNode([]);
  checkYamlForms(roots, log);
  checkNulls(written, log);
  const loaded = conform(written, domainsShape, log, yamlLeniency(log));
  if (!loaded) return { ...parsed, readable: false, findings: log.findings, components: [] };

  const domains = [...entriesOf(child(loaded, "domains"))];
  for (const [name, domain] of domains) checkDomain(name, domain, log);
  if (roots.length > 0) checkDefaultDomain(loaded, log);
  else
    log.warning("masala/empty-config", 0, "The file is empty, so Masala uses its built-in IT domain. Add `domains`.");

  const components = domains.map(
    ([name, value]): Component => ({
      type: "domain",
      name,
      location: log.location(keyOf(value)),
      value,
      path: ["domains", name],
    }),
  );
  return {
    ...parsed,
    findings: log.findings,
    components: [...components, ...sectionsOf(source, loaded, ["domains"])],
    uses: domains.flatMap(([, domain]) => strategiesOf(domain, source)),
  };
}

function checkDefaultDomain(loaded: Node, log: FindingLog): void {
  const domains = entriesOf(child(loaded, "domains"));
  const setting = child(loaded, "global", "default_domain");
  const name = textOf(setting) ?? "";
  if (domains.has(name)) return;
  const choices =
    domains.size > 0 ? `Set \`global.default_domain\` to ${codeList([...domains.keys()], "or")}` : "Add it";
  log.warning(
    "masala/default-domain",
    setting?.at ?? keyOf(child(loaded, "domains")),
    `The default domain ${code(name)} is not under \`domains\`, so a ticket that falls back on it cannot change status.` +
      (didYouMean(name, domains.keys()) || ` ${choices}.`),
  );
}

function checkDomain(name: string, domain: Node, log: FindingLog): void {
  const fields: FieldTypes = new Map(
    itemsOf(child(domain, "custom_fields")).map((field) => [
      textOf(child(field, "name")) ?? "",
      textOf(child(field, "type")) ?? "",
    ]),
  );
  checkWorkflow(name, child(domain, "workflow"), log);
  for (const rule of itemsOf(child(domain, "workflow", "transition_rules"))) {
    checkConditions(rule, "transition", fields, log);
  }
  checkRanking(child(domain, "ai_strategies", "ranking"), fields, log);
  for (const feature of itemsOf(child(domain, "ai_models", "dispatching", "features"))) {
    checkDeclared(child(feature, "source_field"), fields, log);
  }
}

function checkRanking(ranking: Node | undefined, fields: FieldTypes, log: FindingLog): void {
  const multipliers = child(ranking, "multipliers");
  for (const multiplier of itemsOf(multipliers)) {
    checkConditions(multiplier, "multiplier", fields, log);
    const value = child(multiplier, "value");
    if (!value || (value.at !== undefined && value.at !== value.keyAt)) continue;
    const message = "This multiplier has no `value`, so Masala multiplies by 0. Add one, level with `conditions`.";
    log.error("masala/missing-multiplier", multiplier, message);
  }
  if (itemsOf(multipliers).length > 0 && textOf(child(ranking, "strategy_name")) === "SeasonalPriority") {
    const message = "`SeasonalPriority` ignores multipliers. Remove them, or rank by `WSJF`.";
    log.warning("masala/dead-rule", keyOf(multipliers), message);
  }
}
