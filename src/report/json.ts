import { unicodeEscape } from "../util/words.ts";

/** JSON that is safe to print: what a terminal or a CI runner would act on is written as an escape. */
export function renderJson(report: unknown): string {
  return `${JSON.stringify(report, null, 2).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#\[)/g, unicodeEscape)}\n`;
}
