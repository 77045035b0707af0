// What goes wrong when the server turns a TOML table into a statement.
import type { FindingLog } from "../../../../syntax/finding.ts";
import { child, itemsOf, keyOf, type Node, textOf } from "../../../../syntax/node.ts";
import { code } from "../../../../util/words.ts";
import type { Entry } from "../catalog.ts";
import { isIdentifier } from "../sql/terms.ts";
import { nanosecondsOf, SECOND } from "../toml/duration.ts";
import { known, namedIn } from "../toml/values.ts";

export function checkEntry({ type, node }: Entry, log: FindingLog): void {
  const name = child(node, "name");
  checkPasted(textOf(name)?.split("."), name?.at, log);
  for (const column of itemsOf(child(node, "schema")).map((item) => child(item, "name"))) {
    checkPasted(column && [textOf(column) ?? ""], column?.at, log);
  }
  for (const { name: key, at, value } of namedIn(child(node, "properties"))) {
    if (type !== "lookup" && !/\.|^\d+$/.test(key)) checkPasted([key], at, log);
    if (value.type === "map") reportNested(key, value, log);
  }
  for (const span of [child(node, "watermark", "max_out_of_orderness"), child(node, "cache", "ttl")]) {
    const nanoseconds = nanosecondsOf(known(span) ?? "") ?? 0n;
    if (nanoseconds % SECOND === 0n) continue;
    const message = `The server cuts this to ${code(`${nanoseconds / SECOND}s`)}. Write whole seconds.`;
    log.warning("laminardb/whole-seconds", span, message);
  }
  const delivery = child(node, "delivery");
  const isInert = delivery && textOf(delivery) !== "at_least_once" && !child(node, "properties", "delivery.guarantee");
  if (isInert) {
    const message =
      'No connector reads `delivery`, so the sink keeps its default guarantee. Set the property `"delivery.guarantee"` instead.';
    log.warning("laminardb/delivery", keyOf(delivery), message);
  }
}

function checkPasted(parts: readonly string[] | undefined, at: number | undefined, log: FindingLog): void {
  if (!parts || parts.every(isIdentifier)) return;
  const message = `The server pastes ${code(parts.join("."))} into SQL without quotes, where it is no name. Use letters, digits and \`_\`, and no digit first.`;
  log.error("laminardb/name", at, message);
}

function reportNested(key: string, table: Node, log: FindingLog): void {
  const path = [key];
  for (let [inner] = namedIn(table); inner; [inner] = namedIn(inner.value)) path.push(inner.name);
  const message = `Without quotes, a dotted key makes a table, and the connector never sees ${code(path.join("."))}. Write ${code(`"${path.join(".")}"`)}.`;
  log.error("laminardb/nested-property", keyOf(table), message);
}
