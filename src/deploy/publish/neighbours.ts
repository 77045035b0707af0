// Targets that share a folder or a node, and so may hand files to each other.

import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Deploy, Target } from "../../model/config.ts";
import type { Release } from "../../model/release.ts";
import { select } from "../../snapshot/glob.ts";
import { relativeTo } from "../../util/paths.ts";
import type { DeployContext } from "../context.ts";
import type { Fleet } from "../fleet.ts";
import { historyOf, undoneUnproven } from "../ledger/history.ts";
import { labelOf, splitUrls } from "../nodes/endpoint.ts";

export interface Claim {
  target: string;
  /** As git has it. Absent when the target is no longer in the config. */
  bytes?: Buffer;
}

export interface Neighbour {
  target: Target;
  /** One of its published paths, as this fleet's target would spell it. */
  translate(name: string): string;
}

/** `running` are the targets of this run, which surely publish on the same machine. */
export function neighboursOf({ target, context, folder }: Fleet, running: ReadonlyMap<string, Release>): Neighbour[] {
  const { variables, home, config } = context;
  const urlsOf = ({ urls }: Deploy): string[] =>
    urls
      .flatMap((written) => splitUrls(variables.tryExpand(written) ?? written))
      .map((url) => (URL.canParse(url) ? labelOf(new URL(url)) : url));
  const own = new Set(urlsOf(target.deploy));
  return config.targets.flatMap((other): Neighbour | [] => {
    const { name, deploy } = other;
    if (!deploy || name === target.name) return [];
    const sharesNode = urlsOf(deploy).some((url) => own.has(url));
    const place =
      deploy.publish && "directory" in deploy.publish ? variables.tryExpand(deploy.publish.directory) : undefined;
    if (!folder || place === undefined) {
      const publishesAlike =
        deploy.publish !== undefined && own.size === 0 && isDeepStrictEqual(deploy.publish, target.deploy.publish);
      return sharesNode || publishesAlike ? { target: other, translate: (file) => file } : [];
    }
    const way = path.relative(folder.path, path.resolve(home, place)).replaceAll(path.sep, "/");
    if (way.startsWith("../") && !/^(\.\.\/)*\.\.$/.test(way)) return [];
    // Two machines may each have a folder of this name.
    const isHere =
      sharesNode || running.has(name) || [...folder.store.read().files.values()].some(({ owner }) => owner === name);
    const translate = (file: string): string =>
      path.relative(folder.path, path.resolve(home, place, file)).replaceAll(path.sep, "/");
    return isHere ? { target: other, translate } : [];
  });
}

/** The files that other targets now publish where this one does: what this run gives them, or else what HEAD has. */
export async function claimsOn(
  fleet: Fleet,
  running: ReadonlyMap<string, Release>,
  isRollback: boolean,
): Promise<Map<string, Claim>> {
  const { context, folder, inheritance } = fleet;
  const claims = new Map<string, Claim>(Array.from(inheritance.survivors, ([name, target]) => [name, { target }]));
  for (const { target, translate } of neighboursOf(fleet, running)) {
    const release = running.get(target.name);
    // After a rollback HEAD is not what is live, and only the manifest knows better.
    const entries = isRollback && !release ? folder?.store.read().files : undefined;
    for (const [name, bytes] of release?.files ?? (await filesAtHead(target, context))) {
      const entry = entries?.get(translate(name));
      if (!entry || entry.owner === target.name) claims.set(translate(name), { target: target.name, bytes });
    }
  }
  return claims;
}

/** Whether another target's last run may have left a load waiting, which reads this target's files as well. */
export async function hasUnsettledNeighbour(fleet: Fleet): Promise<boolean> {
  const { ledger, environment } = fleet.context;
  for (const { target } of neighboursOf(fleet, new Map())) {
    const history = await historyOf(await ledger.read({ target: target.name, environment }));
    if (history.unsettled.length > 0 || (await undoneUnproven(history)).length > 0) return true;
  }
  return false;
}

async function filesAtHead(
  { files: globs, root }: Target,
  { files }: DeployContext,
): Promise<[string, Buffer | undefined][]> {
  return Promise.all(
    select(files, globs).map(async (file) => {
      const bytes = await files.bytes(file);
      return [relativeTo(root, file), Buffer.isBuffer(bytes) ? bytes : undefined];
    }),
  );
}
