// What Masala's log says of its config. No endpoint tells.

import { stripVTControlCharacters } from "node:util";
import { cached } from "../../../util/collections.ts";
import { nameOf } from "../../../util/paths.ts";

/** One process, as far as the log goes back. */
export interface Instance {
  /** What Compose or kubectl put before its lines; empty when the log has one process. */
  name: string;
  /** How its last load ended. After `defaults` it has its built-in config. */
  state?: "loaded" | "failed" | "defaults" | "stopped";
  /** Of its last load that succeeded. */
  hash?: string;
  /** Of each load from its start on. Absent when the log does not go back so far, or its first load failed. */
  hashes?: string[];
  /** How often it saw its settings file written, and whether it has not started since. */
  settingsWrites: number;
  hasOldSettings?: boolean;
  /** The exception of a load that failed. */
  cause?: string;
  /** It passed over the last change, as `config_reload_enabled` is off. */
  isDeaf?: boolean;
  /** The lines that end a load, or pass over one. */
  loads: string[];
}

const PREFIX = /^(?:([\w.-]+) +\| |\[(pod\/[^\]]+)\] )/;
const LOADED = /Loaded domain configuration version \W*([\da-f]{64})/;
const EXCEPTION = /[\w.]+Exception: .{0,300}/;

export function instancesIn(log: string): Instance[] {
  const instances = new Map<string, Instance>();
  for (const line of stripVTControlCharacters(log).split(/\r?\n/)) {
    const [, container, pod] = PREFIX.exec(line) ?? [];
    const name = container ?? pod ?? "";
    read(
      line,
      cached(instances, name, () => ({ name, loads: [], settingsWrites: 0 })),
    );
  }
  // A log may have other services beside Masala, and replicas of it whose loads have been rotated away.
  const services = new Set(
    [...instances.values()].flatMap(({ name, loads }) => (loads.length > 0 ? serviceOf(name) : [])),
  );
  return [...instances.values()].filter(({ name }) => services.has(serviceOf(name)));
}

/** `masala-2` is of `masala`, and `pod/masala-7c5b-x2v/web` of `web`. */
function serviceOf(name: string): string {
  return nameOf(name).replace(/[-_]\d+$/, "");
}

function read(line: string, instance: Instance): void {
  const hash = LOADED.exec(line)?.[1];
  const end = (news: Partial<Instance>): void => {
    Object.assign(instance, { isDeaf: false, cause: undefined, ...news }).loads.push(line);
  };
  if (hash) instance.hashes?.push(hash);
  if (hash) end({ state: "loaded", hash });
  else if (line.includes("Failed to load domain configuration")) end({ state: "failed" });
  else if (line.includes("Domain configuration file not found")) end({ state: "defaults" });
  else if (line.includes("Configuration reload is disabled")) end({ isDeaf: true });
  else if (line.includes("Application is shutting down")) instance.state = "stopped";
  else if (line.includes("Configuration change detected"))
    Object.assign(instance, { settingsWrites: instance.settingsWrites + 1, hasOldSettings: true });
  // The watcher is set up just after the first load.
  else if (line.includes("File watcher enabled for"))
    Object.assign(instance, {
      hashes: instance.state === "loaded" ? [instance.hash] : undefined,
      hasOldSettings: false,
    });
  if (instance.state === "failed") instance.cause ??= EXCEPTION.exec(line)?.[0];
}

/** A command may print only the end of the log, so fewer loads than before are no news. */
export function hasLoadedSince(instance: Instance, earlier: readonly Instance[]): boolean {
  const { loads = [] } = earlier.find(({ name }) => name === instance.name) ?? {};
  const last = instance.loads.at(-1);
  return last !== undefined && (instance.loads.length > loads.length || last !== loads.at(-1));
}

export function hasSeenSettingsSince({ name, settingsWrites }: Instance, earlier: readonly Instance[]): boolean {
  return settingsWrites > (earlier.find((other) => other.name === name)?.settingsWrites ?? 0);
}
