import type { Plan } from "../../plan/result.ts";
import { alikeRuns, LOCK_STATES } from "../results-wording.ts";
import type { Style } from "./style.ts";

export function runLines(plan: Plan, style: Style): string[] {
  const lines = alikeRuns(plan).flatMap(({ lock, stages, detail }) => {
    const paint = lock === "stale" ? style.yellow : lock === "current" ? style.green : style.plain;
    return [`  ${paint(LOCK_STATES[lock])}  ${style.plain(stages)}`, ...(detail ? [`    ${style.dim(detail)}`] : [])];
  });
  return lines.length > 0 ? [style.bold("Stages against their lock:"), ...lines] : [];
}
