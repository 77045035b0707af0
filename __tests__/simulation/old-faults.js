/**
 * Faults that a release once had. Each puts a `wrong` expression in the place of the source's `right` one. The test
 * searches from `seed` on, so a seed that no longer shows its fault costs only time.
 */
export const OLD_FAULTS = {
  "a file that was placed by hand is overwritten unsaved": {
    file: "deploy/rules/ownership.ts",
    right: "found !== undefined && entry?.owner === undefined && !isOwn(name, state)",
    wrong: "false",
    seed: 136,
  },
  "a target removes a file that has moved to another": {
    file: "deploy/rules/ownership.ts",
    right: "state.claims.get(name)?.target",
    wrong: "undefined",
    seed: 3589,
  },
  "a restore is verified while a slow load is still under way": {
    file: "deploy/rollout/evidence.ts",
    right: "isInFlight(forward, back)",
    wrong: "false",
    seed: 33,
  },
  "a look that cannot tell old from new counts as proof": {
    file: "systems/generic/deploy/verify-files.ts",
    right: "unseen.length === 0",
    wrong: "true",
    seed: 283,
  },
  "a renamed target forgets what it had": {
    file: "deploy/ledger/renames.ts",
    right: "names.length === 0",
    wrong: "true",
    seed: 83,
  },
  "no node is looked at again after the last one": {
    file: "deploy/rollout/apply.ts",
    right: "confirm(one, progress)",
    wrong: "Promise.resolve()",
    seed: 71,
  },
  "nobody waits to see whether a node stays healthy": {
    file: "deploy/rollout/health.ts",
    right: "health?.hold ?? 0",
    wrong: "0",
    seed: 22,
  },
  "a forced rollback is undone when a node is down": {
    file: "deploy/rollout/apply.ts",
    right: "nodes.every(hasRefused)",
    wrong: "true",
    seed: 67,
  },
  "a hold ends with any edit to the file": {
    file: "deploy/rollback/holds.ts",
    right: "returning.length > 0",
    wrong: "false",
    seed: 20,
  },
  "an older commit's run is green over an unfinished one": {
    file: "deploy/rules/guards.ts",
    right: "!facts.unsettled",
    wrong: "true",
    seed: 1417,
  },
};
