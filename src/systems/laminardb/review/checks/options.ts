// A connector ignores an option that it does not know, so a slip in a name shows nowhere.
import type { FileModel } from "../../../../model/component.ts";
import type { Parameter, Registry } from "../../../../model/registry.ts";
import { type Finding, FindingLog } from "../../../../syntax/finding.ts";
import { code, codeList, didYouMean } from "../../../../util/words.ts";
import type { Detail } from "../components.ts";
import { wordsOf } from "../connectors/connector.ts";
import { canonicalId, canonicalKey, stockConnector } from "../connectors/stock.ts";
import type { Definition } from "../definition.ts";
import { isUnknown } from "../toml/variables.ts";

const RULE = "contract/plugin-arguments";

/** What the engine reads for any connector. */
const ENGINE: Readonly<Record<string, string>> = {
  source: "format event.time.column event.time.field max.out.of.orderness.ms",
  sink: "format sink.write.timeout.ms",
};

/** All findings are warnings: the server's list of options is incomplete, and what it marks as required may not be. */
export function checkCalls({ components, source }: FileModel<Detail>, registry: Registry): Finding[] {
  const log = new FindingLog(components[0]?.location.source ?? source);
  for (const definition of components.flatMap(({ detail = [] }) => detail)) {
    const { sort, connector } = definition;
    if (!connector || !ENGINE[sort]) continue;
    const { parameters = [] } = registry.find({ sort: "plugin", role: sort, id: connector.text }) ?? {};
    checkOptions(definition, canonicalId(connector.text), parameters, log);
  }
  return log.findings;
}

function checkOptions(definition: Definition, id: string, parameters: readonly Parameter[], log: FindingLog): void {
  const { sort, scripted, connector, options } = definition;
  const stock = stockConnector(sort, id);
  if (!options || (!stock && parameters.length === 0)) return;
  const listed = parameters.length > 0 ? parameters.map(({ name }) => name) : wordsOf(stock?.listed);
  const known = [...listed, ...[stock?.unlisted, ENGINE[sort], scripted ? "format.*" : ""].flatMap((l) => wordsOf(l))];
  const prefixes = known.filter((key) => key.endsWith("*")).map((key) => key.slice(0, -1));
  const names = new Set(known);

  for (const [written, { at }] of options) {
    const key = canonicalKey(written);
    if (isUnknown(key) || names.has(key) || prefixes.some((prefix) => key.startsWith(prefix))) continue;
    const advice = didYouMean(key, names);
    // Of another connector, only a near miss tells a slip from an option that it does not list.
    if (!stock && !advice) continue;
    const verb = parameters.length > 0 ? "lists" : "has";
    log.warning(
      RULE,
      at,
      `The ${id} ${sort} ${verb} no option ${code(written)}, and ignores any that it does not know.${advice}`,
    );
  }

  const given = new Set(Array.from(options.keys(), canonicalKey));
  // The demands of a stock connector say when it needs an option, which the server does not.
  const judged = [stock?.spare, ...(stock?.demands ?? []).map(({ needs }) => needs)].join(" ").split(/[ |]/);
  const missing = parameters.filter(({ name, required }) => required && !given.has(name) && !judged.includes(name));
  if (missing.length > 0 && ![...given].some(isUnknown)) {
    const keys = codeList(missing.map(({ name }) => name));
    log.warning(
      RULE,
      connector?.at,
      `The ${id} ${sort} lists ${keys} as required, which ${code(definition.name.text)} does not set.`,
    );
  }
}
