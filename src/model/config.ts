import type { Severity } from "../syntax/finding.ts";
import type { Node } from "../syntax/node.ts";
import type { PathPattern } from "../syntax/path.ts";
import { unique, uniqueBy } from "../util/collections.ts";
import type { Footprint } from "./footprint.ts";
import type { Kind } from "./kind.ts";
import type { RegistryFormat } from "./registry.ts";

/** `pipegate.yml`, or what detection found in its place. Paths and globs start at the repository's root. */
export interface Config {
  /** Absent when the targets were detected. */
  file?: string;
  /** The folder that the config governs. Its commands run there, and `.pipegate` lies there. */
  home: string;
  written?: Node;
  /** In the order in which they deploy. */
  targets: readonly Target[];
  /** Those that are declared, each after the one that it names. Empty when any name is accepted. */
  environments: ReadonlyMap<string, Environment>;
  policy: Policy;
  alerts: { webhookEnv?: string };
}

export interface Environment {
  /** Content must have been live there first. */
  after?: string;
}

/** The files that one runtime loads. */
export interface Target {
  name: string;
  kindName: string;
  kind: Kind;
  files: readonly string[];
  root: string;
  /** The values of the kind's own keys. */
  settings: unknown;
  footprints: readonly Footprint[];
  schema?: string;
  keys: readonly string[];
  unordered: readonly PathPattern[];
  restart: readonly PathPattern[];
  contracts: Contracts;
  /** The runtime's own checker, as a command. */
  validate?: readonly string[];
  deploy?: Deploy;
  /** When it is in these alone. Its own `deploy` is then the last one's, and its `contracts` are what they start from. */
  environments?: ReadonlyMap<string, Placement>;
}

/** What may differ between a target's environments. */
export type Placement = Pick<Target, "contracts" | "deploy">;

export interface Contracts {
  /** A semver range. */
  version?: string;
  registry: readonly string[];
  /** How to ask the runtime for its registry. */
  source?: { command: readonly string[] } | { path: string };
  /** The formats that a registry file may have besides pipegate's own. */
  registryFormats(): Promise<RegistryFormat[]>;
  match: "exact" | "compatible" | "at-least";
  unversioned: "error" | "allow";
  paths: { version?: PathPattern; plugins: readonly PathPattern[]; features: readonly PathPattern[] };
}

export interface Deploy {
  runtimeName: string;
  /** The values of the runtime's own keys. */
  settings: unknown;
  /** As written: `${VAR}` is expanded only when deploying. */
  urls: readonly string[];
  tokenEnv?: string;
  after: readonly string[];
  branch?: string;
  headers: Readonly<Record<string, string>>;
  tls?: { ca?: string; cert?: string; key?: string };
  proxy?: string;
  /** The names of the variables that are filled into the files. */
  variables: readonly string[];
  publish?: { directory: string; inPlace: boolean } | { command: readonly string[]; perNode: boolean };
  restart?: readonly string[];
  /** Each a count, or a share such as `25%`. The last one repeats. */
  batch: readonly string[];
  /** `hold` is in milliseconds. */
  health?: { path?: string; expect?: unknown; command?: readonly string[]; hold: number };
  /** In milliseconds. */
  timeout: number;
  interval: number;
}

export interface Policy {
  breaking: "report" | "block";
  rules: Readonly<Record<string, Severity | "off">>;
  mask: readonly PathPattern[];
  unmask: readonly PathPattern[];
}

export const DEFAULT_ENVIRONMENT = "production";
export const DEFAULT_TIMEOUT_MS = 180_000;
export const DEFAULT_POLICY: Policy = { breaking: "report", rules: {}, mask: [], unmask: [] };
export const USUAL_KEYS = ["name", "id", "key", "code"];

/** The head's policy, but no change reveals what the base hides: less masking takes effect once it is merged. */
export function policyForChange(head: Policy, base = DEFAULT_POLICY): Policy {
  const agreed = new Set(base.unmask.map(({ text }) => text));
  return {
    ...head,
    mask: uniqueBy([...head.mask, ...base.mask], ({ text }) => text),
    unmask: head.unmask.filter(({ text }) => agreed.has(text)),
  };
}

/** One for each environment that the target lists, or else its own settings. */
export function placementsOf(target: Target): Placement[] {
  return [...(target.environments?.values() ?? [target])];
}

/** For a target without `deploy` too, whose `validate` and `contracts.source` still run. */
export function timeoutOf({ deploy }: Target): number {
  return deploy?.timeout ?? DEFAULT_TIMEOUT_MS;
}

/** The other targets that are deployed to the same kind of runtime, and so may share its nodes. */
export function sameRuntimeAs({ name, deploy }: Target & { deploy: Deploy }, targets: readonly Target[]): Target[] {
  return targets.filter((other) => other.name !== name && other.deploy?.runtimeName === deploy.runtimeName);
}

export function registriesOf(target: Target): string[] {
  return unique(placementsOf(target).flatMap(({ contracts }) => contracts.registry));
}
