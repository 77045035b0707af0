import { groupBy, unique } from "../../../util/collections.ts";
import { code, plural } from "../../../util/words.ts";
import type { Findings } from "./findings.ts";
import type { Stage } from "./stage.ts";

/** One finding for each cause, however many stages it affects. `locked` are the stages that have a lock file. */
export function reportGaps(stages: readonly Stage[], locked: ReadonlySet<Stage>, findings: Findings): void {
  const all = stages.flatMap((stage) => stage.gaps.map((gap) => ({ ...gap, stage })));
  for (const group of groupBy(
    all,
    ({ location, cause }) => `${location.source.file}:${location.at}:${cause}`,
  ).values()) {
    const { location, cause, failure } = group[0] as (typeof all)[number];
    if (failure) {
      findings.error("pivot/undefined-name", location, failure);
      continue;
    }
    const [name = "*", ...others] = unique(group.map(({ stage }) => stage.registration.name));
    const subject = name === "*" ? "The pipeline" : `The stage ${code(name)}`;
    const also =
      others.length > 0 ? ` So ${others.length === 1 ? "is" : "are"} ${plural(others.length, "other stage")}.` : "";
    const remedy = group.every(({ stage }) => locked.has(stage))
      ? "The lock files show what the last run read and wrote; spell it out to have a change checked before it runs."
      : "Changes and links may be missed; spell it out, or commit Pivot's lock files.";
    findings.warning("pivot/incomplete", location, `${subject} is incomplete, because ${cause}.${also} ${remedy}`);
  }
}
