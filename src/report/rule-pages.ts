import { RULES } from "../model/rules.ts";

/** The address of a page of the manual, such as `rules` or `systems/x`, at the version that runs. */
export type Manual = (topic: string) => string;

/** Where the manual explains a rule. A kind's own rules are named after it. */
export function ruleUrl(rule: string, manual: Manual | undefined): string | undefined {
  const kind = /^([a-z]+)\/[a-z\d-]+$/.exec(rule)?.[1];
  if (!manual || !kind) return undefined;
  return Object.hasOwn(RULES, rule) ? `${manual("rules")}#shared-rules` : `${manual(`systems/${kind}`)}#rules`;
}
