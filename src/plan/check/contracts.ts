import type { FileModel, Use } from "../../model/component.ts";
import type { Contracts, Target } from "../../model/config.ts";
import type { Registry } from "../../model/registry.ts";
import { type Finding, findingAt } from "../../syntax/finding.ts";
import { keyOf, type Node, textOf } from "../../syntax/node.ts";
import { PathPattern } from "../../syntax/path.ts";
import { isInRange, isNewerThan, versionOf } from "../../util/semver.ts";
import { code, codeList, didYouMean } from "../../util/words.ts";

const AT_THE_ROOT = new PathPattern("version");

export function checkConfigVersion({ source, roots }: FileModel, range: string, pattern = AT_THE_ROOT): Finding[] {
  if (!roots) return [];
  const places: VersionPlace[] = roots.length > 0 ? roots.flatMap((root) => versionsIn(root, pattern)) : [{}];
  return places.flatMap(({ holder, node }) => {
    const problem = versionProblem(textOf(node), range, pattern);
    const at = node?.at ?? keyOf(node ?? holder);
    return problem ? [findingAt({ source, at }, "error", "contract/config-version", problem)] : [];
  });
}

/** A version, or what should hold one. */
interface VersionPlace {
  holder?: Node;
  node?: Node;
}

/** Under `pipelines.*.version` each pipeline needs a version: one that has it does not vouch for the others. */
function versionsIn(root: Node, pattern: PathPattern): VersionPlace[] {
  const [, each = ".", inside = pattern.text] = /^(.*(?<!\*)\*\]?)\.([^*]+)$/.exec(pattern.text) ?? [];
  const [holders, field] = [new PathPattern(each).select(root), new PathPattern(inside)];
  if (holders.length === 0) return [{ holder: root }];
  return holders.flatMap(({ node: holder }): VersionPlace[] => {
    const matches = field.select(holder);
    return matches.length > 0 ? matches : [{ holder }];
  });
}

function versionProblem(text: string | undefined, range: string, pattern: PathPattern): string | undefined {
  if (!text) return `The config version is missing. Set ${code(pattern.text)} to one within ${code(range)}.`;
  const version = versionOf(text);
  if (!version) return `The config version ${code(text)} is no version number. The runtime supports ${code(range)}.`;
  if (isInRange(version, range)) return undefined;
  return isNewerThan(version, range)
    ? `The config version ${code(text)} is newer than the runtime supports, ${code(range)}. Upgrade the runtime first.`
    : `The config version ${code(text)} is older than the runtime supports, ${code(range)}. Migrate the file.`;
}

/** Holds each use against what the runtime offers. */
export function checkUses(uses: readonly Use[], registry: Registry, contracts: Contracts): Finding[] {
  return uses.flatMap((use) => {
    const { sort, role, id, location, version, type } = use;
    const subject = `The ${role ?? sort} ${code(id)}`;
    const offer = registry.find(use);
    if (!offer) {
      const message = `${subject} is not in the runtime's registry.${adviceOn(use, registry)}`;
      return [findingAt(location, "error", `contract/${sort}-missing`, message)];
    }
    const findings: Finding[] = [];
    const mismatch = version && versionMismatch(version.text, offer.versions ?? [], contracts);
    if (mismatch) {
      const message = `${subject} is wanted at version ${code(version.text)}, but ${mismatch}`;
      findings.push(findingAt(version.location, "error", `contract/${sort}-version`, message));
    }
    if (type && offer.type && type.text !== offer.type) {
      const message = `${subject} is declared as ${code(type.text)}, but the runtime's is ${code(offer.type)}.`;
      findings.push(findingAt(type.location, "error", `contract/${sort}-type`, message));
    }
    return findings;
  });
}

function adviceOn({ sort, role, id }: Use, registry: Registry): string {
  const others = registry.sections.flatMap((section) =>
    section.role && registry.find({ sort, role: section.role, id }) ? section.role : [],
  );
  if (others.length > 0) return ` It is listed only as ${codeList(others)}.`;
  const ids = registry.sectionsFor({ sort, role }).flatMap(({ offers }) => offers.map((offer) => offer.id));
  return didYouMean(id, ids) || " Install it and list it there, or stop using it.";
}

/** Without a registry nothing is certain, since installations add plugins of their own. */
export function checkAgainstStock(uses: readonly Use[], { kind }: Target): Finding[] {
  const canonical = kind.canonicalId ?? String;
  return uses.flatMap(({ sort, id, location, stock }) => {
    if (!stock || stock.some((shipped) => canonical(shipped) === canonical(id))) return [];
    const advice = didYouMean(id, stock) || " If yours has it, list it in a registry.";
    return [
      findingAt(location, "warning", `contract/${sort}-missing`, `The runtime ships no ${sort} ${code(id)}.${advice}`),
    ];
  });
}

/** Any of the offered versions may meet the wanted one. */
function versionMismatch(
  wanted: string,
  offered: readonly string[],
  { match, unversioned }: Contracts,
): string | undefined {
  if (offered.length === 0) {
    return unversioned === "allow"
      ? undefined
      : "the registry gives it none. Add one there, or set `unversioned: allow`.";
  }
  const obstacles = offered.map((version) => obstacleTo(wanted, version, match));
  if (obstacles.includes(undefined)) return undefined;
  const why = offered.length > 1 ? `none of which meets it under ${code(`match: ${match}`)}` : obstacles[0];
  return `the runtime has ${codeList(offered)}, ${why}.`;
}

function obstacleTo(wanted: string, offered: string, match: Contracts["match"]): string | undefined {
  if (wanted === offered) return undefined;
  if (match === "exact") return "and the two must match exactly";
  const [need, have] = [versionOf(wanted), versionOf(offered)];
  if (!need || !have) return "and the two cannot be compared as version numbers";
  if (have.compare(need) < 0) return "which is older. Upgrade the runtime first";
  return match === "compatible" && have.major !== need.major ? "which is another major version" : undefined;
}
