// The ways in which a job or an Alertmanager finds its targets.

import type { FileModel } from "../../../model/component.ts";
import { conform } from "../../../syntax/conform.ts";
import { type Finding, FindingLog } from "../../../syntax/finding.ts";
import { child, entriesOf, itemsOf, keyOf, type Node, textOf, toPlain } from "../../../syntax/node.ts";
import { boolean, type Fields, integer, list, map, object, oneOf, required, text } from "../../../syntax/shape.ts";
import { code, codeList } from "../../../util/words.ts";
import { CLIENT_FIELDS, client } from "./client.ts";
import { duration } from "./duration.ts";
import { block, each, LENIENCY, labels, string } from "./loader.ts";

const UNCHECKED = `aws azure consul digitalocean docker dockerswarm ec2 eureka gce hetzner ionos kuma lightsail linode
  marathon nerve nomad oci openstack outscale ovhcloud puppetdb scaleway serverset stackit triton uyuni vultr`;

/** Each Kubernetes role, with those that its selectors may have besides. */
const ROLES: Readonly<Record<string, readonly string[]>> = {
  node: [],
  pod: ["node"],
  service: [],
  endpoints: ["pod", "service"],
  endpointslice: ["pod", "service"],
  ingress: [],
};

const role = required(oneOf(...Object.keys(ROLES)));

const kubernetes = client(
  {
    role,
    ...each("api_server kubeconfig_file", string),
    namespaces: block({ own_namespace: boolean, names: list(string) }),
    selectors: list(block({ role, ...each("label field", string) })),
    attach_metadata: block(each("node namespace deployment job cronjob", boolean)),
  },
  checkKubernetes,
);

const dns = block(
  {
    names: required(list(string, { least: 1 })),
    type: text({ pattern: /^(SRV|A|AAAA|MX|NS)$/i, expected: "`SRV`, `A`, `AAAA`, `MX` or `NS`" }),
    port: integer(),
    refresh_interval: duration,
  },
  (node, log) => {
    const type = textOf(child(node, "type")) ?? "SRV";
    if (/^srv$/i.test(type) || Number(textOf(child(node, "port")))) return;
    log.error("schema/required", child(node, "type"), `A record of type ${code(type)} has no port. Set \`port\`.`);
  },
);

const url = text({
  verbatim: true,
  pattern: /^https?:\/\/[^/?#\s]/i,
  expected: "a URL that starts with http:// or https://",
});

const targetFile = text({
  verbatim: true,
  pattern: /^(?=[^*]*(\*[^/]*)?$).*\.(json|yml|yaml|JSON|YML|YAML)$/,
  expected: "a path that ends in .json, .yml or .yaml, with * in its last part only",
});

const targetGroups = list(block({ targets: list(string, { unordered: true }), labels }));
const targetGroupsInJson = list(object({ targets: list(text()), labels: map(text()) }));

export const discovery: Fields = {
  static_configs: targetGroups,
  file_sd_configs: list(block({ files: required(list(targetFile, { least: 1 })), refresh_interval: duration })),
  kubernetes_sd_configs: list(kubernetes),
  dns_sd_configs: list(dns),
  http_sd_configs: list(client({ url: required(url), refresh_interval: duration })),
  ...each(UNCHECKED.replace(/\w+/g, "$&_sd_configs"), list(object({ refresh_interval: duration }, { open: true }))),
};

/** A file of `file_sd_configs`. No reload reports a fault in one: Prometheus logs it, and keeps the targets that it had. */
export function checkTargetList({ source, roots: [root] = [], format }: FileModel): Finding[] {
  const log = new FindingLog(source);
  if (root && format === "yaml") conform(root, targetGroups, log, LENIENCY);
  else if (root && root.type !== "null")
    conform(root, targetGroupsInJson, log, { nullField: "absent", ignoreCase: true });
  return log.findings;
}

function checkKubernetes(node: Node, log: FindingLog): void {
  const isSet = ([key, value]: [string, Node]): boolean => {
    const plain = toPlain(value);
    // These two are on unless they are turned off.
    if (/^(follow_redirects|enable_http2)$/.test(key)) return plain === false;
    return value.type === "map" ? key !== "tls_config" || [...value.entries].some(isSet) : Boolean(plain);
  };
  const given = new Map([...entriesOf(node), ...entriesOf(child(node, "namespaces"))].filter(isSet));
  const [, second] = ["api_server", "kubeconfig_file", "own_namespace"].filter((key) => given.has(key));
  const login = [...given.keys()].find((key) => Object.hasOwn(CLIENT_FIELDS, key));
  const refuse = (key: string, message: string): void =>
    log.error("prometheus/conflicting-keys", keyOf(given.get(key)), message);
  if (second)
    refuse(second, "Prometheus takes only one of `api_server`, `kubeconfig_file` and `own_namespace`. Keep one.");
  else if (login && !given.has("api_server"))
    refuse(login, `Prometheus takes ${code(login)} here only with an \`api_server\`. Add that, or remove this.`);

  const own = textOf(child(node, "role"));
  const open = new Set(own === undefined ? Object.keys(ROLES) : [own, ...(ROLES[own] ?? [])]);
  const allowed = codeList([...open], "or");
  for (const selected of itemsOf(child(node, "selectors")).flatMap((selector) => child(selector, "role") ?? [])) {
    if (!open.delete(textOf(selected) ?? ""))
      log.error("schema/value", selected, `A selector here is for ${allowed}, and for each at most once.`);
  }
}
