// The real rollout, http runtime and file ledger, against nodes that fail at random at every step.
import { expect, test } from "vitest";
import { deploy } from "../../src/commands/deploy.ts";
import { rollback } from "../../src/commands/rollback.ts";
import { status } from "../../src/commands/status.ts";
import { Simulation } from "./simulation.js";

const SEEDS = 300;
const ROLLOUTS_EACH = 4;

test(`${SEEDS * ROLLOUTS_EACH} faulty rollouts report what each node runs, and a clean rerun converges`, async () => {
  const outcomes = {};
  for (let seed = 1; seed <= SEEDS; seed++) {
    const world = new Simulation(seed);
    let lastSuccess;
    let hasRolledBack = false;
    const succeed = async (command, ...expected) => {
      let { deployments } = await world.run(command, {}, 0);
      // A later commit may happen to repeat a removal that was rolled back.
      if (hasRolledBack && deployments[0].outcome === "held")
        ({ deployments } = await world.run(command, { force: true }, 0));
      expect(expected, `seed ${seed}: ${JSON.stringify(deployments)}`).toContain(deployments[0].outcome);
      lastSuccess = world.contentOf(deployments[0].to);
      expect(world.running(), `seed ${seed}`).toEqual(world.nodes.map(() => lastSuccess));
      expect(world.published, `seed ${seed}`).toEqual(lastSuccess);
      expect((await world.run(status, {}, 0)).targets[0].state, `seed ${seed}`).toBe("live");
    };
    for (let warmUp = seed % 3; warmUp > 0; warmUp--) {
      world.commit();
      await succeed(deploy, "deployed");
    }

    for (let step = 0; step < ROLLOUTS_EACH; step++) {
      const command = lastSuccess && world.chance(0.25) ? rollback : deploy;
      if (command === deploy) world.commit();
      else hasRolledBack = true;
      const before = world.running();
      const report = await world.run(command, {}, [0.05, 0.15, 0.35][step % 3]);
      const deployment = report?.deployments[0];
      const outcome = deployment?.outcome ?? "crashed";
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
      if (deployment)
        expectTruthful(deployment, world, before, `seed ${seed}, step ${step}: ${JSON.stringify(deployment)}`);
      if (world.chance(0.5) && step < ROLLOUTS_EACH - 1) continue;
      if (command === rollback) world.commit();
      await succeed(deploy, "deployed", "unchanged");
    }
  }
  for (const outcome of ["deployed", "restored", "failed", "refused", "crashed"])
    expect(outcomes[outcome], outcome).toBeGreaterThan(20);
}, 900_000);

function expectTruthful({ outcome, verified, from, to, nodes }, world, before, label) {
  for (const [index, { runs }] of nodes.entries()) {
    const actual = world.running()[index];
    if (runs === "new") expect(actual, label).toEqual(world.contentOf(to));
    if (runs === "old") expect([before[index], world.contentOf(from)], label).toContainEqual(actual);
  }
  const claimed = new Set(nodes.map(({ runs }) => runs));
  if (outcome === "deployed") expect([verified, claimed], label).toEqual([true, new Set(["new"])]);
  else if (outcome !== "failed" && outcome !== "unchanged") expect(claimed, label).toEqual(new Set(["old"]));
  if (outcome === "refused") expect(world.running(), label).toEqual(before);
  if (outcome !== "restored" || !from) return;
  for (const files of [world.published, ...world.running()]) expect(files, label).toEqual(world.contentOf(from));
}
