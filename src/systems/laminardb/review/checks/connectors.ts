import type { Use } from "../../../../model/component.ts";
import type { FindingLog } from "../../../../syntax/finding.ts";
import { code, codeList } from "../../../../util/words.ts";
import { wordsOf } from "../connectors/connector.ts";
import { stockIds } from "../connectors/stock.ts";
import type { Definition } from "../definition.ts";
import type { Phrase } from "../toml/values.ts";
import { isUnknown } from "../toml/variables.ts";
import { checkChoice } from "./choice.ts";
import { checkDemands } from "./demands.ts";

const STRATEGIES = wordsOf("replicated full poll snapshot cdc partitioned sharded on-demand on_demand lazy manual");
const FORMATS = wordsOf("json csv raw bytes debezium debezium-json avro confluent-avro");

export function usesOf({ sort, connector }: Definition, log: FindingLog): Use[] {
  if (!connector || isUnknown(connector.text)) return [];
  // A table is filled by the connectors of lookups, which the server does not list.
  const role = sort === "table" ? "lookup" : sort;
  return [{ sort: "plugin", role, id: connector.text, location: log.location(connector.at), stock: stockIds(sort) }];
}

export function checkConnector(definition: Definition, log: FindingLog): void {
  const { sort, connector, options, format, strays = [] } = definition;
  if (!connector || !options) return;
  if (sort === "lookup") checkChoice(lowered(options.get("strategy")), "lookup strategy", STRATEGIES, log);
  if (sort !== "source" && sort !== "sink") return;
  for (const [key, value] of options) checkSecondExpansion(key, value, log);
  for (const [key, { at }] of strays) {
    const message = `The connector does not get ${code(key)} from here. Move it into the brackets after ${code(connector.text)}.`;
    log.warning("laminardb/unknown-key", at, message);
  }
  if (!format || isUnknown(format.text) || FORMATS.includes(format.text.toLowerCase())) checkDemands(definition, log);
  else {
    const message = `The engine knows no format ${code(format.text)}. Use ${codeList(FORMATS, "or", 20)}, or give one of the connector's own as \`format\` in the brackets after its name.`;
    log.error("schema/value", format.at, message);
  }
}

/** Options are expanded once more, and this time whatever stands in the braces is a variable's name. */
function checkSecondExpansion(key: string, { text, at }: Phrase, log: FindingLog): void {
  const names = Array.from(text.matchAll(/\$\{([^}]{0,200})\}/g), ([, inner = ""]) => inner);
  if (names.every((inner) => /^[\w.]+$|:-/.test(inner))) return;
  const message = `The server cannot resolve the variable in ${code(key)}. It knows only the forms \`\${NAME}\` and \`\${NAME:-fallback}\`.`;
  log.error("laminardb/variable-form", at, message);
}

function lowered(value: Phrase | undefined): Phrase | undefined {
  return value && { text: value.text.toLowerCase(), at: value.at };
}
