import type { Offer, Parameter, Section, Topic } from "../../model/registry.ts";
import type { FindingLog } from "../../syntax/finding.ts";
import { cached, compareText, unique } from "../../util/collections.ts";
import { code } from "../../util/words.ts";

/** What two entries for one id must agree on where both give it, each as a text that people can compare. */
export const TRAITS: Readonly<Record<string, (offer: Offer) => string | undefined>> = {
  version: ({ versions }) => versions?.join(", ") || undefined,
  type: ({ type }) => type,
  parameters: ({ parameters }) => parameters && signatureText(parameters),
  outputs: ({ outputs }) => outputs && signatureText(outputs),
  result: ({ returns }) => returns,
};

function signatureText(parameters: readonly Parameter[]): string {
  const texts = parameters.map(({ name, type, required }) => [name, type && `: ${type}`, required && " (required)"]);
  return `(${texts.map((parts) => parts.filter(Boolean).join("")).join(", ")})`;
}

export function topicKey({ sort, role }: Topic): string {
  return role === undefined ? sort : `${sort} ${role}`;
}

/** Joins sections into one for each topic. A later entry may add to an earlier one, and must not contradict it. */
export class Merger {
  readonly #topics = new Map<string, Topic & { offers: Map<string, Offer> }>();

  /** Without a `log`, the earlier entry simply wins. */
  add({ sort, role, offers: entries }: Section, log?: FindingLog): void {
    const { offers } = cached(this.#topics, topicKey({ sort, role }), () => ({ sort, role, offers: new Map() }));
    for (const { at, ...entry } of entries) {
      const later = { ...entry, versions: inOrder(entry.versions) };
      const earlier: Offer = offers.get(later.id) ?? { id: later.id };
      for (const [trait, textOf] of Object.entries(TRAITS)) {
        const [was, is] = [textOf(earlier), textOf(later)];
        if (!was || !is || was === is) continue;
        const subject = `The ${role ?? sort} ${code(later.id)}`;
        log?.error(
          "contract/registry",
          at,
          `${subject} has ${trait} ${code(is)} here and ${code(was)} in an earlier entry. Keep one.`,
        );
      }
      offers.set(later.id, {
        id: later.id,
        versions: earlier.versions ?? later.versions,
        aliases: inOrder([...(earlier.aliases ?? []), ...(later.aliases ?? [])]),
        type: earlier.type || later.type || undefined,
        parameters: earlier.parameters ?? later.parameters,
        outputs: earlier.outputs ?? later.outputs,
        returns: earlier.returns || later.returns || undefined,
      });
    }
  }

  sections(): Section[] {
    return Array.from(this.#topics.values(), (section) => ({ ...section, offers: [...section.offers.values()] }));
  }
}

function inOrder(texts: readonly string[] = []): string[] | undefined {
  const given = unique(texts.filter(Boolean)).sort(compareText);
  return given.length > 0 ? given : undefined;
}
