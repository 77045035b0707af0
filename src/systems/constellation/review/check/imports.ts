import type { FindingLog } from "../../../../syntax/finding.ts";
import { code } from "../../../../util/words.ts";
import type { Catalog } from "../signatures/catalog.ts";
import { lookUp, lookUpNamespace, type Miss } from "../signatures/lookup.ts";
import { type Signature, signatureOf } from "../signatures/signature.ts";
import { namespaceOf, STANDARD, STANDARD_NAMESPACES, shortName } from "../signatures/standard.ts";
import type { Name } from "../syntax/tree.ts";
import { suggest } from "./suggest.ts";

/** What calls are held to. */
export interface Known {
  catalog: Catalog;
  /** Signatures that are only likely count too. */
  guesses: boolean;
}

/** A file's `use` lines so far, and what its calls mean under them. */
export class Imports {
  /** Each call's name with any alias written out, by the call's offset. */
  readonly callees = new Map<number, string>();
  /** The namespaces whose functions go by their short names. */
  readonly opened = new Set<string>();
  /** Some call has a signature that is only likely. */
  hasGuesses = false;
  readonly #aliases = new Map<string, string>();
  readonly #hidden = new Set<string>();
  /** The imports that the server lacks, with "" for an opened one. The calls that miss because of them are not blamed. */
  readonly #lacking = new Set<string>();

  constructor(
    private readonly log: FindingLog,
    private readonly known: Known | undefined,
  ) {}

  add({ text, at }: Name, alias: Name | undefined): void {
    if (alias) this.#aliases.set(alias.text, text);
    else this.opened.add(text);
    if (text.startsWith("stdlib.") && !STANDARD_NAMESPACES.includes(text)) {
      const advice = suggest(text, STANDARD_NAMESPACES, this.log);
      this.#warn(at, `The standard library has no namespace ${code(text)}.${advice}`);
    }
    const miss = this.known && lookUpNamespace(text, this.known.catalog);
    if (miss) this.#report(text, at, miss);
    if (miss?.severity === "error") this.#lacking.add(alias ? text : "");
  }

  call({ text, at }: Name): Signature | undefined {
    const [first = "", ...rest] = text.split(".");
    const id = rest.length > 0 ? [this.#aliases.get(first) ?? first, ...rest].join(".") : text;
    this.callees.set(at, id);
    if (rest.length === 0) this.reaches(id, { text, at });
    else if (id.startsWith("stdlib.")) this.#warnUnlessStandard(id, at);

    const found = this.known && lookUp(id, this.#hasAny ? this.opened : undefined, this.known.catalog);
    if (found && "offer" in found) {
      if (found.guess) this.hasGuesses = true;
      return !found.guess || this.known?.guesses ? signatureOf(found) : undefined;
    }
    if (found && !this.#lacking.has(namespaceOf(id))) this.#report(id, at, found);
    return undefined;
  }

  /** Whether a short name finds a standard function. It finds any of them, until the first `use` line. */
  reaches(name: string, written: Name): boolean {
    const home = namespaceOf(STANDARD.get(name)?.id ?? "");
    if (!home) return false;
    if (!this.#hasAny || this.opened.has(home)) return true;
    if (!this.#hidden.has(home)) {
      const message = `${code(written.text)} comes from ${code(home)}, and a \`use\` line hides every namespace that is not imported. Unless your server has its own ${code(name)}, this will not compile. Add ${code(`use ${home}`)}.`;
      this.#warn(written.at, message);
    }
    this.#hidden.add(home);
    return false;
  }

  get #hasAny(): boolean {
    return this.opened.size + this.#aliases.size > 0;
  }

  #warnUnlessStandard(id: string, at: number): void {
    const standard = STANDARD.get(shortName(id))?.id;
    if (standard === id) return;
    const advice = standard
      ? ` It is in ${code(namespaceOf(standard))}.`
      : suggest(shortName(id), STANDARD.keys(), this.log);
    this.#warn(at, `The standard library has no function ${code(id)}.${advice}`);
  }

  #report(name: string, at: number, { severity, message, candidates }: Miss): void {
    const advice = candidates && suggest(name, candidates, this.log);
    const remedy = candidates && severity === "error" ? " Install it and list it there, or stop using it." : "";
    this.log.add(severity, "contract/plugin-missing", at, message + (advice || remedy));
  }

  #warn(at: number, message: string): void {
    this.log.warning("constellation/import", at, message);
  }
}
