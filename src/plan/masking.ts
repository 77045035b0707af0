import type { Policy } from "../model/config.ts";
import type { Reading } from "../model/reading.ts";
import { isReference, MASK, maskByPattern } from "../secrets/patterns.ts";
import { isScalar, type Node, type Scalar, scalar } from "../syntax/node.ts";
import { PathPattern } from "../syntax/path.ts";
import { SecretSearch } from "./secret-search.ts";

/** A shorter secret, such as `postgres`, is too likely to be an ordinary word elsewhere. */
const DISTINCTIVE_LENGTH = 9;

/** The secrets in some files of a target, so that whatever is shown of those files can be masked. */
export class Secrets {
  readonly #nodes = new Set<Node>();
  readonly #texts = new Set<string>();

  constructor(readings: readonly Reading[], files: ReadonlySet<string>, policy: Policy) {
    for (const { target, models } of readings) {
      const patterns = [...policy.mask, ...(target.kind.secrets ?? []).map((text) => new PathPattern(text))];
      const search = new SecretSearch(patterns, (node) => this.#add(node));
      for (const model of models) if (files.has(model.source.file)) search.inFile(model);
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
    const maskedKeys = keys.map(maskByPattern);
    if (masked.every((value, index) => value === inner[index] && maskedKeys[index] === keys[index])) return node;
    if (node.type === "list") return { ...node, items: masked };
    return { ...node, entries: new Map(maskedKeys.map((key, index) => [key, masked[index] as Node])) };
  }

  /** Masks a message or a path, in which a secret stands between backticks or brackets. */
  scrub(text: string): string {
    const quoted = /(?<=`)[^`]+(?=`)|(?<=\[)[^\]]+(?=\])/g;
    return maskByPattern(text.replace(quoted, (inner) => (this.#texts.has(inner) ? MASK : inner)));
  }

  #maskScalar(node: Scalar): Node {
    const known = this.#nodes.has(node) || (node.text.length >= DISTINCTIVE_LENGTH && this.#texts.has(node.text));
    const text = known ? MASK : node.type === "string" ? maskByPattern(node.text) : node.text;
    return text === node.text ? node : scalar(text);
  }

  #add(node: Scalar): void {
    if (node.type === "null" || node.type === "boolean" || node.text === "" || isReference(node.text)) return;
    this.#nodes.add(node).add(node.aliasOf ?? node);
    // A message spells a backtick as an apostrophe.
    this.#texts.add(node.text).add(node.text.replaceAll("`", "'"));
  }
}
