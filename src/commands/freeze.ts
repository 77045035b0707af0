import type { Selection } from "../config/resolve.ts";
import type { Caller } from "../deploy/context.ts";
import { freezeOn, frozenNames } from "../deploy/ledger/freezes.ts";
import { type Freeze, RECORD_FORMAT } from "../deploy/ledger/ledger.ts";
import type { Freezing } from "../deploy/result.ts";
import { cameAfterRun } from "../deploy/rollout/order.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { UsageError } from "../util/errors.ts";
import { code } from "../util/words.ts";
import { openContext } from "./deploy-context.ts";

export interface FreezeOptions extends Selection {
  action: Freeze["action"];
  reason?: string;
}

const LONGEST_REASON = 300;

/** Holds every deploy of the targets, or lets them go again. It needs no variable, and waits for no other run. */
export async function setFreeze(workspace: Workspace, options: FreezeOptions, caller: Caller): Promise<Freezing> {
  const { action } = options;
  const reason = action === "freeze" ? reasonOf(options) : undefined;
  const context = await openContext(workspace, options, caller, { survivesBrokenConfig: true });
  const { environment, actor, run, isRerun, host, ledger, head, config } = context;
  const targets = context.targets.map(({ name }) => name);
  const [freezes, [latest]] = [await context.freezes(), await context.recentRecords()];
  const report = { schemaVersion: 1, command: action, ok: true, environment, targets, reason } as const;

  const [newest] = freezes;
  const isOvertaken = isRerun && newest?.run !== run && freezes.some((earlier) => earlier.run === run);
  if (isOvertaken || freezes.some((other) => cameAfterRun(other, context))) {
    throw new UsageError(
      "This is a re-run, and another freeze or unfreeze came after its first attempt. Start a new run.",
    );
  }
  await ledger.addFreeze({
    formatVersion: RECORD_FORMAT,
    action,
    environment,
    targets,
    all: !options.targets?.length && targets.length === config.targets.filter(({ deploy }) => deploy).length,
    config: config.file,
    reason,
    // GitHub takes only a commit that it has, and this clone may be ahead.
    commit: latest?.start.commit ?? head,
    actor,
    time: new Date(host.now()).toISOString(),
    run,
  });

  const wasFrozen = freezeOn(freezes, targets) !== undefined || frozenNames(freezes).length > 0;
  const doubts = [
    !latest &&
      `This ledger has no deployment to ${code(environment)}. Check that your deploys use the same ledger and name.`,
    action === "unfreeze" && !wasFrozen && `Nothing was frozen in ${code(environment)}.`,
  ];
  return { ...report, notices: [...context.notices, ...doubts.filter((doubt) => doubt !== false)] };
}

function reasonOf({ reason = "" }: FreezeOptions): string {
  const text = reason.trim().replace(/\s+/g, " ");
  if (text === "") throw new UsageError("A freeze needs a `--reason`, for whoever finds a deploy held.");
  if (text.length > LONGEST_REASON) throw new UsageError(`The reason may have at most ${LONGEST_REASON} characters.`);
  return text;
}
