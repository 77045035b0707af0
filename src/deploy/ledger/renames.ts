// A target that the config no longer lists has left its files on the nodes. Those who deploy there now answer for them.

import type { Target } from "../../model/config.ts";
import type { Content, Release } from "../../model/release.ts";
import { publishedPath } from "../../model/release.ts";
import { select } from "../../snapshot/glob.ts";
import { unique } from "../../util/collections.ts";
import { relativeTo } from "../../util/paths.ts";
import type { DeployContext } from "../context.ts";
import type { FleetNode } from "../nodes/node.ts";
import type { TargetHistory } from "./history.ts";
import { historyOf, merged, presentStarts, readRecords } from "./history.ts";
import type { Recorded, Start } from "./ledger.ts";

export interface Inheritance {
  /** The targets that are gone, and were deployed to these nodes since this one last was. */
  gone: readonly string[];
  /** Those of them that this target answers for. */
  retired: readonly string[];
  /** What they had there, or may have had. */
  releases: readonly Release[];
  /** Those of them that were deployed with success. */
  live: readonly Release[];
  /** Those of their files that git still has and this target does not: by published path, whose they are. They stay. */
  survivors: ReadonlyMap<string, string>;
  /** A commit of theirs that git no longer gives. Without it nothing says whose heir this target is. */
  lost?: string;
  /** This target is one of them under a new name, and their history is its own. */
  renamed?: { from: string; history: TargetHistory };
}

export const NO_INHERITANCE: Inheritance = { gone: [], retired: [], releases: [], live: [], survivors: new Map() };

interface Heir {
  target: Target;
  history: TargetHistory;
  nodes: readonly FleetNode[];
  recall(content: Content): Promise<Release | undefined>;
}

export async function inheritanceOf(
  { target, history, nodes, recall }: Heir,
  context: DeployContext,
): Promise<Inheritance> {
  const { config, files, ledger, environment } = context;
  const since = history.live?.start.time ?? "";
  const known = new Set(config.targets.map(({ name }) => name));
  const adopted = new Set(history.records.map(({ start }) => `${start.target} ${start.time}`));
  const isCandidate = (start: Start): boolean =>
    !known.has(start.target) &&
    start.time > since &&
    !adopted.has(`${start.target} ${start.time}`) &&
    nodes.some((node) => node.isIn(start));
  const latest = await context.recentRecords();
  // A target that is held or frozen leaves no records, so its last one may lie deep.
  const isEnough = latest.some(({ start }) => start.time <= since);
  const recent = (isEnough ? latest : await ledger.search({ environment, since })).map(({ start }) => start);
  // What a target did under an earlier name is in the history of its later one.
  const wasRenamed = ({ target: name, time }: Start): boolean =>
    recent.some((later) => later.formerly === name && later.time >= time);
  const names = unique(recent.flatMap((start) => (isCandidate(start) && !wasRenamed(start) ? start.target : [])));
  if (names.length === 0) return NO_INHERITANCE;

  const own = new Set(select(files, target.files));
  const published = new Set([...own].map((file) => relativeTo(target.root, file)));
  const deployed = new Set(config.targets.flatMap((other) => (other.deploy ? select(files, other.files) : [])));
  const predecessors = [];
  let lost: string | undefined;
  for (const name of names) {
    const history = await historyOf(await readRecords(ledger, { target: name, environment }));
    const { records, live } = history;
    const contents = presentStarts(history).map(({ content }) => content);
    const recalled = await Promise.all(contents.map(recall));
    lost ??= contents.find((_, index) => !recalled[index])?.commit;
    const releases = recalled.filter((release) => release !== undefined);
    const had = releases.flatMap((release) =>
      release.reading.context.paths.map((file) => ({ file, path: publishedPath(release, file) })),
    );
    const overlaps = had.some(({ file, path }) => own.has(file) || published.has(path));
    const survivors = had.filter(({ file, path }) => files.has(file) && !own.has(file) && !published.has(path));
    // The target that has its files now answers for the dropped ones too, and needs them for its way back.
    if (!overlaps && had.some(({ file }) => deployed.has(file))) continue;
    // With neither a URL nor a place to publish to, nothing but its files tells one target's node from another's.
    if (overlaps || nodes.some((node) => node.hasAddress))
      predecessors.push({ name, records, releases, live: live && recalled[0], survivors, overlaps });
  }

  const [only, second] = predecessors.filter(
    ({ survivors, overlaps }) => survivors.length === 0 && (overlaps || !history.live),
  );
  return {
    gone: names,
    lost,
    retired: predecessors.map(({ name }) => name),
    releases: predecessors.flatMap(({ releases }) => releases),
    live: predecessors.flatMap(({ live }) => live ?? []),
    survivors: new Map(predecessors.flatMap(({ name, survivors }) => survivors.map(({ path }) => [path, name]))),
    renamed:
      only && !second && !ranBeside(history, only.records)
        ? { from: only.name, history: await historyOf(merged(history.records, only.records)) }
        : undefined,
  };
}

/** A target that takes over the files of one that ran beside it has merged with that. It keeps its own history. */
function ranBeside({ live }: TargetHistory, records: readonly Recorded[]): boolean {
  return live !== undefined && !records.some(({ id }) => id === live.id);
}
