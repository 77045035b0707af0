import type { Review, TargetFinding } from "../../plan/result.ts";
import { isError } from "../../syntax/finding.ts";
import { groupBy, unique, uniqueBy } from "../../util/collections.ts";
import { grouped } from "../../util/words.ts";
import { type Cause, causesOf, othersText, variantsOf } from "../causes.ts";
import { ruleUrl } from "../rule-pages.ts";
import { foldedIfLong, heading, type MarkdownOptions, placeLink, placeUrl } from "./headings-and-links.ts";
import { codeSpan, FOLD_END, fold, foldStart, indented, link, prose } from "./inline.ts";
import { type Entry, entryOf, type Section } from "./layout.ts";

/** More places of one cause than this are folded. */
const MOST_UNFOLDED = 4;
/** How many places a fold lists where all do not fit. */
const ABRIDGED = 20;

type Findings = Pick<Review, "findings" | "rules">;

export function errorSection({ findings, rules }: Findings, options: MarkdownOptions): Section {
  const errors = findings.filter(isError);
  // What this change broke comes before what was broken already.
  const causes = causesOf(errors).sort((a, b) => Number(a.first.new === false) - Number(b.first.new === false));
  const entries = causes.map((cause) => causeEntry(cause, rules, options));
  return { essential: true, noun: "error", head: heading("Errors", errors.length), entries };
}

export function warningSection({ findings, rules }: Findings, options: MarkdownOptions): Section {
  const warnings = findings.filter((finding) => !isError(finding));
  const entries = causesOf(warnings).map((cause) => causeEntry(cause, rules, options));
  const head = heading(warnings.every((warning) => warning.new) ? "New warnings" : "Warnings", warnings.length);
  return foldedIfLong({ noun: "warning", head, entries });
}

/** Where room is short, the other places go first, and then the links: one is often longer than the message. */
function causeEntry(cause: Cause<TargetFinding>, rules: Review["rules"], options: MarkdownOptions): Entry {
  const { first, others } = cause;
  const age = first.new === false ? " · was there before this change" : "";
  const told = (links: MarkdownOptions): string => {
    const rule = link(prose(first.rule), ruleUrl(first.rule, links.manual), meaningOf(first.rule, rules));
    return `- ${placeLink(first, links)} <sub>${rule}${age}</sub><br>${prose(first.message)}`;
  };
  const counted = others.length > 0 ? `<br>And ${othersText(cause)}.` : "";
  const listed = (most: number, links: MarkdownOptions): string => {
    const lines = placeLines({ first, others: others.slice(0, most) }, links);
    if (others.length <= MOST_UNFOLDED) return [told(options), ...lines].join("<br>");
    const rest = others.length > most ? [`… and ${grouped(others.length - most)} more.`] : [];
    return `${told(options)}\n${indented(fold(othersText(cause), [...lines, ...rest].join("<br>")))}`;
  };
  const shorter = others.length > ABRIDGED ? [listed(ABRIDGED, options), listed(Infinity, {})] : [];
  const detailed = others.length > 0 ? [...shorter, listed(Infinity, options)] : [];
  return { forms: [told({}) + counted, told(options) + counted, ...detailed], needed: 3, count: others.length + 1 };
}

function placeLines(cause: Cause<TargetFinding>, options: MarkdownOptions): string[] {
  return variantsOf(cause).map(({ names, findings }) => {
    const files = groupBy(
      uniqueBy(findings, ({ file, line }) => `${line} ${file}`),
      ({ file }) => file,
    );
    const places = [...files.values()].flatMap((own) =>
      own.map((place, index) =>
        index === 0 ? placeLink(place, options) : link(codeSpan(`:${place.line}`), placeUrl(place, options)),
      ),
    );
    return `Also ${names && `for ${prose(names)} `}at ${places.join(", ")}`;
  });
}

function meaningOf(rule: string, rules: Review["rules"]): string | undefined {
  return Object.hasOwn(rules, rule) ? rules[rule] : undefined;
}

/** Stands in for the links to the manual, where its address is not known. */
export function ruleSection({ findings, rules }: Findings, { manual }: MarkdownOptions): Section {
  const entries = unique(findings.map(({ rule }) => rule)).flatMap((rule) => {
    const meaning = meaningOf(rule, rules);
    return meaning && !ruleUrl(rule, manual) ? entryOf(`- ${prose(rule)}: ${prose(meaning)}`) : [];
  });
  return { noun: "explanation", head: foldStart("What the rules mean"), entries, tail: FOLD_END };
}

export function noticeSection(notices: readonly string[]): Section {
  const entries = notices.map((notice) => entryOf(`> ${prose(notice)}`));
  return { essential: true, noun: "notice", head: "> [!IMPORTANT]\n", entries, joiner: "\n>\n" };
}
