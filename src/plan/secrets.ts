import type { Policy } from "../config/config.ts";
import { holdsSecrets, isSecretName } from "../secrets/names.ts";
import { isReference, MASK, maskShapes } from "../secrets/shapes.ts";
import { isScalar, type Node, type Scalar, scalar, textOf } from "../syntax/node.ts";
import { type Path, PathPattern } from "../syntax/path.ts";
import { cached } from "../util/collections.ts";
import type { Reading } from "./reading.ts";

/** A shorter secret, such as `postgres`, is too likely to be an ordinary word elsewhere. */
const DISTINCTIVE_LENGTH = 9;
const PAIR_NAMES = ["name", "key", "Name", "Key"];
const PAIR_VALUES = ["value", "Value", "default"];

/** The secrets in some files of a target, so that whatever is shown of those files can be masked. */
export class Secrets {
  readonly #nodes = new Set<Node>();
  readonly #texts = new Set<string>();
  readonly #verdicts = new Map<string, boolean>();
  readonly #holders = new Map<string, boolean>();

  constructor(readings: readonly Reading[], files: ReadonlySet<string>, policy: Policy) {
    for (const { target, models } of readings) {
      const patterns = [...policy.mask, ...(target.kind.secrets ?? []).map((text) => new PathPattern(text))];
      for (const { source, roots = [], components } of models) {
        if (!files.has(source.file)) continue;
        // A component that is part of a root needs no walk of its own, unless its name, which a list hides, may tell.
        const unseen = new Set(components.map(({ value }) => value));
        for (const root of roots) this.#learn(root, [], patterns, patterns.length > 0 ? undefined : unseen);
        for (const root of roots) unseen.delete(root);
        for (const { value, path = [] } of components) {
          const name = String(path.at(-1) ?? "");
          if (unseen.has(value) || this.#isSecret(name) || this.#holdsSecrets(name)) this.#learn(value, path, patterns);
        }
      }
    }
  }

  /** The value with its secrets replaced; the same node when it has none. */
  mask(node: Node): Node {
    if (isScalar(node)) return this.#maskScalar(node);
    const inner = node.type === "list" ? node.items : [...node.entries.values()];
    const masked = inner.map((value) => this.mask(value));
    const keys = node.type === "map" ? [...node.entries.keys()] : [];
    const maskedKeys = keys.map(maskShapes);
    if (masked.every((value, index) => value === inner[index] && maskedKeys[index] === keys[index])) return node;
    if (node.type === "list") return { ...node, items: masked };
    return { ...node, entries: new Map(maskedKeys.map((key, index) => [key, masked[index] as Node])) };
  }

  /** Masks a message or a path, in which a secret stands between backticks or brackets. */
  scrub(text: string): string {
    const quoted = /(?<=`)[^`]+(?=`)|(?<=\[)[^\]]+(?=\])/g;
    return maskShapes(text.replace(quoted, (inner) => (this.#texts.has(inner) ? MASK : inner)));
  }

  #maskScalar(node: Scalar): Node {
    const known = this.#nodes.has(node) || (node.text.length >= DISTINCTIVE_LENGTH && this.#texts.has(node.text));
    const text = known ? MASK : node.type === "string" ? maskShapes(node.text) : node.text;
    return text === node.text ? node : scalar(text);
  }

  #learn(root: Node, at: Path, patterns: readonly PathPattern[], unseen?: Set<Node>): void {
    const down = (path: Path, step: string | number): Path => (patterns.length > 0 ? [...path, step] : path);
    const isCovered = (path: Path): boolean => patterns.some((pattern) => pattern.covers(path));
    const visit = (node: Node, path: Path, named: boolean, enclosed: boolean): void => {
      const all = enclosed || (patterns.length > 0 && isCovered(path));
      if (!isScalar(node)) unseen?.delete(node);
      if (isScalar(node)) {
        if (all || named) this.#add(node);
      } else if (node.type === "list") {
        for (const [index, item] of node.items.entries()) {
          // In a command line, the argument after `--password` is one.
          const flag = textOf(node.items[index - 1]) ?? "";
          visit(
            item,
            node.documents ? path : down(path, index),
            named || (/^--[\w-]+$/.test(flag) && this.#isSecret(flag)),
            all,
          );
        }
      } else {
        const isPair = named || PAIR_NAMES.some((key) => this.#isSecret(textOf(node.entries.get(key)) ?? ""));
        const isResource = textOf(node.entries.get("kind")) === "Secret";
        for (const [key, value] of node.entries) {
          const encloses = !isScalar(value) && (this.#holdsSecrets(key) || (isResource && key === "data"));
          const label = enclosed && PAIR_NAMES.includes(key) && node.entries.has("value");
          if (!label)
            visit(
              value,
              down(path, key),
              this.#isSecret(key) || (isPair && PAIR_VALUES.includes(key)),
              all || encloses,
            );
        }
      }
    };
    const key = at.at(-1);
    const name = typeof key === "string" ? key : "";
    visit(root, at, this.#isSecret(name), !isScalar(root) && holdsSecrets(name));
  }

  #holdsSecrets(name: string): boolean {
    return this.#holders.get(name) ?? cached(this.#holders, name, () => holdsSecrets(name));
  }

  #isSecret(name: string): boolean {
    return name !== "" && (this.#verdicts.get(name) ?? cached(this.#verdicts, name, () => isSecretName(name)));
  }

  #add(node: Scalar): void {
    if (node.type === "null" || node.type === "boolean" || node.text === "" || isReference(node.text)) return;
    this.#nodes.add(node).add(node.aliasOf ?? node);
    // A message spells a backtick as an apostrophe.
    this.#texts.add(node.text).add(node.text.replaceAll("`", "'"));
  }
}
