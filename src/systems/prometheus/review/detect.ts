// Every YAML file is a candidate, so a file is parsed only when its text already looks the part.

import type { Detection, Instance } from "../../../model/kind.ts";
import type { Files } from "../../../snapshot/files.ts";
import { child, entriesOf, itemsOf, type Node, textOf } from "../../../syntax/node.ts";
import { groupBy } from "../../../util/collections.ts";
import { escapeGlob, folderOf, foldersAbove, isWithin } from "../../../util/paths.ts";
import { CONFIG_FIELDS } from "./config-shape.ts";
import { includesOf } from "./includes.ts";
import { filesMatching, hasConfigName } from "./layout.ts";
import { DIALECT } from "./loader.ts";

const CONFIG_KEY = /^["']?(scrape_configs|scrape_config_files|rule_files|remote_write|remote_read|alerting)["']?:/m;
const GROUPS_KEY = /^["']?groups["']?:/m;
const CONTENT = /^(?![ \t]*(#|---|\r?$))/m;
/** Templates, and Promtail and vmagent, which borrow `scrape_configs`. */
const FOREIGN = /^[^#\n]*(\{\{|\{%|%\{|<%|\b(pipeline_stages|__path__)["']?:)/m;
const FOREIGN_ROOT = /^(tests|clients|positions|server):/m;

export async function detect({ files, candidates, sniff }: Detection): Promise<Instance[]> {
  const [suspects, ruleFiles] = [new Set(candidates.filter(hasConfigName)), [] as string[]];
  await Promise.all(
    candidates.map(async (path) => {
      const text = (await sniff(path)) ?? "";
      if (CONFIG_KEY.test(text)) suspects.add(path);
      else if (GROUPS_KEY.test(text) && (await isRuleFile(files, path))) ruleFiles.push(path);
    }),
  );
  // The config of a changed file need not have changed itself. It usually lies beside that file or above it.
  const near = new Set([...suspects, ...ruleFiles].flatMap((path) => (hasConfigName(path) ? [] : foldersUp(path))));
  for (const path of candidates) if (near.has(folderOf(path))) suspects.add(path);

  const found = (await Promise.all([...suspects].map((path) => instanceAt(files, path)))).flat();
  const loaded = new Set(found.flatMap(({ loads }) => loads));
  const loose = ruleFiles.filter((path) => !loaded.has(path)).sort();
  return [
    ...found
      .filter(({ config }) => !loaded.has(config))
      .map(({ config, loads }) => instance(config, [config, ...loads])),
    ...Array.from(groupBy(loose, folderOf), ([folder, paths]) => instance(folder, paths)),
  ];
}

function foldersUp(path: string): string[] {
  return [...foldersAbove(path), "."];
}

function instance(anchor: string, paths: readonly string[]): Instance {
  const root = foldersUp(paths[0] ?? "").find((folder) => paths.every((path) => isWithin(folder, path))) ?? ".";
  return { anchor, files: paths.map(escapeGlob), root };
}

async function instanceAt(files: Files, config: string): Promise<{ config: string; loads: string[] }[]> {
  const { source, problem } = await files.text(config);
  const isNamed = hasConfigName(config);
  if (isNamed && !problem && !CONTENT.test(source.text)) return [{ config, loads: [] }];
  const looksRight =
    CONFIG_KEY.test(source.text) || (isNamed && /^global:|"(global|scrape_configs)"/m.test(source.text));
  // Rules that were pasted into a config have templates of their own.
  const [beforeRules = ""] = source.text.split(GROUPS_KEY);
  const isSure = isNamed && /^scrape_configs:/m.test(source.text);
  if (!looksRight || FOREIGN.test(beforeRules) || (!isSure && FOREIGN_ROOT.test(source.text))) return [];
  const [root] = (await files.parse(config, DIALECT)).roots;
  const keys = [...entriesOf(root).keys()];
  const known = keys.filter((key) => Object.hasOwn(CONFIG_FIELDS, key));
  // Other programs have an `alerting` or a `remote_write` too, so without the name it takes jobs or rules.
  const isConfig = isNamed
    ? isSure || !root || known.length * 2 >= keys.length
    : known.length === keys.length && known.some((key) => /^(scrape_config|rule_files)/.test(key));
  if (!isConfig) return [];
  const loads = includesOf(config, root, { root: "." }).flatMap((include) => filesMatching(files, include));
  return [{ config, loads: loads.filter((path) => path !== config) }];
}

async function isRuleFile(files: Files, path: string): Promise<boolean> {
  const [root, second] = (await files.parse(path, DIALECT)).roots;
  const groups = itemsOf(child(root, "groups"));
  // vmalert and Loki extend the format, and Ansible and Helm fill it in.
  const isPlain = groups.every((group) =>
    [...entriesOf(group)].every(
      ([key, value]) => /^(name|interval|query_offset|limit|labels|rules)$/.test(key) && !isPlaceholder(value),
    ),
  );
  const rules = groups.flatMap((group) => itemsOf(child(group, "rules")));
  const hasRule = rules.some((rule) => child(rule, "expr") && (child(rule, "alert") || child(rule, "record")));
  const isFilled = rules.every((rule) => !isPlaceholder(child(rule, "for")));
  return !second && entriesOf(root).size === 1 && isPlain && hasRule && isFilled;
}

function isPlaceholder(node: Node | undefined): boolean {
  return /[{}]/.test(textOf(node) ?? "");
}
