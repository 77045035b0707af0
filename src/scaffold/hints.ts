// Settings that a new config shows as comments. A line that starts with "# " is valid once that is removed.
import type { System } from "../model/system.ts";
import { manualPage } from "./action-address.ts";
import { indented } from "./yaml-text.ts";

export function hintsFor({ kind: { open, checks }, deployHint = [] }: System, action: string): string[] {
  const contracts = [
    ...(checks.includes("config-version") ? ['version: "1.x"'] : []),
    ...(checks.includes("plugins") ? ["registry: [runtime/registry.yml]"] : []),
  ];
  return [
    ...(open ? ["# schema: schemas/config.json # a JSON Schema that every file must meet"] : []),
    ...section(`contracts: # what the runtime supports: ${manualPage(action, "contracts")}`, contracts),
    ...section(`deploy: # make each merge live: ${manualPage(action, "deploy")}`, deployHint),
  ];
}

function section(heading: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [heading, ...indented(lines)].map((line) => `# ${line}`) : [];
}
