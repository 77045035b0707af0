import { componentsOf, fileOf } from "../../model/reading.ts";
import { bytesOf, type Release } from "../../model/release.ts";
import { Rejected } from "../../model/runtime-errors.ts";
import { unique } from "../../util/collections.ts";
import { UsageError } from "../../util/errors.ts";
import { sha256 } from "../../util/hash.ts";
import { code } from "../../util/words.ts";
import type { Fleet } from "../fleet.ts";
import { successes } from "../ledger/ledger.ts";
import { releaseOf, sourceOf } from "../release.ts";

/** The contents that a rollback without `--to` may return to, best first. */
export async function* earlierReleases(fleet: Fleet): AsyncGenerator<Release> {
  // After a run that failed half-way, the last success is itself the way back.
  const passed = new Set(fleet.history.unsettled.length > 0 ? [] : [fleet.history.live?.start.content.digest]);
  for await (const { start } of successes(fleet.history.records)) {
    const isCandidate = !passed.has(start.content.digest);
    passed.add(start.content.digest).add(start.replaced?.digest);
    if (!isCandidate) continue;
    const release = await fleet.recall(start.content);
    if (!release)
      throw new Rejected(
        `The earlier deployment's commit ${code(start.content.commit)} is not in this clone. Fetch it, or name another with \`--to\`.`,
      );
    yield release;
  }
}

/** The target's files at a commit that was deployed or lies in HEAD's history, so that nothing unreviewed goes live. */
export async function releaseAt(revision: string, fleet: Fleet): Promise<Release> {
  const { target, context } = fleet;
  const { commits, head } = context;
  const abbreviates = (sha: string): boolean =>
    /^[\da-f]{7,}$/i.test(revision) && sha.startsWith(revision.toLowerCase());
  const commit = await commits.find(
    fleet.history.records.find(({ start }) => abbreviates(start.commit))?.start.commit ?? revision,
  );
  if (!commit)
    throw new UsageError(`Unknown revision ${code(revision)}. pipegate history lists the commits that were deployed.`);
  const { value: deployed } = await successes(
    fleet.history.records.filter(({ start }) => start.commit === commit && !start.content.patched),
  ).next();
  const known = deployed && (await fleet.recall(deployed.start.content));
  if (known) return { ...known, commit };
  if (commit !== head && !(await commits.isAncestor(commit, head))) {
    throw new Rejected(
      `${code(revision)} was never deployed, and is not in the history of HEAD. Merge it, and deploy.`,
    );
  }
  const snapshot = await commits.at(commit);
  const config = await context.configOf(snapshot);
  const names = [target.name, ...fleet.history.records.map(({ start }) => start.target)];
  const [asItWas = target] = unique(names).flatMap(
    (name) => config?.targets.find((other) => other.name === name) ?? [],
  );
  const release = await releaseOf(target, sourceOf(asItWas, commit), snapshot);
  if (release.files.size === 0) throw new Rejected(`The target has no files at ${code(revision)}.`);
  return release;
}

/** The deployment whose content is the runtime's own version of a component. */
export async function releaseWithVersion(name: string, version: number, fleet: Fleet): Promise<Release> {
  const versions = await fleet.nodes[0]?.driver.versions?.(name);
  const wanted = versions?.find((candidate) => candidate.version === version);
  if (!wanted)
    throw new Rejected(
      `The runtime has no version ${version} of ${code(name)}; a restart makes it forget. Name a commit instead.`,
    );
  for await (const record of successes(fleet.history.records)) {
    fleet.signal?.throwIfAborted();
    const isRecorded = (await record.ending())?.versions?.[name]?.id === wanted.id;
    const release = isRecorded || wanted.sha256 ? await fleet.recall(record.start.content) : undefined;
    const component = release && componentsOf(release.reading).find((candidate) => candidate.name === name);
    if (component && (wanted.sha256 ? wanted.sha256 === sha256(bytesOf(release, fileOf(component)) ?? "") : isRecorded))
      return release;
  }
  throw new Rejected(
    `Version ${version} of ${code(name)} comes from no deployment in the ledger, so it cannot be checked. Name a commit instead.`,
  );
}
