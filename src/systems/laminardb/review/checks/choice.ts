import type { FindingLog } from "../../../../syntax/finding.ts";
import { code, codeList, didYouMean } from "../../../../util/words.ts";
import type { Phrase } from "../toml/values.ts";
import { isUnknown } from "../toml/variables.ts";

/** Reports a value that is none of `choices`, unless it is absent or a variable. */
export function checkChoice(
  value: Phrase | undefined,
  what: string,
  choices: readonly string[],
  log: FindingLog,
): void {
  if (!value || isUnknown(value.text) || choices.includes(value.text)) return;
  const advice = didYouMean(value.text, choices) || ` Use ${codeList(choices, "or", 20)}.`;
  log.error("schema/value", value.at, `The server knows no ${what} ${code(value.text)}.${advice}`);
}
