import type { FileModel, Use } from "../../model/component.ts";
import type { Contracts } from "../../model/config.ts";
import { type Finding, FindingLog } from "../../syntax/finding.ts";
import { child, isScalar, keyOf, type Node, textOf } from "../../syntax/node.ts";
import type { PathPattern } from "../../syntax/path.ts";
import { versionOf } from "../../util/semver.ts";
import { code } from "../../util/words.ts";

export interface Uses {
  uses: Use[];
  /** A warning for each entry under `contracts.paths` that does not say what it uses. */
  nameless: Finding[];
  /** Those of `contracts.paths` that name something in the file. */
  matched: Set<PathPattern>;
}

/** The plugins or features that a file relies on: those its kind knows of, and those under `contracts.paths`. */
export function usesOf({ source, roots = [], uses = [] }: FileModel, sort: Use["sort"], { paths }: Contracts): Uses {
  const found = uses.filter((use) => use.sort === sort);
  const log = new FindingLog(source);
  const written = (node: Node | undefined): Use["version"] => {
    const text = textOf(node);
    return text ? { text, location: log.location(node) } : undefined;
  };

  /** `key` is that of an entry in a map of plugins, which names the plugin unless the entry does. */
  function collect(node: Node, key?: Use["version"]): void {
    if (node.type === "list") {
      for (const item of node.items) collect(item);
    } else if (!isScalar(node)) {
      const field = (...names: string[]) => names.map((name) => written(child(node, name))).find(Boolean);
      const id = field("id", "name") ?? key;
      const [version, type] = [field("contractVersion", "version"), field("contractType")];
      if (id) found.push({ sort, id: id.text, location: id.location, version, type });
      else log.warning(`contract/${sort}-missing`, node, namelessMessage(sort));
    } else if (node.value !== false) {
      // `csv: 1.2`, `csv: true` and `csv:` are named by their key, and `reader: csv` by its value.
      const version = versionOf(node.text) && written(node);
      const isKeyed = key && (version || node.value === null || node.value === true);
      const id = isKeyed ? key : written(node);
      if (id) found.push({ sort, id: id.text, location: id.location, version: isKeyed ? version : undefined });
    }
  }

  const matched = new Set<PathPattern>();
  for (const pattern of paths[`${sort}s`]) {
    for (const { node, path } of roots.flatMap((root) => pattern.select(root))) {
      matched.add(pattern);
      const step = path.at(-1);
      const isEntry = typeof step === "string" && pattern.text.endsWith("*");
      collect(node, isEntry ? { text: step, location: log.location(keyOf(node)) } : undefined);
    }
  }
  return { uses: found, nameless: log.findings, matched };
}

function namelessMessage(sort: Use["sort"]): string {
  const setting = code(`contracts.paths.${sort}s`);
  return `This entry has no \`id\` or \`name\`, so its ${sort} is not checked. Point ${setting} at the field that names it.`;
}
