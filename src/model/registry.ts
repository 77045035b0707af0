import type { FindingLog } from "../syntax/finding.ts";
import type { Node } from "../syntax/node.ts";
import { cached } from "../util/collections.ts";
import type { Use } from "./component.ts";

/** A plugin or a feature that a runtime has. */
export interface Offer {
  id: string;
  versions?: readonly string[];
  /** Other names that find it. */
  aliases?: readonly string[];
  type?: string;
  /** In the order of a call. Absent when they are unknown. */
  parameters?: readonly Parameter[];
  outputs?: readonly Parameter[];
  /** The type of a call's result, in the runtime's own syntax. */
  returns?: string;
}

export interface Parameter {
  name: string;
  type?: string;
  required?: boolean;
}

/** A role sets plugins apart that may share a name, as a source and a sink do. */
export type Topic = Pick<Use, "sort" | "role">;

/** All that the runtime has of one topic. */
export interface Section extends Topic {
  /** `at` is where a file lists it. */
  offers: readonly (Offer & { at?: number })[];
}

/** Reads a runtime's own list of what it offers. Undefined, with no finding, for a document of another format. */
export type RegistryFormat = (root: Node, log: FindingLog) => Section[] | undefined;

/** What a runtime offers. Of a topic that has no section, it says nothing. */
export class Registry {
  readonly #indexes = new Map<Section, Map<string, Offer>>();

  constructor(
    readonly sections: readonly Section[],
    private readonly canonicalId: (id: string) => string = String,
  ) {}

  /** Those that a use may be met from: its own role's first, and then those that have no role. */
  sectionsFor({ sort, role }: Topic): Section[] {
    const alike = this.sections.filter((section) => section.sort === sort);
    const withRole = (wanted?: string): Section[] => alike.filter((section) => section.role === wanted);
    return role === undefined ? alike : [...withRole(role), ...withRole(undefined)];
  }

  /** By its id, or else by an alias. */
  find(use: Topic & { id: string }): Offer | undefined {
    const id = this.canonicalId(use.id);
    return this.sectionsFor(use)
      .map((section) => this.#indexOf(section).get(id))
      .find(Boolean);
  }

  #indexOf(section: Section): Map<string, Offer> {
    return cached(this.#indexes, section, () => {
      const byAlias = section.offers.flatMap((offer) => (offer.aliases ?? []).map((alias) => [alias, offer] as const));
      const byId = section.offers.map((offer) => [offer.id, offer] as const);
      return new Map([...byAlias, ...byId].map(([name, offer]) => [this.canonicalId(name), offer]));
    });
  }
}
