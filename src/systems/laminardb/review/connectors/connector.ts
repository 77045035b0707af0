/** What a connector of LaminarDB 0.27.1 takes. Lists are words with spaces between them, and `|` parts alternatives. */
export interface Connector {
  /** The options that the server lists for it. */
  listed: string;
  /** Those that it reads all the same. A final `*` stands for any rest. */
  unlisted?: string;
  /** Listed as required, though it never is. */
  spare?: string;
  choices?: Readonly<Record<string, string>>;
  /** Choices that may not be empty or spelled otherwise, and whether case counts too. */
  spelling?: Readonly<Record<string, "exact" | "any-case">>;
  /** As far as a condition depends on them. */
  defaults?: Readonly<Record<string, string>>;
  demands: readonly Demand[];
  /** Options that the server lists and parses, and has no code to start with. A later one may have. */
  unfinished?: Demand["when"];
}

/** What a connector does not start without, or with. */
export interface Demand {
  /** Options with the values that make it apply. `*` is any value. */
  when?: Readonly<Record<string, string>>;
  needs?: string;
  refuses?: string;
}

export type Connectors = Readonly<Record<string, Connector>>;

export const GUARANTEES = "at-least-once exactly-once";
export const EXACTLY_ONCE = { "delivery.guarantee": "exactly-once" };

/** Two options of which neither may stand alone. */
export function together(one: string, other: string): Demand[] {
  return [
    { when: { [one]: "*" }, needs: other },
    { when: { [other]: "*" }, needs: one },
  ];
}

export function wordsOf(list = ""): string[] {
  return list.match(/\S+/g) ?? [];
}
