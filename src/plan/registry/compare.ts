// A registry file against what the runtime says.
import type { Offer, Registry, Section } from "../../model/registry.ts";
import { compareText } from "../../util/collections.ts";
import { code } from "../../util/words.ts";
import { Merger, TRAITS, topicKey } from "./merge.ts";

const COMPARED = { ...TRAITS, aliases: ({ aliases }: Offer) => aliases?.join(", ") };

/** What the file should say: the runtime's answer, and the file's own word on all that the answer leaves out. */
export function updated(file: Registry | undefined, live: Registry): Section[] {
  return [...live.sections, ...(file?.sections ?? []).filter((section) => live.sectionsFor(section).length === 0)];
}

/**
 * All that a runtime has now: its answer in the first file's place, and what further files add. An entry that has left
 * the answer is gone, whatever they say of it.
 */
export function supplemented(live: Registry, first: Registry | undefined, further: Registry | undefined): Section[] {
  const merger = new Merger();
  for (const section of updated(first, live)) merger.add(section);
  for (const section of further?.sections ?? []) {
    const isTold = live.sectionsFor(section).length > 0;
    const isGone = ({ id }: Offer): boolean =>
      isTold && Boolean(first?.find({ ...section, id })) && !live.find({ ...section, id });
    merger.add({ ...section, offers: section.offers.filter((offer) => !isGone(offer)) });
  }
  return merger.sections();
}

/** One sentence for each entry that differs. `names` says what to call each side, such as "the file". */
export function differencesBetween(
  before: readonly Section[],
  after: readonly Section[],
  [old, now]: readonly [string, string],
): string[] {
  const [olds, news] = [entriesOf(before), entriesOf(after)];
  const subjects = [...new Set([...olds.keys(), ...news.keys()])].sort(compareText);
  const placed = new Set(after.flatMap(({ role, offers }) => (role ? offers.map(({ id }) => id) : [])));
  const entries = subjects.flatMap((subject) => {
    const [was, is] = [olds.get(subject), news.get(subject)];
    if (was && !is && subject.startsWith("plugin ") && placed.has(was.id))
      return `The ${subject} has a role only in ${now}.`;
    if (!was || !is) return `The ${subject} is only in ${was ? old : now}.`;
    return Object.entries(COMPARED).flatMap(([trait, textOf]) => {
      const texts = [textOf(was), textOf(is)];
      const [first, second] = texts.map((text) => (text === undefined ? "none" : code(text)));
      return texts[0] === texts[1] ? [] : `The ${subject} has ${trait} ${first} in ${old}, and ${second} in ${now}.`;
    });
  });
  // An empty section says that there is none, and a missing one says nothing.
  const unlisted = (these: readonly Section[], those: readonly Section[], name: string): string[] =>
    these
      .filter((section) => section.offers.length === 0 && !those.some((other) => topicKey(other) === topicKey(section)))
      .map(({ sort, role }) => `Only ${name} says that there is no ${role ?? sort}.`);
  return [...entries, ...unlisted(before, after, old), ...unlisted(after, before, now)];
}

function entriesOf(sections: readonly Section[]): Map<string, Offer> {
  return new Map(
    sections.flatMap(({ sort, role, offers }) =>
      offers.map((offer) => [`${role ?? sort} ${code(offer.id)}`, offer] as const),
    ),
  );
}
