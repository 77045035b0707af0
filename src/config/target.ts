import { type Contracts, type Placement, placementsOf, type Target, USUAL_KEYS } from "../model/config.ts";
import type { FindingLog } from "../syntax/finding.ts";
import { child, entriesOf, keyOf, mapNode, type Node, textOf } from "../syntax/node.ts";
import { type Path, PathPattern } from "../syntax/path.ts";
import { object, oneOf, required, type ValuesOf } from "../syntax/shape.ts";
import { escapeGlob, resolveInside } from "../util/paths.ts";
import { isRange } from "../util/semver.ts";
import { code } from "../util/words.ts";
import { contractsShape, TARGET_NAME, targetFields } from "./fields.ts";
import { readSection } from "./read-section.ts";
import { FOOTPRINTS, KIND_NAMES, loadKind, loadRegistryFormats } from "./systems.ts";

type Written = ValuesOf<typeof targetFields>;

/** Reads one target, whose paths start at `home`. Undefined, with findings, when it is not valid. */
export async function readTarget(name: string, node: Node, home: string, log: FindingLog): Promise<Target | undefined> {
  if (!TARGET_NAME.test(name)) {
    log.error("schema/value", keyOf(node), `The name ${code(name)} may have only letters, digits, dots, - and _.`);
  }
  const kindName = textOf(child(node, "kind")) ?? "";
  const kind = await loadKind(kindName);
  const fields = { ...targetFields, kind: required(oneOf(...KIND_NAMES)), ...kind?.settings };
  const written = readSection<Written>(node, object(fields, { open: !kind }), log, ["targets", name]);
  const reader = { kindName, home, log };
  // A `deploy` that its environments complete need not be valid alone.
  const hasOwn = entriesOf(child(node, "environments")).size > 0;
  const environments = hasOwn ? await readPlacements(node, reader, ["targets", name]) : undefined;
  const deploy = hasOwn ? undefined : await deployOf(reader, child(node, "deploy"), ["targets", name, "deploy"]);
  if (!written || !kind) return undefined;

  function glob(pattern: string): string {
    const excludes = pattern.startsWith("!") ? "!" : "";
    const resolved = resolveInside(escapeGlob(home), pattern.slice(excludes.length));
    if (resolved === undefined) log.error("schema/value", child(node, "files"), outside(pattern));
    return excludes + resolved;
  }

  const target: Target = {
    name,
    kindName,
    kind,
    files: written.files.map(glob),
    root: inside(written.root, child(node, "root"), reader),
    settings: written,
    footprints: FOOTPRINTS,
    schema: written.schema && inside(written.schema, child(node, "schema"), reader),
    keys: [...written.keys, ...USUAL_KEYS],
    unordered: patterns(written.unordered),
    restart: patterns(written.restart),
    contracts: contractsOf(written.contracts, child(node, "contracts"), reader),
    validate: written.validate?.command,
    deploy: environments ? [...environments.values()].findLast((placement) => placement.deploy)?.deploy : deploy,
    environments,
  };
  const isUnreachable = ({ contracts: { source }, deploy }: Placement): boolean =>
    source !== undefined && "path" in source && deploy?.urls.length === 0;
  if (placementsOf(target).some(isUnreachable)) {
    const message = "`source.path` is added to each node's URL, so `deploy` needs `urls`.";
    log.error("schema/value", keyOf(child(node, "contracts") ?? node), message);
  }
  return target;
}

interface Reader {
  kindName: string;
  home: string;
  log: FindingLog;
}

async function readPlacements(target: Node, reader: Reader, path: Path): Promise<Map<string, Placement>> {
  const placements = new Map<string, Placement>();
  for (const [name, entry] of entriesOf(child(target, "environments"))) {
    const section = (key: string): [Node | undefined, Path] => [
      overlaid(child(target, key), child(entry, key)),
      child(entry, key) ? [...path, "environments", name, key] : [...path, key],
    ];
    const [contracts = mapNode([]), contractsPath] = section("contracts");
    const written = readSection<Written["contracts"]>(contracts, contractsShape, reader.log, contractsPath);
    const deploy = await deployOf(reader, ...section("deploy"));
    if (written) placements.set(name, { contracts: contractsOf(written, contracts, reader), deploy });
  }
  return placements;
}

/** The environment's keys replace the target's, one by one. */
function overlaid(shared: Node | undefined, own: Node | undefined): Node | undefined {
  if (own?.type !== "map") return shared?.type === "null" ? undefined : shared;
  return { ...own, entries: new Map([...entriesOf(shared), ...own.entries]) };
}

async function deployOf({ kindName, log }: Reader, node: Node | undefined, path: Path): Promise<Target["deploy"]> {
  if (!node || node.type === "null") return undefined;
  return (await import("./deploy.ts")).readDeploy(node, kindName, log, path);
}

function contractsOf(written: Written["contracts"], node: Node | undefined, reader: Reader): Contracts {
  const { version, registry, source, match, unversioned, paths } = written;
  return {
    version: rangeOf(version, child(node, "version"), reader.log),
    registry: registry.map((file) => inside(file, child(node, "registry"), reader)),
    source: source && sourceOf(source, child(node, "source"), reader.log),
    registryFormats: loadRegistryFormats,
    match,
    unversioned,
    paths: {
      version: paths.version === undefined ? undefined : new PathPattern(paths.version),
      plugins: patterns(paths.plugins),
      features: patterns(paths.features),
    },
  };
}

function sourceOf(
  { command, path }: NonNullable<Written["contracts"]["source"]>,
  node: Node | undefined,
  log: FindingLog,
): Contracts["source"] {
  if ((command === undefined) === (path === undefined))
    log.error("schema/value", keyOf(node), "`source` needs either a `command` or a `path`.");
  return command ? { command } : { path: path ?? "" };
}

function inside(path: string, node: Node | undefined, { home, log }: Reader): string {
  const resolved = resolveInside(home, path.replaceAll("\\", "/"));
  if (resolved === undefined) log.error("schema/value", node, outside(path));
  return resolved ?? path;
}

export function patterns(texts: readonly string[]): PathPattern[] {
  return texts.map((text) => new PathPattern(text));
}

function outside(path: string): string {
  return `${code(path)} lies outside the repository. Write a relative path inside it.`;
}

function rangeOf(
  written: Written["contracts"]["version"],
  node: Node | undefined,
  log: FindingLog,
): Contracts["version"] {
  if (written === undefined) return undefined;
  const bounds =
    typeof written === "string" ? [written] : [written.min && `>=${written.min}`, written.max && `<=${written.max}`];
  const range = bounds.filter(Boolean).join(" ");
  if (!isRange(range)) log.error("schema/value", node, `${code(range)} is no range of versions. Write, say, "2.x".`);
  return range;
}
