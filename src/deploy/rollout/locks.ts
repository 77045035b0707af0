import { compareText } from "../../util/collections.ts";
import type { Fleet } from "../fleet.ts";
import { LedgerBusy } from "../ledger/ledger.ts";

export interface Locks {
  /** The fleet that another run did not give up in time, with what is known of that run. */
  busy?: { fleet: Fleet; reason: string };
  release(): Promise<void>;
}

/** Takes the lock of each target, by name, so that two runs cannot wait for each other. Waits up to each one's timeout. */
export async function lockAll(fleets: readonly Fleet[]): Promise<Locks> {
  const unlocks: (() => Promise<void>)[] = [];
  const release = async (): Promise<void> => {
    await Promise.allSettled(unlocks.splice(0).map((unlock) => unlock()));
  };
  for (const fleet of fleets.toSorted((a, b) => compareText(a.target.name, b.target.name))) {
    try {
      unlocks.push(await lock(fleet));
    } catch (error) {
      await release();
      if (error instanceof LedgerBusy) return { busy: { fleet, reason: error.message }, release };
      throw error;
    }
  }
  return { release };
}

async function lock(fleet: Fleet): Promise<() => Promise<void>> {
  const { target, context } = fleet;
  const deadline = context.host.now() + target.deploy.timeout;
  for (let tries = 0; ; tries++) {
    try {
      return await context.ledger.lock({ target: target.name, environment: context.environment });
    } catch (error) {
      if (!(error instanceof LedgerBusy) || context.host.now() >= deadline || fleet.signal?.aborted) throw error;
      if (tries === 0) fleet.progress(`waiting for another run. ${error.message}`);
      // Two runs that start together would otherwise keep meeting.
      await context.host.sleep(target.deploy.interval * (0.5 + Math.random()));
    }
  }
}
