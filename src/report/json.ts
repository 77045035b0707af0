/** JSON that is safe to print: what a terminal or a CI runner would act on is written as an escape. */
export function renderJson(report: unknown): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(report, null, 2).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#\[)/g, escaped)}\n`;
}
