import type { FindingLog } from "../../../syntax/finding.ts";
import { child, keyOf, type Node, textOf } from "../../../syntax/node.ts";
import { anything, boolean, type Fields, map, type Shape } from "../../../syntax/shape.ts";
import { codeList } from "../../../util/words.ts";
import { block, each, string } from "./loader.ts";

/** Settings whose keys pipegate does not know. */
export const opaque: Shape = map(anything);

function atMostOne(...groups: string[][]): (node: Node, log: FindingLog) => void {
  return (node, log) => {
    for (const keys of groups) {
      const set = keys.filter((key) => child(node, key) && textOf(child(node, key)) !== "");
      if (set.length < 2) continue;
      const message = `Prometheus refuses ${codeList(set)} together. Keep one.`;
      log.error("prometheus/conflicting-keys", keyOf(child(node, set.at(-1) as string)), message);
    }
  };
}

/** Settings that are given inline, in a file or by reference. */
function sourced(names: string[], others: Fields = {}): Shape {
  const groups = names.map((name) => [name, `${name}_file`, `${name}_ref`]);
  return block({ ...each(groups.flat().join(" "), string), ...others }, atMostOne(...groups));
}

const checkOneLogin = atMostOne(["basic_auth", "authorization", "oauth2", "bearer_token", "bearer_token_file"]);

export const CLIENT_FIELDS: Fields = {
  basic_auth: sourced(["username", "password"]),
  authorization: sourced(["credentials"], { type: string }),
  tls_config: sourced(["ca", "cert", "key"], {
    ...each("server_name min_version max_version", string),
    insecure_skip_verify: boolean,
  }),
  ...each("oauth2 proxy_connect_header http_headers", opaque),
  ...each("bearer_token bearer_token_file proxy_url no_proxy", string),
  ...each("follow_redirects enable_http2 proxy_from_environment", boolean),
};

/** A block that also has the settings of an HTTP client. */
export function client(fields: Fields, check?: (node: Node, log: FindingLog) => void): Shape {
  return block({ ...CLIENT_FIELDS, ...fields }, (node, log) => {
    checkOneLogin(node, log);
    check?.(node, log);
  });
}
