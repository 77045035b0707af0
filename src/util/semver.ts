import SemVer from "semver/classes/semver.js";
import coerce from "semver/functions/coerce.js";
import satisfies from "semver/functions/satisfies.js";
import minVersion from "semver/ranges/min-version.js";
import validRange from "semver/ranges/valid.js";

export function isRange(range: string): boolean {
  return range.trim() !== "" && validRange(range, { loose: true }) !== null;
}

/** Reads `2`, `2.10`, `v2.1.3` and `2.0-rc1`; undefined for text that is no version. */
export function versionOf(text: string): SemVer | undefined {
  const [, numbers, suffix = ""] = /^v?(\d+(?:\.\d+){0,2})([-+][\w.+-]+)?$/i.exec(text.trim()) ?? [];
  const release = numbers && coerce(numbers.replace(/\b0+(?=\d)/g, ""));
  if (!release) return undefined;
  try {
    return new SemVer(release.version + suffix, { loose: true });
  } catch {
    return undefined;
  }
}

export function isInRange(version: SemVer, range: string): boolean {
  return satisfies(version, range, { loose: true, includePrerelease: true });
}

/** For a version outside the range: whether it lies past the range's start. */
export function isNewerThan(version: SemVer, range: string): boolean {
  return version.compare(minVersion(range, { loose: true }) ?? version) > 0;
}
