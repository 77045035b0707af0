import { type Contracts, type Target, USUAL_KEYS } from "../model/config.ts";
import type { FindingLog } from "../syntax/finding.ts";
import { child, keyOf, type Node, textOf } from "../syntax/node.ts";
import { type Path, PathPattern } from "../syntax/path.ts";
import { object, oneOf, required, type ValuesOf } from "../syntax/shape.ts";
import { escapeGlob, resolveInside } from "../util/paths.ts";
import { isRange } from "../util/semver.ts";
import { code } from "../util/words.ts";
import { TARGET_NAME, targetFields } from "./fields.ts";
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
  const deploy = await deployOf(node, kindName, log, ["targets", name, "deploy"]);
  if (!written || !kind) return undefined;

  function inside(path: string, ...keys: string[]): string {
    const resolved = resolveInside(home, path.replaceAll("\\", "/"));
    if (resolved === undefined) log.error("schema/value", child(node, ...keys), outside(path));
    return resolved ?? path;
  }

  function glob(pattern: string): string {
    const excludes = pattern.startsWith("!") ? "!" : "";
    const resolved = resolveInside(escapeGlob(home), pattern.slice(excludes.length));
    if (resolved === undefined) log.error("schema/value", child(node, "files"), outside(pattern));
    return excludes + resolved;
  }

  const { registry, match, unversioned, paths } = written.contracts;
  return {
    name,
    kindName,
    kind,
    files: written.files.map(glob),
    root: inside(written.root, "root"),
    settings: written,
    footprints: FOOTPRINTS,
    schema: written.schema && inside(written.schema, "schema"),
    keys: [...written.keys, ...USUAL_KEYS],
    unordered: patterns(written.unordered),
    restart: patterns(written.restart),
    contracts: {
      version: rangeOf(written.contracts.version, child(node, "contracts", "version"), log),
      registry: registry.map((file) => inside(file, "contracts", "registry")),
      registryFormats: loadRegistryFormats,
      match,
      unversioned,
      paths: {
        version: paths.version === undefined ? undefined : new PathPattern(paths.version),
        plugins: patterns(paths.plugins),
        features: patterns(paths.features),
      },
    },
    deploy,
  };
}

async function deployOf(target: Node, kindName: string, log: FindingLog, path: Path): Promise<Target["deploy"]> {
  const node = child(target, "deploy");
  if (!node || node.type === "null") return undefined;
  return (await import("./deploy.ts")).readDeploy(node, kindName, log, path);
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
