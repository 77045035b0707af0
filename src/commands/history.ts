import type { Selection } from "../config/resolve.ts";
import type { Caller, Deployable, DeployContext } from "../deploy/context.ts";
import { Fleet } from "../deploy/fleet.ts";
import { historyOf, pastDeployment, readRecords } from "../deploy/ledger/history.ts";
import type { History } from "../deploy/result.ts";
import { namesIn } from "../deploy/rollback/choose-targets.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { messageOf } from "../util/errors.ts";
import { code } from "../util/words.ts";
import { openContext } from "./deploy-context.ts";

export interface HistoryOptions extends Selection {
  /** For each target. Default: 20. */
  limit?: number;
}

/** Past deployments, and the versions that a runtime keeps itself. */
export async function history(workspace: Workspace, options: HistoryOptions, caller: Caller): Promise<History> {
  const context = await openContext(workspace, options, caller);
  const result: History = {
    schemaVersion: 1,
    command: "history",
    ok: true,
    deployments: [],
    versions: [],
    notices: [],
  };
  for (const target of context.targets) {
    const records = await readRecords(context.ledger, { target: target.name, environment: context.environment });
    const past = await historyOf(records.filter(({ doubt }) => doubt === undefined));
    const doubt = records.find((record) => record.doubt)?.doubt;
    if (doubt) result.notices.push(`The list of ${code(target.name)} is incomplete. ${doubt}`);
    for (const record of past.records.slice(0, options.limit ?? 20))
      result.deployments.push(await pastDeployment(record, past));
    try {
      for await (const version of versionsOf(target, context)) result.versions.push(version);
    } catch (error) {
      // The ledger is worth reading without access to the runtime.
      result.notices.push(
        context.variables.redact(
          `The runtime of ${code(target.name)} was not asked for its own versions. ${messageOf(error)}`,
        ),
      );
    }
  }
  return result;
}

async function* versionsOf(target: Deployable, context: DeployContext): AsyncGenerator<History["versions"][number]> {
  const fleet = await Fleet.connect(target, context, { isReadOnly: true });
  const driver = fleet.nodes[0]?.driver;
  if (!driver?.versions) return;
  for (const name of namesIn((await fleet.readHistory()).live)) {
    for (const { version, active, time } of await driver.versions(name))
      yield { target: target.name, name, version, active, time };
  }
}
