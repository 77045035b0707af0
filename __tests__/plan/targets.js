import { configOf, planEdits } from "../support/review.js";

export const FILE = "conf/a.yml";
export const PIPELINES = { components: { pipeline: "pipelines" } };

/** A `pipegate.yml` whose one target is everything in `conf`. */
export function generic(settings = {}, rest = {}) {
  return configOf({ kind: "generic", files: ["conf/**"], root: "conf", ...settings }, rest);
}

/** Plans an edit to that target's one file. */
export function planFile(before, after, settings, rest) {
  return planEdits({ ...generic(settings, rest), [FILE]: before }, { [FILE]: after });
}
