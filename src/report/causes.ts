// Findings that have one cause: the same rule, and messages that differ at most in what they name.
import type { Finding } from "../syntax/finding.ts";
import { groupBy, unique } from "../util/collections.ts";
import { grouped, plural } from "../util/words.ts";

/** Fewer different messages than this read better each in full. */
const FEWEST_VARIANTS = 3;
/** What a message names: users' text, a list of such, or a number. */
const NAMED = /`[^`]*`(?:(?:, | and | or )`[^`]*`)*(?: (?:and|or) [\d,]+ more)?|\b(?:line |column )?\d+\b/g;

export type Found = Finding & { new?: boolean };

export interface Cause<Each extends Found = Found> {
  /** It is told in full. */
  first: Each;
  others: Each[];
}

/** In the order of their first findings. */
export function causesOf<Each extends Found>(findings: readonly Each[]): Cause<Each>[] {
  const shapeOf = ({ severity, rule, message, new: isNew }: Found): string =>
    JSON.stringify([severity, rule, isNew, message.replace(NAMED, "`")]);
  const keys = new Map<Found, string>();
  for (const [shape, alike] of groupBy(findings, shapeOf)) {
    const isVaried = unique(alike.map(({ message }) => message)).length >= FEWEST_VARIANTS;
    for (const finding of alike) keys.set(finding, isVaried ? shape : shape + finding.message);
  }
  const groups = groupBy(findings, (finding) => keys.get(finding)).values();
  return Array.from(groups, ([first, ...others]) => ({ first: first as Each, others }));
}

export interface Variant<Each extends Found> {
  /** What these name in the places where the cause's messages differ. Empty when they have the first's message. */
  names: string;
  findings: Each[];
}

/** The other findings of a cause, by their message. */
export function variantsOf<Each extends Found>({ first, others }: Cause<Each>): Variant<Each>[] {
  const namedIn = (message: string): string[] => message.match(NAMED) ?? [];
  const model = namedIn(first.message);
  const variants = Array.from(
    groupBy(others, ({ message }) => message),
    ([message, findings]) => ({ named: namedIn(message), findings }),
  );
  const varies = model.map((name, index) => variants.some(({ named }) => named[index] !== name));
  return variants.map(({ named, findings }) => ({
    names: findings[0]?.message === first.message ? "" : named.filter((_, index) => varies[index]).join(" / "),
    findings,
  }));
}

/** "230 more like it, in 48 files". */
export function othersText({ others }: Cause): string {
  const files = unique(others.map(({ file }) => file)).length;
  return `${grouped(others.length)} more like it${files > 1 ? `, in ${plural(files, "file")}` : ""}`;
}
