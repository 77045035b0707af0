import type { Component, FileModel } from "../../../model/component.ts";
import type { Kind } from "../../../model/kind.ts";
import { readDocument, splitEach } from "../../../plan/read/document.ts";
import { sectionsOf } from "../../../plan/read/sections.ts";
import { conform } from "../../../syntax/conform.ts";
import { FindingLog } from "../../../syntax/finding.ts";
import type { Node } from "../../../syntax/node.ts";
import type { Parsed } from "../../../syntax/parse.ts";
import { assess } from "./assess.ts";
import { detect, resembles } from "./detect.ts";
import { readDomains } from "./domains.ts";
import { JSON_DIALECT, jsonLeniency, YAML_DIALECT } from "./loader.ts";
import { roleOf } from "./roles.ts";
import { RULES } from "./rules.ts";
import { settingsShape } from "./settings-shape.ts";
import { canonicalId } from "./strategies.ts";

export const kind: Kind = {
  rules: RULES,
  checks: ["schema", "plugins"],
  effect: "reload",
  secrets: ["**.outbound.*.url"],
  canonicalId,
  assess,
  detect,
  resembles,

  async read(file, context) {
    const role = roleOf(file);
    if (role === "other") return readDocument(file, context);
    if (role === "gerda") return readDocument(file, context, { split: intoSections });
    const parsed = await context.files.parse(file, role === "settings" ? JSON_DIALECT : YAML_DIALECT);
    if (!parsed.readable) return { ...parsed, components: [] };
    return role === "settings" ? readSettings(parsed) : readDomains(parsed);
  },
};

function readSettings(parsed: Parsed): FileModel {
  const log = new FindingLog(parsed.source, parsed.findings);
  const loaded = parsed.roots[0] && conform(parsed.roots[0], settingsShape, log, jsonLeniency(log));
  const components = sectionsOf(parsed.source, loaded);
  return { ...parsed, readable: loaded !== undefined, findings: log.findings, components };
}

function intoSections(roots: readonly Node[], { source }: FindingLog): Component<never>[] | undefined {
  return splitEach(roots, (root) => (root.type === "map" ? sectionsOf(source, root) : undefined));
}
