import type { Finding, Severity } from "../../../syntax/finding.ts";
import { findingAt } from "../../../syntax/finding.ts";
import type { Location } from "../../../syntax/source.ts";

/** Collects findings about several files, each once however many stages share it. */
export class Findings {
  readonly #found = new Map<string, Finding>();

  get all(): Finding[] {
    return [...this.#found.values()];
  }

  add(severity: Severity, rule: string, location: Location, message: string): void {
    const key = `${location.source.file}:${location.at}:${message}`;
    if (!this.#found.has(key)) this.#found.set(key, findingAt(location, severity, rule, message));
  }

  error(rule: string, location: Location, message: string): void {
    this.add("error", rule, location, message);
  }

  warning(rule: string, location: Location, message: string): void {
    this.add("warning", rule, location, message);
  }
}
