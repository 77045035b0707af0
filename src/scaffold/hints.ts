// Settings that a new config shows as comments. A line that starts with "# " is valid once that is removed.
import type { Kind } from "../model/kind.ts";
import { manualPage } from "./action-address.ts";
import { indented } from "./yaml-text.ts";

const URLS = 'urls: ["${RUNTIME_URL}"]';
const PUBLISH = 'publish: { directory: "${CONFIG_DIR}" }';

/** The usual way to deploy each kind. A batch pipeline has none. */
const DEPLOYS: Readonly<Record<string, readonly string[]>> = {
  constellation: ["runtime: constellation", URLS],
  laminardb: ["runtime: laminardb", URLS, PUBLISH],
  prometheus: ["runtime: prometheus", URLS, PUBLISH],
  masala: ["runtime: command", 'publish: { directory: "${CONFIG_DIR}", in-place: true }'],
  olo: [
    "runtime: command",
    "reload: { command: [./scripts/write-config-to-redis] }",
    "restart: { command: [./scripts/restart-workers] }",
  ],
  generic: ["runtime: http", URLS, PUBLISH, "reload: { method: POST, path: /reload }"],
};

export function hintsFor(name: string, { open, checks }: Kind): string[] {
  const contracts = [
    ...(checks.includes("config-version") ? ['version: "1.x"'] : []),
    ...(checks.includes("plugins") ? ["registry: [runtime/registry.yml]"] : []),
  ];
  return [
    ...(open ? ["# schema: schemas/config.json # a JSON Schema that every file must meet"] : []),
    ...section(`contracts: # what the runtime supports: ${manualPage("contracts")}`, contracts),
    ...section(`deploy: # make each merge live: ${manualPage("deploy")}`, DEPLOYS[name] ?? []),
  ];
}

function section(heading: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [heading, ...indented(lines)].map((line) => `# ${line}`) : [];
}
