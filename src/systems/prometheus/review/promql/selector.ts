// Label names: in a selector's braces, and in lists such as that after `by`.
import { isPatternWhole, patternMatches, patternProblem } from "./pattern.ts";
import { quoted } from "./problem.ts";
import type { Scanner } from "./scanner.ts";
import type { Clause, Matcher, Selection, Selector } from "./tree.ts";

export const METRIC = "__name__";
/** Routes such as `/api/.*` are real values of labels, so nothing with a slash counts. */
const WILDCARD = /^(?=[^/]*$).*\.[*+]/;

export function readSelection(scanner: Scanner, at: number, name: string | undefined): Selection {
  const matchers: Matcher[] = [];
  const opening = scanner.at;
  if (scanner.take("{")) {
    while (!scanner.is("}") && scanner.kind !== "end") {
      matchers.push(readMatcher(scanner));
      if (!scanner.take(",")) break;
    }
    scanner.close("}", opening, "`,`");
  }
  const metric = name ?? matchers.find(({ label, operator }) => label === METRIC && operator === "=")?.value;
  const selector: Selector = metric ? { at, metric, matchers } : { at, matchers };
  const second = name && matchers.find(({ label }) => label === METRIC);
  if (second) {
    const fix = 'Keep one, or give the text in the braces a label, as in `job="…"`.';
    scanner.error(second.at, `The metric is named twice, as ${quoted(name)} and ${quoted(second.value)}. ${fix}`);
  }
  checkEqualities(scanner, matchers);
  return { kind: "selection", at, type: "vector", name, selector, timing: {} };
}

function readMatcher(scanner: Scanner): Matcher {
  const { at, kind } = scanner;
  if (kind !== "string" && (kind !== "word" || scanner.text.includes(":"))) scanner.unexpected("a label's name");
  const label = kind === "string" ? scanner.string() : scanner.next();
  const operator = scanner.key;
  if (operator !== "=" && operator !== "!=" && operator !== "=~" && operator !== "!~") {
    if (kind === "string") return { label: METRIC, operator: "=", value: label, at };
    scanner.unexpected("`=`, `!=`, `=~` or `!~`");
  }
  scanner.next();
  const valueAt = scanner.at;
  const value = scanner.string();
  if (operator[1] === "~" && !isPatternWhole(value)) {
    const problem = patternProblem(value);
    const caveat =
      "This pattern closes a group that it never opened, which Prometheus 3 refuses. Pair the parentheses.";
    if (problem) scanner.error(valueAt, problem);
    else scanner.dependsOnVersion(valueAt, caveat);
  }
  return { label, operator, value, at };
}

/** Two slips that Prometheus takes, though the selector then does not select what was meant. */
function checkEqualities(scanner: Scanner, matchers: Matcher[]): void {
  const values = matchers.length > 1 ? new Map<string, string>() : undefined;
  for (const { label, operator, value, at } of matchers) {
    if (operator[1] === "~") continue;
    const other = operator === "=" ? values?.get(label) : undefined;
    if (other !== undefined && other !== value) {
      const fix = `To match either, write ${quoted(`${label}=~"${other}|${value}"`)}.`;
      scanner.suspect(at, `No series has both ${quoted(other)} and ${quoted(value)} as its ${quoted(label)}. ${fix}`);
    } else if (WILDCARD.test(value)) {
      const fix = `To match a pattern, write ${quoted(`${operator[0]}~`)}.`;
      scanner.suspect(at, `${quoted(operator)} compares with the very text ${quoted(value)}. ${fix}`);
    }
    if (operator === "=") values?.set(label, value);
  }
}

/** Prometheus refuses a selector that would read every series. */
export function checkNarrows(scanner: Scanner, { at, metric, matchers }: Selector): void {
  if (metric || !matchers.every(matchesEmpty)) return;
  const fix = 'Name a metric, or add a matcher that needs a value, such as `job=~".+"`.';
  scanner.error(at, `This selector also matches a series without any label, which Prometheus refuses. ${fix}`);
}

function matchesEmpty({ operator, value }: Matcher): boolean {
  const matches = operator[1] === "~" ? patternMatches(value, "") : value === "";
  return matches === (operator[0] === "=");
}

/** Reads the keyword at hand and its labels. */
export function readClause(scanner: Scanner, isListOptional = false): Clause {
  const clause: Clause = { word: scanner.key, labels: [] };
  scanner.next();
  const opening = scanner.at;
  if (isListOptional && !scanner.is("(")) return clause;
  if (!scanner.take("(")) scanner.unexpected("labels in parentheses");
  while (!scanner.is(")") && scanner.kind !== "end") {
    clause.labels.push(readLabel(scanner));
    if (!scanner.take(",")) break;
  }
  scanner.close(")", opening, "`,`");
  return clause;
}

function readLabel(scanner: Scanner): string {
  const { at, kind } = scanner;
  if (kind !== "string") {
    if (kind !== "word" || scanner.isNumber() || scanner.is("without")) scanner.unexpected("a label's name");
    return scanner.next();
  }
  const label = scanner.string();
  if (label === "" || /\p{Cs}/u.test(label)) scanner.error(at, "This label's name is empty or no UTF-8. Name a label.");
  return label;
}
