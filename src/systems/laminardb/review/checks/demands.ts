// What a stock connector does not start without, or with.
import type { FindingLog } from "../../../../syntax/finding.ts";
import { code, codeList, listOf } from "../../../../util/words.ts";
import { type Connector, type Demand, wordsOf } from "../connectors/connector.ts";
import { canonicalId, canonicalKey, stockConnector } from "../connectors/stock.ts";
import type { Definition } from "../definition.ts";
import type { Phrase } from "../toml/values.ts";
import { isUnknown } from "../toml/variables.ts";
import { checkChoice } from "./choice.ts";
import { given } from "./premises.ts";

/** A connector's options, as it gets them. */
class Options {
  readonly #given: ReadonlyMap<string, Phrase>;

  constructor(
    written: ReadonlyMap<string, Phrase>,
    private readonly defaults: Connector["defaults"] = {},
  ) {
    this.#given = new Map(Array.from(written, ([key, value]) => [canonicalKey(key), value]));
  }

  get(key: string): Phrase | undefined {
    return this.#given.get(key);
  }

  /** Connectors differ in whether case, `-` and `_` count, so here they never do. A variable is none of the values. */
  is(key: string, values: string): boolean {
    const fold = (text: string): string => text.toLowerCase().replace(/(?<=\w)[-_]/g, "");
    const value = this.get(key)?.text ?? this.defaults?.[key];
    return value !== undefined && (values === "*" || wordsOf(values).some((one) => fold(one) === fold(value)));
  }

  meets(when: Demand["when"] = {}): boolean {
    return Object.entries(when).every(([key, values]) => this.is(key, values));
  }

  /** The condition of a demand that applies, as the end of a sentence. */
  describe(when: Demand["when"] = {}): string {
    const parts = Object.entries(when).map(([key, values]) => {
      const value = this.get(key)?.text;
      return `${code(key)} is ${values === "*" ? "set" : value ? code(value) : `${code(this.defaults?.[key] ?? "")} by default`}`;
    });
    return parts.length > 0 ? `, as ${listOf(parts)}` : "";
  }
}

export function checkDemands({ sort, name, connector, options: written }: Definition, log: FindingLog): void {
  const id = canonicalId(connector?.text ?? "");
  const stock = stockConnector(sort, id);
  if (!stock || !written || [...written.keys()].some(isUnknown)) return;
  const options = new Options(written, stock.defaults);
  const subject = `The ${id} ${sort} ${code(name.text)}`;

  for (const [key, values] of Object.entries(stock.choices ?? {})) {
    const value = options.get(key);
    const spelling = stock.spelling?.[key];
    const text = spelling === "any-case" ? value?.text.toLowerCase() : value?.text;
    const isTaken = spelling ? wordsOf(values).includes(text ?? "") : !text || options.is(key, values);
    if (!isTaken) checkChoice(value, `${id} ${key}`, wordsOf(values), log);
  }
  const reported = new Set<string>();
  for (const { when, needs, refuses } of stock.demands) {
    if (!options.meets(when)) continue;
    const premises = [connector, ...Object.keys(when ?? {}).map((key) => options.get(key))];
    const missing = wordsOf(needs)
      .map((keys) => keys.split("|"))
      .flatMap((keys) => (keys.some((key) => options.get(key) || reported.has(key)) ? [] : keys.slice(0, 1)));
    const sure = given(log, ...premises);
    // A warning must not stand in for an error of a later demand.
    if (sure === log) for (const key of missing) reported.add(key);
    if (missing.length > 0) {
      const message = `${subject} does not start without ${codeList(missing)}${options.describe(when)}. Add ${missing.length > 1 ? "them" : "it"} to its properties.`;
      sure.error("laminardb/missing-property", connector?.at, message);
    }
    const refused = wordsOf(refuses)
      .map((pair) => pair.split("="))
      .find(([key = "", value = "*"]) => options.is(key, value));
    if (refused) {
      const message = `${subject} does not start with ${code(refused.join(" = "))}${options.describe(when)}.`;
      const value = options.get(refused[0] ?? "");
      given(log, ...premises, refused[1] ? value : undefined).error("laminardb/refused-property", value?.at, message);
    }
  }
  if (reported.size === 0 && stock.unfinished && options.meets(stock.unfinished)) {
    const message = `${subject} does not start on LaminarDB 0.27.1${options.describe(stock.unfinished)}. That version lists more than it implements.`;
    log.warning("laminardb/refused-property", connector?.at, message);
  }
}
