import type { Use } from "../../../../model/component.ts";
import type { FindingLog } from "../../../../syntax/finding.ts";
import { code, didYouMean } from "../../../../util/words.ts";
import type { Name } from "../syntax/tree.ts";

const STANDARD_LIBRARY: Readonly<Record<string, string>> = {
  stdlib: "identity",
  "stdlib.bool": "and or not",
  "stdlib.collection": "filter map all any",
  "stdlib.compare": "eq-int eq-string gt lt gte lte",
  "stdlib.convert": "to-string to-int to-float",
  "stdlib.debug": "log",
  "stdlib.list": "list-length list-first list-last list-is-empty list-sum list-concat list-contains list-reverse",
  "stdlib.math": "add subtract multiply divide max min abs modulo round negate",
  "stdlib.string": "concat string-length join split contains trim replace",
};

const HOMES = new Map(
  Object.entries(STANDARD_LIBRARY).flatMap(([home, names]) => names.split(" ").map((name) => [name, home] as const)),
);

export function shortName(qualified: string): string {
  return qualified.slice(qualified.lastIndexOf(".") + 1);
}

/** A file's `use` lines so far, and the modules that it calls beyond the standard library. */
export class Imports {
  readonly uses: Use[] = [];
  /** Each call's name with any alias written out, by the call's offset. */
  readonly callees = new Map<number, string>();
  /** The namespaces whose functions go by their short names. */
  readonly opened = new Set<string>();
  readonly #aliases = new Map<string, string>();
  readonly #hidden = new Set<string>();

  constructor(private readonly log: FindingLog) {}

  add({ text, at }: Name, alias: Name | undefined): void {
    if (alias) this.#aliases.set(alias.text, text);
    else this.opened.add(text);
    if (!text.startsWith("stdlib.") || Object.hasOwn(STANDARD_LIBRARY, text)) return;
    const advice = didYouMean(text, Object.keys(STANDARD_LIBRARY));
    this.#warn(at, `The standard library has no namespace ${code(text)}.${advice}`);
  }

  call({ text, at }: Name): void {
    const [first = "", ...rest] = text.split(".");
    const id = rest.length > 0 ? [this.#aliases.get(first) ?? first, ...rest].join(".") : text;
    this.callees.set(at, id);
    const name = shortName(id);
    const home = HOMES.get(name);
    if (rest.length === 0 ? this.reaches(name, { text, at }) : home && id === `${home}.${name}`) return;
    this.uses.push({ sort: "plugin", id, location: this.log.location(at) });
    if (id.startsWith("stdlib.")) {
      const advice = home ? ` It is in ${code(home)}.` : didYouMean(name, HOMES.keys());
      this.#warn(at, `The standard library has no function ${code(id)}.${advice}`);
    }
  }

  /** Whether a short name finds a standard function. It finds any of them, until the first `use` line. */
  reaches(name: string, written: Name): boolean {
    const home = HOMES.get(name);
    if (!home) return false;
    if (this.opened.size + this.#aliases.size === 0 || this.opened.has(home)) return true;
    if (!this.#hidden.has(home)) {
      const message = `${code(written.text)} comes from ${code(home)}, and a \`use\` line hides every namespace that is not imported. Unless your server has its own ${code(name)}, this will not compile. Add ${code(`use ${home}`)}.`;
      this.#warn(written.at, message);
    }
    this.#hidden.add(home);
    return false;
  }

  #warn(at: number, message: string): void {
    this.log.warning("constellation/import", at, message);
  }
}
