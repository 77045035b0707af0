import { type Config, placementsOf, type Target } from "../model/config.ts";
import { RULES, UNWAIVABLE } from "../model/rules.ts";
import { readBounded } from "../snapshot/disk.ts";
import type { Files } from "../snapshot/files.ts";
import { Snapshot } from "../snapshot/snapshot.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { conform } from "../syntax/conform.ts";
import type { Dialect } from "../syntax/dialect.ts";
import { type Finding, FindingLog, isError } from "../syntax/finding.ts";
import { child, entriesOf, keyOf, mapNode, type Node, textOf, toPlain } from "../syntax/node.ts";
import type { Parsed } from "../syntax/parse.ts";
import { object, type ValuesOf } from "../syntax/shape.ts";
import { cached, unique, uniqueBy } from "../util/collections.ts";
import { isLasting, UsageError } from "../util/errors.ts";
import { foldersAbove, resolveInside } from "../util/paths.ts";
import { code, codeList, didYouMean } from "../util/words.ts";
import { readEnvironments } from "./environments.ts";
import { configFields } from "./fields.ts";
import { inOrder } from "./order.ts";
import { loadKind } from "./systems.ts";
import { patterns, readTarget } from "./target.ts";
import { CONFIG_NAMES } from "./workspace.ts";

const YAML: Dialect = { format: "yaml" };

/** A `pipegate.yml` that cannot be used, with everything that is wrong in it. */
export class ConfigError extends UsageError {
  constructor(readonly findings: readonly Finding[]) {
    const lines = findings.map(({ file, line, column, message }) => `${file}:${line}:${column}: ${message}`);
    super(["The configuration is not valid.", ...lines].join("\n"));
  }
}

/**
 * The config of one revision: the file that `typed` names, else the nearest one at or above the working folder.
 * Undefined when there is none. A config without `targets` comes back with none, for detection to fill in.
 */
export async function loadConfig(workspace: Workspace, files: Files, typed?: string): Promise<Config | undefined> {
  const found = await parseConfig(workspace, files, typed);
  return found && readConfig(found.parsed, found.home);
}

/** The same file, however much is wrong in it. */
export async function parseConfig(
  workspace: Workspace,
  files: Files,
  typed?: string,
): Promise<{ parsed: Parsed; home: string } | undefined> {
  const found = nearest(files, workspace.relative(".") ?? ".");
  if (typed === undefined) return found && { parsed: await files.parse(found.file, YAML), home: found.home };
  const file = workspace.relative(typed);
  const home = found?.home ?? ".";
  if (file === undefined) {
    const elsewhere = Snapshot.of([[typed, readBounded(workspace.absolute(typed))]]);
    return { parsed: await elsewhere.parse(typed, YAML), home };
  }
  if (files.has(file)) return { parsed: await files.parse(file, YAML), home };
  throw new UsageError(`The config ${code(file)} does not exist in this revision, or git ignores it.`);
}

/** For a revision that this run cannot ask anyone to mend, so a config that cannot be used counts as none. */
export async function loadEarlierConfig(
  workspace: Workspace,
  files: Files,
  typed?: string,
): Promise<Config | undefined> {
  try {
    return await loadConfig(workspace, files, typed);
  } catch (error) {
    if (isLasting(error)) return undefined;
    throw error;
  }
}

/** The folder that a revision's config governs. It needs no valid config; with none at all, it is the working folder. */
export function homeOf(workspace: Workspace, files: Files, typed?: string): string {
  const start = workspace.relative(".") ?? ".";
  return nearestHome(files, start) ?? (typed === undefined ? start : ".");
}

function nearest(files: Files, start: string): { file: string; home: string } | undefined {
  const home = nearestHome(files, start);
  if (home === undefined) return undefined;
  const present = configsIn(home, files);
  if (present.length > 1) throw new UsageError(`There are two configs, ${codeList(present)}. Keep one.`);
  return { file: present[0] as string, home };
}

function nearestHome(files: Files, start: string): string | undefined {
  // `.github/pipegate.yml` governs the folder above, even when the command starts inside `.github`.
  return [start, ...foldersAbove(start), "."].find(
    (home) => !/(^|\/)\.github$/.test(home) && configsIn(home, files).length > 0,
  );
}

function configsIn(home: string, files: Files): string[] {
  return CONFIG_NAMES.map((name) => resolveInside(home, name) as string).filter((file) => files.has(file));
}

const configs = new WeakMap<Parsed, Map<string, Promise<Config>>>();

/** A file that several revisions share, or that several steps ask for, is read once. */
export function readConfig(parsed: Parsed, home: string): Promise<Config> {
  const byHome = configs.get(parsed) ?? new Map<string, Promise<Config>>();
  configs.set(parsed, byHome);
  return cached(byHome, home, () => configFrom(parsed, home));
}

async function configFrom({ source, roots, findings, readable }: Parsed, home: string): Promise<Config> {
  const log = new FindingLog(source, findings);
  const [written = mapNode([]), second] = roots;
  if (second) log.error("schema/type", second, "The configuration must be a single document.");
  if (readable && roots.length === 0)
    log.error("schema/required", 0, "The file is empty. Remove it, or run pipegate init.");
  const conformed = conform(written, object(configFields), log, { nullField: "absent" });
  await checkRuleIds(child(conformed, "policy", "rules"), log);

  const listed = child(conformed, "targets");
  if (listed && entriesOf(listed).size === 0) log.error("schema/value", listed, "`targets` is empty. Add a target.");
  const targets: Target[] = [];
  for (const [name, node] of entriesOf(listed)) {
    const target = await readTarget(name, node, home, log);
    if (target) targets.push(target);
  }

  const ordered = inDeployOrder(targets, listed, log);
  const environments = readEnvironments(conformed, log);

  if (!conformed || log.findings.some(isError)) {
    // What several environments take from their target is at fault once.
    const distinct = uniqueBy(log.findings, ({ line, column, message }) => [line, column, message].join());
    throw new ConfigError(distinct.sort((a, b) => a.line - b.line));
  }
  const { policy, alerts } = toPlain(conformed) as ValuesOf<typeof configFields>;
  return {
    file: source.file,
    home,
    written,
    targets: ordered,
    environments,
    policy: { ...policy, mask: patterns(policy.mask), unmask: patterns(policy.unmask) },
    alerts: { webhookEnv: alerts["webhook-env"] },
  };
}

/** One order serves every environment. */
function inDeployOrder(targets: readonly Target[], listed: Node | undefined, log: FindingLog): Target[] {
  const waits = targets.map((target) => {
    const { name } = target;
    const after = unique(placementsOf(target).flatMap(({ deploy }) => deploy?.after ?? []));
    return { target, name, after, at: child(listed, name, "deploy", "after") ?? child(listed, name, "environments") };
  });
  return inOrder(waits, "target", [...entriesOf(listed).keys()], log).map(({ target }) => target);
}

async function checkRuleIds(overrides: Node | undefined, log: FindingLog): Promise<void> {
  for (const [rule, severity] of entriesOf(overrides)) {
    const known = Object.keys({ ...RULES, ...(await loadKind(rule.split("/")[0] ?? ""))?.rules });
    if (!known.includes(rule)) {
      log.error("schema/unknown-key", keyOf(severity), `There is no rule ${code(rule)}.${didYouMean(rule, known)}`);
    } else if (UNWAIVABLE.test(rule) && textOf(severity) !== "error") {
      log.error("schema/value", severity, `${code(rule)} stays an error: nothing else can be checked in such a file.`);
    }
  }
}
