import type { Component } from "../model/component.ts";
import type { Policy } from "../model/config.ts";
import type { Reading } from "../model/reading.ts";
import { DISTINCTIVE_LENGTH, KnownSecrets } from "../secrets/known.ts";
import { MASK, maskByPattern, maskByShape } from "../secrets/patterns.ts";
import { isStandIn, looksOrdinary } from "../secrets/values.ts";
import { entriesOf, isScalar, type Node, type Scalar, scalar } from "../syntax/node.ts";
import { formatPath, type Path } from "../syntax/path.ts";
import { maskEmbedded } from "./embedded-secrets.ts";
import { secretsIn } from "./file-secrets.ts";

/** The secrets in some files of a target, so that whatever is shown of those files can be masked. */
export class Secrets {
  readonly #nodes = new Set<Node>();
  readonly #unmasked = new Set<Node>();
  readonly #texts = new Set<string>();
  /** Those that are masked as any other value too. */
  readonly #distinctive = new Set<string>();
  /** Secrets that serve as a map's key or a component's name. */
  readonly #names = new Set<string>();
  readonly #known = new KnownSecrets();

  constructor(readings: readonly Reading[], files: ReadonlySet<string>, policy: Policy) {
    for (const { target, models } of readings) {
      for (const model of models.filter(({ source }) => files.has(source.file))) {
        const { values, keys, unmasked } = secretsIn(model, target.kind, policy);
        for (const node of unmasked) this.#unmasked.add(node);
        for (const node of values) this.#addValue(node);
        for (const name of [...keys, ...model.components.flatMap((one) => this.#secretNameOf(one))]) {
          this.#names.add(name);
          this.#addText(name);
        }
      }
    }
  }

  get texts(): ReadonlySet<string> {
    return this.#texts;
  }

  /** The value with its secrets replaced; the same node when it has none. */
  mask(node: Node): Node {
    if (isScalar(node)) return this.#maskScalar(node);
    const inner = node.type === "list" ? node.items : [...node.entries.values()];
    const masked = inner.map((value) => this.mask(value));
    const keys = node.type === "map" ? [...node.entries.keys()] : [];
    const maskedKeys = keys.map((key) => this.maskName(key));
    if (masked.every((value, index) => value === inner[index] && maskedKeys[index] === keys[index])) return node;
    if (node.type === "list") return { ...node, items: masked };
    const entries = new Map<string, Node>();
    for (const [index, key] of maskedKeys.entries())
      entries.set(entries.has(key) ? `${key} (${index + 1})` : key, masked[index] as Node);
    return { ...node, entries };
  }

  maskName(name: string): string {
    return this.#names.has(name) ? MASK : maskByPattern(this.#known.mask(name));
  }

  /** A list's item may be identified by a field that is secret. */
  maskPath(path: Path): string {
    return formatPath(
      path.map((step) => {
        if (typeof step === "object") return { item: this.#texts.has(step.item) ? MASK : this.maskName(step.item) };
        return typeof step === "string" ? this.maskName(step) : step;
      }),
    );
  }

  /** Masks a message, in which users' text stands between backticks, and an item's name between brackets. */
  scrub(text: string): string {
    const unlessSecret = (inner: string): string => (this.#texts.has(inner) ? MASK : inner);
    const quoted = this.#known
      .mask(text)
      .replace(/`([^`]*)`/g, (_, inner: string) => `\`${maskEmbedded(unlessSecret(inner))}\``)
      .replace(/(?<=\[)[^[\]]+(?=\])/g, unlessSecret)
      .replace(/(?<=\.)[^.[`\s]+/g, (step) => (this.#names.has(step) ? MASK : step));
    return maskByPattern(quoted);
  }

  #maskScalar(node: Scalar): Node {
    const { text, type } = node;
    if (this.#nodes.has(node)) return scalar(MASK);
    if (this.#names.has(text) || this.#distinctive.has(text)) return scalar(MASK);
    if (type !== "string") return node;
    const rest = this.#known.mask(text);
    const masked = this.#unmasked.has(node) ? maskByShape(rest) : maskByPattern(maskEmbedded(rest));
    return masked === text ? node : scalar(masked);
  }

  #secretNameOf({ name, value }: Component): string[] {
    if (!this.#texts.has(name)) return [];
    const fields = [value, ...entriesOf(value).values()];
    return fields.some((field) => isScalar(field) && field.text === name && this.#nodes.has(field)) ? [name] : [];
  }

  #addValue(node: Scalar): void {
    this.#nodes.add(node).add(node.aliasOf ?? node);
    this.#addText(node.text || (node.tag ?? ""));
  }

  #addText(text: string): void {
    // A message spells a backtick as an apostrophe.
    for (const spelling of [text, text.replaceAll("`", "'")]) {
      this.#texts.add(spelling);
      if (spelling.length < DISTINCTIVE_LENGTH || isStandIn(spelling)) continue;
      this.#distinctive.add(spelling);
      if (!looksOrdinary(spelling)) this.#known.add(spelling.trim());
    }
  }
}
