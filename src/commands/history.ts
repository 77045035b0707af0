import type { Deployable, Operator, Session } from "../deploy/context.ts";
import { Fleet } from "../deploy/fleet.ts";
import { pastDeployment, type Standing, standingOf } from "../deploy/ledger/history.ts";
import type { History } from "../deploy/result.ts";
import { namesIn } from "../deploy/rollback/choose-targets.ts";
import { jobOf } from "../deploy/rollout/job.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { messageOf } from "../util/errors.ts";
import { code } from "../util/words.ts";
import { type DeploySelection, openSession } from "./deploy-context.ts";

export interface HistoryOptions extends DeploySelection {
  /** For each target. Default: 20. */
  limit?: number;
}

/** Past deployments, and the versions that a runtime keeps itself. */
export async function history(workspace: Workspace, options: HistoryOptions, operator: Operator): Promise<History> {
  const session = await openSession(workspace, options, operator);
  const result: History = {
    schemaVersion: 1,
    command: "history",
    ok: true,
    deployments: [],
    versions: [],
    notices: [],
  };
  for (const target of session.targets) {
    const standing = await standingOf(
      await session.ledger.read({ target: target.name, environment: session.environment }),
    );
    for (const record of standing.records.slice(0, options.limit ?? 20))
      result.deployments.push(await pastDeployment(record, standing));
    try {
      for await (const version of versionsOf(target, session, standing)) result.versions.push(version);
    } catch (error) {
      // The ledger is worth reading without access to the runtime.
      result.notices.push(
        session.variables.redact(
          `The runtime of ${code(target.name)} was not asked for its own versions. ${messageOf(error)}`,
        ),
      );
    }
  }
  return result;
}

async function* versionsOf(
  target: Deployable,
  session: Session,
  standing: Standing,
): AsyncGenerator<History["versions"][number]> {
  const fleet = await Fleet.of(target, session, { publishes: false });
  const driver = fleet.nodes[0]?.driver;
  if (!driver?.versions) return;
  for (const name of namesIn((await jobOf(fleet, standing)).live)) {
    for (const { version, active, time } of await driver.versions(name))
      yield { target: target.name, name, version, active, time };
  }
}
