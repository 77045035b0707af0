import type { Comparison } from "../../../model/comparison.ts";
import { compactText } from "../../../syntax/print.ts";
import { splitAtVariables } from "./toml/variables.ts";

/** An edit that involves a variable may come to the same value on the server. */
export function isCertain({ fields }: Comparison): boolean {
  const values = fields.flatMap(({ before, after }) => [before, after]);
  return !values.some((value) => value && splitAtVariables(compactText(value)).length > 1);
}
