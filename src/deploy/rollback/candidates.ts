import { componentsOf, fileOf } from "../../model/reading.ts";
import { bytesOf, type Release } from "../../model/release.ts";
import { Rejected } from "../../model/runtime-errors.ts";
import { UsageError } from "../../util/errors.ts";
import { sha256 } from "../../util/hash.ts";
import { code } from "../../util/words.ts";
import { successes } from "../ledger/history.ts";
import { releaseOf } from "../release.ts";
import { type Job, recall } from "../rollout/job.ts";

/** The contents that a rollback without `--to` may return to, best first. */
export async function* earlierReleases({ fleet, standing }: Job): AsyncGenerator<Release> {
  // After a run that failed half-way, the last success is itself the way back.
  const passed = new Set(standing.unsettled.length > 0 ? [] : [standing.live?.start.content.digest]);
  for await (const { start } of successes(standing.records)) {
    const isCandidate = !passed.has(start.content.digest);
    passed.add(start.content.digest).add(start.replaced?.digest);
    if (!isCandidate) continue;
    const release = await recall(fleet, start.content);
    if (!release)
      throw new Rejected(
        `The earlier deployment's commit ${code(start.content.commit)} is not in this clone. Fetch it, or name another with \`--to\`.`,
      );
    yield release;
  }
}

/** The target's files at a commit that was deployed or lies in HEAD's history, so that nothing unreviewed goes live. */
export async function releaseAt(revision: string, { fleet, standing }: Job): Promise<Release> {
  const { target, session } = fleet;
  const { commits, head } = session;
  const abbreviates = (sha: string): boolean =>
    /^[\da-f]{7,}$/i.test(revision) && sha.startsWith(revision.toLowerCase());
  const commit = await commits.find(
    standing.records.find(({ start }) => abbreviates(start.commit))?.start.commit ?? revision,
  );
  if (!commit)
    throw new UsageError(`Unknown revision ${code(revision)}. pipegate history lists the commits that were deployed.`);
  const { value: deployed } = await successes(
    standing.records.filter(({ start }) => start.commit === commit && !start.content.patched),
  ).next();
  const known = deployed && (await recall(fleet, deployed.start.content));
  if (known) return { ...known, commit };
  if (commit !== head && !(await commits.isAncestor(commit, head))) {
    throw new Rejected(
      `${code(revision)} was never deployed, and is not in the history of HEAD. Merge it, and deploy.`,
    );
  }
  const snapshot = await commits.at(commit);
  const config = await session.configOf(snapshot);
  const { files, root } = config?.targets.find(({ name }) => name === target.name) ?? target;
  const release = await releaseOf(target, { commit, files, root }, snapshot);
  if (release.files.size === 0) throw new Rejected(`The target has no files at ${code(revision)}.`);
  return release;
}

/** The deployment whose content is the runtime's own version of a component. */
export async function releaseWithVersion(name: string, version: number, { fleet, standing }: Job): Promise<Release> {
  const versions = await fleet.nodes[0]?.driver.versions?.(name);
  const wanted = versions?.find((candidate) => candidate.version === version);
  if (!wanted)
    throw new Rejected(
      `The runtime has no version ${version} of ${code(name)}; a restart makes it forget. Name a commit instead.`,
    );
  for await (const record of successes(standing.records)) {
    const isRecorded = (await record.ending())?.versions?.[name]?.id === wanted.id;
    const release = isRecorded || wanted.sha256 ? await recall(fleet, record.start.content) : undefined;
    const component = release && componentsOf(release.reading).find((candidate) => candidate.name === name);
    if (component && (wanted.sha256 ? wanted.sha256 === sha256(bytesOf(release, fileOf(component)) ?? "") : isRecorded))
      return release;
  }
  throw new Rejected(
    `Version ${version} of ${code(name)} comes from no deployment in the ledger, so it cannot be checked. Name a commit instead.`,
  );
}
