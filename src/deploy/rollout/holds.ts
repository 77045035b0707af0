import type { Comparison } from "../../model/comparison.ts";
import type { Component } from "../../model/component.ts";
import { componentsOf } from "../../model/reading.ts";
import type { Release } from "../../model/release.ts";
import { compareReadings } from "../../plan/diff/compare.ts";
import { type Path, stepText } from "../../syntax/path.ts";
import { code, codeList } from "../../util/words.ts";
import { successes } from "../ledger/history.ts";
import { type Job, recall } from "./job.ts";

/** Why `release` must wait: it would bring back a change that a rollback undid since the last deploy. */
export async function reasonToHold({ fleet, standing, live }: Job, release: Release): Promise<string | undefined> {
  if (release.content.digest === standing.live?.start.content.digest) return undefined;
  for await (const { start } of successes(standing.records)) {
    if (!start.replaced) return undefined;
    const [good, bad] = [await recall(fleet, start.content), await recall(fleet, start.replaced)];
    const undone = good && bad ? compareReadings(good.reading, bad.reading).comparisons : [];
    const alreadyBack = new Set(bad && live ? stillIn(live, undone, bad) : []);
    const returning = bad ? stillIn(release, undone, bad).filter((change) => !alreadyBack.has(change)) : [];
    if (returning.length === 0 && release.content.digest !== start.replaced.digest) continue;
    const names = returning.map((change) => ((change.after ?? change.before) as Component).name);
    return (
      `A rollback by ${code(start.actor)} undid ${names.length > 0 ? `a change to ${codeList(names)}` : "this very content"}, and this commit still has it. ` +
      "Fix or revert it in git, or deploy with `--force`."
    );
  }
  return undefined;
}

/** Those of the changes that led to `bad` which `release` has too, field for field. */
function stillIn(release: Release, changes: readonly Comparison[], bad: Release): Comparison[] {
  const since = new Map(
    compareReadings(bad.reading, release.reading).comparisons.map((later) => [later.before, later]),
  );
  const present = new Set(componentsOf(release.reading).map(({ type, name }) => `${type}\0${name}`));
  return changes.filter(({ action, before, after, fields }) => {
    if (!after) return !present.has(`${before?.type}\0${before?.name}`);
    const later = since.get(after);
    if (!later) return true;
    if (action === "added" || later.action !== "modified") return false;
    return !later.fields.some((edit) => fields.some(({ path }) => overlap(path, edit.path)));
  });
}

function overlap(one: Path, other: Path): boolean {
  return one.slice(0, other.length).every((step, index) => stepText(step) === stepText(other[index] ?? ""));
}
