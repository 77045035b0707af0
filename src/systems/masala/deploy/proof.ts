// Holds Masala's log against a release. The hash covers the domains file, and nothing else.

import { haveSameFiles, type Release } from "../../../model/release.ts";
import type { Observation } from "../../../model/runtime.ts";
import { decode } from "../../../syntax/decode.ts";
import { sha256 } from "../../../util/hash.ts";
import { nameOf } from "../../../util/paths.ts";
import { code } from "../../../util/words.ts";
import { roleOf } from "../review/roles.ts";
import type { Instance } from "./log.ts";

/** The published paths that may be the one that Masala loads. A publish command may give it its name. */
export function domainsFilesOf({ files }: Release): string[] {
  const candidates = [...files.keys()].filter((name) => roleOf(name) === "domains");
  const named = candidates.filter((name) => nameOf(name) === "masala_domains.yaml");
  return named.length > 0 ? named : candidates;
}

/** Masala hashes the text, so a byte-order mark and the encoding do not count. */
export function hashOf(release: Release): string | undefined {
  const [name = ""] = domainsFilesOf(release);
  const bytes = release.files.get(name);
  return bytes && sha256(decode(name, bytes).source.text);
}

interface SettingsEvidence {
  /** The releases whose settings it may have started with. */
  former: readonly Release[];
  /** In this run, each instance has logged that the settings file was written. */
  sawSettings: boolean;
}

export function observationOf(
  instances: readonly Instance[],
  release: Release,
  outgoing: readonly Release[],
  evidence: SettingsEvidence,
): Observation {
  const fingerprint = sha256(instances.map(({ state, hash }) => `${state} ${hash}`).join());
  const hash = hashOf(release);
  if (hash === undefined) {
    const kept = outgoing.filter((old) => instances.some((instance) => instance.hash && instance.hash === hashOf(old)));
    return {
      fingerprint,
      retained: kept.flatMap(domainsFilesOf),
      indistinct: "Its log shows only the domains file, and the target has none.",
    };
  }
  const difference = instances.map((instance) => differenceOf(instance, hash)).find(Boolean);
  return {
    fingerprint,
    difference,
    indistinct: blindSpotOf(instances, release, outgoing, evidence),
    isPartial: release.files.size > 1,
  };
}

/** A load that fails may have replaced the config already, so the one before it no longer counts. */
export function differenceOf({ name, state, hash, cause, isDeaf }: Instance, wanted: string): string | undefined {
  const subject = name ? code(name) : "It";
  if (state === "failed") return `${subject} failed to load its domains file${cause ? `: ${code(cause)}` : ""}.`;
  if (state === "defaults") return `${subject} found no domains file, and has its built-in config.`;
  if (hash === wanted || (state === undefined && !isDeaf)) return undefined;
  return isDeaf
    ? `${subject} has \`config_reload_enabled\` off, so only a restart applies this.`
    : `${subject} last loaded another domains file.`;
}

function blindSpotOf(
  instances: readonly Instance[],
  release: Release,
  outgoing: readonly Release[],
  { former, sawSettings }: SettingsEvidence,
): string | undefined {
  const known = [release, ...former.filter(({ files }) => files.size > 0)];
  const isAlike = (other: Release): boolean => settingsOf(other) === settingsOf(release);
  // It reads its settings as it starts: after it saw them written, or when only their domains files were about.
  const hasSettings = ({ hashes, hasOldSettings }: Instance): boolean => {
    if (!hashes || hasOldSettings) return false;
    const loaded = known.filter((one) => hashes.includes(hashOf(one) ?? ""));
    return sawSettings || (loaded.some((one) => hashOf(one) === hashes[0]) && loaded.every(isAlike));
  };
  if (!known.every(isAlike) && !instances.every(hasSettings))
    return "Its log does not show that it has started since the settings changed.";
  return outgoing.some((old) => hashOf(old) === hashOf(release) && isAlike(old) && !haveSameFiles(old, release))
    ? "Its log does not show the change, which is to nothing that Masala loads."
    : undefined;
}

function settingsOf({ files }: Release): string {
  return [...files].flatMap(([name, bytes]) => (roleOf(name) === "settings" ? sha256(bytes) : [])).join();
}
