import fs from "node:fs";
import path from "node:path";
import { renderJson } from "../../report/json.ts";
import { ACTIONS, countOf } from "../../report/review-wording.ts";
import { codeOf } from "../../util/errors.ts";
import { code } from "../../util/words.ts";
import { GitHubError } from "../errors.ts";
import type { Result, StepContext } from "./step.ts";

/** Shows a result everywhere that it belongs, and returns whether the step passes. */
export async function showResult(context: StepContext, result: Result): Promise<boolean> {
  const { runner } = context;
  const { report, changes = [], changed = changes.length > 0, targets = [], outcome = "" } = result;
  if (result.log) runner.log(result.log);
  const ok = writeSarif(context, result) && report.ok;
  runner.setOutputs({
    ok,
    changed,
    breaking: changes.some((change) => change.breaking),
    ...Object.fromEntries(ACTIONS.map((action) => [action, countOf(changes, action)])),
    targets,
    outcome,
    "report-file": runner.saveTemporary("report.json", renderJson(report)),
  });
  runner.summarise((budget) => result.markdown({ budget }));
  for (const message of result.errors ?? []) runner.annotate("error", message);
  for (const message of result.warnings ?? []) runner.annotate("warning", message);
  runner.annotateFindings(result.findings ?? []);
  await comment(context, result);
  return ok;
}

function writeSarif({ inputs: { sarifFile }, runner }: StepContext, { sarif }: Result): boolean {
  if (!sarifFile || !sarif) return true;
  const content = sarif();
  try {
    fs.mkdirSync(path.dirname(sarifFile), { recursive: true });
    fs.writeFileSync(sarifFile, content);
    return true;
  } catch (error) {
    runner.annotate("error", `${code(sarifFile)} cannot be written (${codeOf(error)}). Name another \`sarif-file\`.`);
    return false;
  }
}

/** The checks decide whether the step passes; a comment that cannot be written does not. */
async function comment({ inputs, runner }: StepContext, result: Result): Promise<void> {
  try {
    if (inputs.comment) await result.comment?.();
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    const message = `The pull request's comment was not written; the report is in the job summary. ${error.message}`;
    if (error.problem !== "denied") return runner.annotate("warning", message);
    runner.annotate("notice", `${message} Commenting takes \`pull-requests: write\`, which a fork's run never has.`);
  }
}
