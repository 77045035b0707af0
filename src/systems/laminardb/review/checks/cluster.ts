import type { FindingLog } from "../../../../syntax/finding.ts";
import { child, itemsOf, keyOf, type Node } from "../../../../syntax/node.ts";
import { code, codeList, didYouMean } from "../../../../util/words.ts";
import { nanosecondsOf, SECOND } from "../toml/duration.ts";
import { known, STAND_IN } from "../toml/values.ts";
import { given } from "./premises.ts";

const TLS_KEYS = ["cert", "key", "client_ca", "server_name"].map((part) => `cluster_tls_${part}`);

export function checkCluster(config: Node, log: FindingLog): void {
  const mode = child(config, "server", "mode");
  checkFallback(mode, ["embedded", "cluster"], "runs as a single node", log);
  checkFallback(child(config, "discovery", "strategy"), ["static", "gossip"], "uses `static`", log);
  checkTls(child(config, "discovery"), log);
  if (known(mode) !== "cluster") return;

  const refuse = (where: Node | undefined, message: string, premise?: Node): void =>
    given(log, mode, premise).error("laminardb/cluster", where, message);
  for (const table of ["discovery", "coordination"]) {
    if (!child(config, table)) refuse(mode, `Cluster mode needs a ${code(`[${table}]`)} table. Add one.`);
  }
  const id = child(config, "node_id");
  if (!id || known(id) === "")
    refuse(id ?? mode, "Cluster mode needs a `node_id`. Set one above the first table header.");
  const interval = child(config, "checkpoint", "interval");
  if ((nanosecondsOf(known(interval) ?? "") ?? SECOND) < SECOND / 10n) {
    refuse(interval, "A cluster cannot checkpoint this often. Make the interval at least `100ms`.");
  }
  const [strategy, seeds] = [child(config, "discovery", "strategy"), child(config, "discovery", "seeds")];
  if (known(strategy) === "static" && itemsOf(seeds).length === 0 && seeds?.tag !== STAND_IN) {
    refuse(strategy, "Static discovery has no peers to find. List them in `seeds`.", strategy);
  }
}

/** A setting whose misspelling the server takes for its default. */
function checkFallback(node: Node | undefined, choices: readonly string[], outcome: string, log: FindingLog): void {
  const value = known(node);
  if (value === undefined || choices.includes(value)) return;
  const advice = didYouMean(value, choices) || ` Use ${codeList(choices, "or")}.`;
  log.warning("laminardb/unknown-value", node, `The server does not know ${code(value)}, and ${outcome}.${advice}`);
}

function checkTls(discovery: Node | undefined, log: FindingLog): void {
  const isBlankName = (key: string): boolean => key.endsWith("name") && known(child(discovery, key))?.trim() === "";
  const missing = TLS_KEYS.filter((key) => !child(discovery, key) || isBlankName(key));
  const given = TLS_KEYS.find((key) => !missing.includes(key));
  if (given && missing.length > 0) {
    const message = `TLS between nodes takes all four \`cluster_tls_*\` keys or none. Set ${codeList(missing)} too.`;
    log.error("laminardb/tls", keyOf(child(discovery, given)), message);
  }
}
