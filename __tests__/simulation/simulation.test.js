import { afterAll, beforeAll, expect, test } from "vitest";
import { newFolder } from "../support/environment.js";
import { OLD_FAULTS } from "./old-faults.js";
import { buildSimulator, Simulator } from "./simulator.js";

let simulator;
beforeAll(async () => {
  simulator = new Simulator(await buildSimulator(newFolder("simulator")));
});
afterAll(() => simulator.close());

test("the first histories keep every promise, and end in all the ways that matter", async () => {
  const { histories, failures, outcomes } = await simulator.play({ first: 1, count: 100 });
  expect([histories, failures.map(({ seed, broken }) => `${seed}: ${broken}`)]).toEqual([100, []]);
  expect(Object.keys(outcomes)).toEqual(
    expect.arrayContaining(["deployed, verified", "deployed", "restored, verified", "failed", "held", "killed"]),
  );
});

test.each([
  ["a restore is cancelled after another target's load", 509493],
  ["a change that does not show follows another target's load", 526272],
  ["a file moves between targets in a run that is killed", 550589],
  ["a rollback that brings a foreign file back is resumed", 712702],
  ["another target's load lands during a restore", 737618],
  ["a load that was given up lands during the next deploy", 1018856],
  ["a rolled-back file moves away from a target as that is renamed", 28508],
])("every promise is kept when %s", async (_, first) => {
  expect(await simulator.play({ first, count: 1 })).toMatchObject({ histories: 1, failures: [] });
});

test.each(Object.keys(OLD_FAULTS))("the judge sees that %s, and the seed replays it", async (oldFault) => {
  const { failures } = await simulator.play({ first: OLD_FAULTS[oldFault].seed, count: 3000, oldFault });
  expect(failures).toEqual([expect.objectContaining({ broken: expect.stringMatching(/^[a-z -]+: /) })]);
  const again = { first: failures[0].seed, count: 1 };
  expect((await simulator.play({ ...again, oldFault })).failures).toEqual(failures);
  expect((await simulator.play(again)).failures).toEqual([]);
});
