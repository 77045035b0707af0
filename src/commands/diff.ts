import fs from "node:fs";
import path from "node:path";
import { DEFAULT_POLICY, type Policy, type Target } from "../config/config.ts";
import { detectInstances, targetOf } from "../config/detect.ts";
import { chooseTargets, resolveConfig, type Selection } from "../config/resolve.ts";
import { planRevisions } from "../plan/plan.ts";
import type { Plan } from "../plan/result.ts";
import { folderSnapshot, readBounded } from "../snapshot/disk.ts";
import { select } from "../snapshot/glob.ts";
import { Snapshot } from "../snapshot/snapshot.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { formatOf } from "../syntax/dialect.ts";
import { isError } from "../syntax/finding.ts";
import { unique } from "../util/collections.ts";
import { UsageError } from "../util/errors.ts";
import { escapeGlob } from "../util/paths.ts";
import { code } from "../util/words.ts";

export interface DiffOptions extends Selection {
  before: string;
  after: string;
}

/** Compares two files or two folders. With a target, they are read as its files; otherwise their kind is detected. */
export async function diff(workspace: Workspace, options: DiffOptions): Promise<Plan> {
  const [base, head] = await snapshotsOf(workspace, options);
  const paths = unique([...base.paths, ...head.paths]);
  const { targets, policy } =
    options.targets?.length || options.config
      ? await configured(workspace, options)
      : await detected(base, head, paths);
  const pairs = targets.map((target) => ({ before: target, after: target, reconfigured: true }));
  const result = await planRevisions({ base, head, changed: new Set(paths), pairs, isChosen: () => true, policy });
  // A diff does not judge the files. It fails only when it could not read one, and so cannot say what differs.
  const findings = result.findings.filter(({ rule }) => /^(file|syntax|limit)\//.test(rule));
  const checks = result.checks.filter(({ name }) => name === "syntax");
  const ok = !findings.some(isError);
  return { ...result, command: "diff", ok, checks, findings, base: options.before, head: options.after };
}

async function snapshotsOf(workspace: Workspace, { before, after }: DiffOptions): Promise<[Snapshot, Snapshot]> {
  const [one, other] = [before, after].map((typed) => {
    const absolute = workspace.absolute(typed);
    const stat = fs.statSync(absolute, { throwIfNoEntry: false });
    if (!stat) throw new UsageError(`${code(typed)} does not exist.`);
    return { absolute, isFolder: stat.isDirectory() };
  }) as [Side, Side];
  if (one.isFolder !== other.isFolder)
    throw new UsageError("One is a file and the other a folder. Compare two of a kind.");
  if (one.isFolder) return Promise.all([folderSnapshot(one.absolute), folderSnapshot(other.absolute)]);
  // Both go by one name, so that neither is a rename of the other. A name that tells the format is the better one.
  const names = [other, one].map(({ absolute }) => path.basename(absolute));
  const name = names.find((candidate) => formatOf(candidate)) ?? (names[0] as string);
  const single = ({ absolute }: Side): Snapshot => Snapshot.of([[name, readBounded(absolute)]]);
  return [single(one), single(other)];
}

interface Side {
  absolute: string;
  isFolder: boolean;
}

interface Setup {
  targets: readonly Target[];
  policy: Policy;
}

async function detected(base: Snapshot, head: Snapshot, paths: readonly string[]): Promise<Setup> {
  const instances = await detectInstances([head, base]);
  const claimed = new Set(instances.flatMap(({ files }) => [...select(base, files), ...select(head, files)]));
  const rest = paths.filter((file) => !claimed.has(file)).map(escapeGlob);
  const generic = rest.length > 0 ? [{ name: "generic", kind: "generic", files: rest, root: "." }] : [];
  return { targets: await Promise.all([...instances, ...generic].map(targetOf)), policy: DEFAULT_POLICY };
}

/** The target lends its kind and its way of comparing. Its schema and registry lie in the repository, not on the two sides. */
async function configured(workspace: Workspace, selection: Selection): Promise<Setup> {
  const files = await workspace.workingTree();
  const config = await resolveConfig(workspace, [files], selection);
  const [target, second] = chooseTargets(config, selection, [files]);
  if (!target || second) throw new UsageError("Two files are compared as one target's. Name it with --target.");
  const contracts = { ...target.contracts, registry: [] };
  return {
    targets: [{ ...target, files: ["**"], root: ".", schema: undefined, contracts, deploy: undefined }],
    policy: config.policy,
  };
}
