// Masala's rule compiler refuses nothing: it guesses a comparison from the value's text, and tests for equality
// wherever it does not know the operator. These checks follow its steps, and report where the meaning changes.
import type { FindingLog } from "../../../syntax/finding.ts";
import { child, isScalar, itemsOf, keyOf, type Node, textOf } from "../../../syntax/node.ts";
import { code, codeList, didYouMean } from "../../../util/words.ts";

/** The type of each of a domain's custom fields, by name. */
export type FieldTypes = ReadonlyMap<string, string>;
export type Owner = "multiplier" | "transition";

const TIME_FIELDS = ["days_until_breach", "age_days"];
const PRESENCE_TESTS = ["is_empty", "is_not_empty"];
const WORDS_FOR_EQUALS = ["=", "===", "eq", "equal", "equals", "is"];
const TEXT_TYPES = ["text", "select", "multi_select", "date"];
const NUMBER = /^[-+]?((\d[\d,]*(\.\d*)?|\.\d+)(e[-+]?\d+)?|infinity|nan)$/i;

const OPERATORS = {
  "a number": ["==", "!=", ">", ">=", "<", "<="],
  "true or false": ["=="],
  text: ["==", "!="],
};
type Comparison = keyof typeof OPERATORS;

export function checkConditions(rule: Node, owner: Owner, fields: FieldTypes, log: FindingLog): void {
  for (const condition of itemsOf(child(rule, "conditions"))) {
    const role = child(condition, "role");
    if (owner === "multiplier" && textOf(role)) {
      const message = "Ranking runs without a user, so testing a role fails and the ticket scores 0. Remove `role`.";
      log.error("masala/role-in-multiplier", role, message);
    }
    const field = textOf(child(condition, "field"));
    if (field) checkComparison(condition, field, owner, fields, log);
    else if (!textOf(role) || child(condition, "value") || child(condition, "operator")?.at !== undefined) {
      log.error("masala/missing-field", condition, "Masala skips a comparison that has no `field`. Name the field.");
    }
  }
}

export function checkDeclared(field: Node | undefined, fields: FieldTypes, log: FindingLog, also: string[] = []): void {
  const name = textOf(field);
  if (!name || fields.has(name) || also.includes(name)) return;
  const advice = didYouMean(name, also) || didYouMean(name, fields.keys()) || " Declare it under `custom_fields`.";
  const message = `The domain has no custom field ${code(name)}, and a ticket's own properties cannot be read here.`;
  log.warning("masala/undeclared-field", field, message + advice);
}

function checkComparison(condition: Node, field: string, owner: Owner, fields: FieldTypes, log: FindingLog): void {
  checkDeclared(child(condition, "field"), fields, log, TIME_FIELDS);
  const operator = textOf(child(condition, "operator")) ?? "==";
  const isTime = TIME_FIELDS.includes(field);
  if (!isTime && PRESENCE_TESTS.includes(operator)) return;

  const value = child(condition, "value");
  const text = textOf(value) ?? "";
  const comparison = comparisonFor(text);
  if (isTime && comparison !== "a number") {
    const message = `${code(field)} is a number of days, so this condition never holds. Compare it with a number.`;
    log.error("masala/condition-value", value ?? condition, message);
  } else if (!OPERATORS[comparison].includes(operator) && !WORDS_FOR_EQUALS.includes(operator)) {
    log.error("masala/ignored-operator", keyOf(child(condition, "operator")), ignoredOperator(operator, comparison));
  } else if (value && !isScalar(value)) {
    const message = "Masala compares a field with one value, never with a list or a map. Write a rule for each value.";
    log.error("masala/condition-value", value, message);
  } else {
    const doubt = doubtAbout({ operator, text, comparison, owner, type: isTime ? undefined : fields.get(field) });
    if (doubt) log.warning("masala/fragile-condition", condition, doubt);
  }
}

function comparisonFor(text: string): Comparison {
  if (NUMBER.test(text.trim())) return "a number";
  return /^(true|false)$/i.test(text.trim()) ? "true or false" : "text";
}

function ignoredOperator(operator: string, comparison: Comparison): string {
  if (operator === "") return "The operator is empty, so Masala tests for equality. Put a `>` in quotes.";
  if (operator === "!=") {
    return "With true or false, Masala reads `!=` as `==`, the opposite. Use `==` with the other value.";
  }
  const cause = `Masala does not apply ${code(operator)} to ${comparison}, and tests for equality instead.`;
  return cause + (didYouMean(operator, PRESENCE_TESTS) || ` Use ${codeList(OPERATORS[comparison], "or")}.`);
}

interface Compiled {
  operator: string;
  text: string;
  comparison: Comparison;
  owner: Owner;
  /** The field's declared type. */
  type: string | undefined;
}

function doubtAbout({ operator, text, comparison, owner, type = "" }: Compiled): string | undefined {
  if (WORDS_FOR_EQUALS.includes(operator)) {
    return `Masala does not know ${code(operator)}, and only happens to test for equality. Write \`==\`.`;
  }
  if (operator === "!=" && text === "") {
    return "This also holds for a ticket that lacks the field. Use `is_not_empty` to leave those out.";
  }
  if (comparison !== "a number") return undefined;
  if (TEXT_TYPES.includes(type.toLowerCase())) {
    return `Masala compares this value as a number, quoted or not, and reads text as 0. The field's type is ${code(type)}; make it \`number\`.`;
  }
  if (text.includes(",") || (owner === "transition" && text.includes("."))) {
    return "Masala reads this number by the current language, which decides what `.` and `,` mean. Use a whole number without separators.";
  }
  return undefined;
}
