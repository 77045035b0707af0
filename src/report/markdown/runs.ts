import type { Plan } from "../../plan/result.ts";
import { alikeRuns, LOCK_STATES } from "../results-wording.ts";
import { foldedIfLong, heading } from "./headings-and-links.ts";
import { prose } from "./inline.ts";
import { entryOf, type Section } from "./layout.ts";

const ICONS = { stale: "⚠️", waiting: "⏳", unknown: "❔", frozen: "❄️", current: "✅" };

export function runSection(plan: Plan): Section {
  const entries = alikeRuns(plan).map(({ lock, stages, detail, count }) =>
    entryOf(`- ${ICONS[lock]} ${prose(stages)} · **${LOCK_STATES[lock]}**${detail && `<br>${prose(detail)}`}`, count),
  );
  return foldedIfLong({ noun: "stage", head: heading("Stages against their lock", plan.runs?.length ?? 0), entries });
}
