// Rules and configs that Kubernetes manifests carry.

import type { FileModel } from "../../../model/component.ts";
import type { Context } from "../../../model/kind.ts";
import { readManifest as readResources } from "../../../plan/read/manifest.ts";
import type { Embedded, Resource } from "../../../syntax/embedded.ts";
import type { FindingLog } from "../../../syntax/finding.ts";
import { child, entriesOf, isScalar, itemsOf, keyOf, type Node } from "../../../syntax/node.ts";
import type { Parsed } from "../../../syntax/parse.ts";
import { code } from "../../../util/words.ts";
import { duplicates } from "./checks.ts";
import type { Settings } from "./layout.ts";
import { type Detail, JOB } from "./links.ts";
import type { Part } from "./part.ts";
import { readConfigDocument } from "./read-config.ts";
import { readRules } from "./read-rules.ts";
import { EMBEDDING, isConfigText } from "./recognise.ts";

export function readManifest(parsed: Parsed, context: Context<Settings>): Promise<FileModel<Detail>> {
  return readResources(parsed, EMBEDDING, async (document, log, resource) => {
    const [root] = document.roots;
    if (!root) return withoutSpec(document, resource, log);
    if (!document.isText) checkTypes(root, log);
    if (!document.isText || !isConfigText(document.path.at(-1) ?? "", document.source.text))
      return readRules(root, log, { isEmbedded: true }, context);
    const part = readConfigDocument(root, log, {});
    const jobs = part?.components.filter(({ type }) => type === JOB) ?? [];
    for (const finding of duplicates("job", jobs)) log.findings.push(finding);
    return part;
  });
}

/** A patch may have no `spec`, but then it has nothing in its place. */
function withoutSpec({ isText }: Embedded, { root }: Resource, log: FindingLog): Part {
  for (const [key, value] of isText ? [] : entriesOf(root)) {
    if (/^(apiVersion|kind|metadata|spec|status|\$patch)$/.test(key)) continue;
    log.error(
      "schema/unknown-key",
      keyOf(value),
      `A PrometheusRule has no key ${code(key)}. Its groups go under \`spec\`.`,
    );
  }
  return { components: [] };
}

/** Prometheus takes `2` or `true` for text, whereas the API server refuses them. */
function checkTypes(spec: Node, log: FindingLog): void {
  const groups = itemsOf(child(spec, "groups"));
  for (const holder of [...groups, ...groups.flatMap((group) => itemsOf(child(group, "rules")))]) {
    const own = [...entriesOf(holder)].filter(
      ([key, { type }]) => key !== "limit" && !(key === "expr" && type === "integer"),
    );
    for (const [key, value] of [
      ...own,
      ...entriesOf(child(holder, "labels")),
      ...entriesOf(child(holder, "annotations")),
    ]) {
      // Kubernetes has no numbers in base 60.
      if (!isScalar(value) || value.type === "string" || value.type === "null" || value.text.includes(":")) continue;
      log.error(
        "schema/type",
        value,
        `${code(key)} must be text in a PrometheusRule. Put ${code(value.text)} in quotes.`,
      );
    }
  }
}
