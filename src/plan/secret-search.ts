import type { FileModel } from "../model/component.ts";
import { holdsSecrets, isSecretName } from "../secrets/names.ts";
import { isScalar, type ListNode, type MapNode, type Node, type Scalar, textOf } from "../syntax/node.ts";
import type { Path, PathPattern, Step } from "../syntax/path.ts";

/** What a key says of its value. */
interface Meaning {
  isSecret: boolean;
  holdsSecrets: boolean;
  /** Its value names a pair, as in `{ name: DB_PASSWORD, value: … }`. */
  namesPair: boolean;
  endsPair: boolean;
}

const PAIR_NAMES = ["name", "key", "Name", "Key"];
const PAIR_VALUES = ["value", "Value", "default"];

/** Finds the values that are secret by where they stand. It visits every node of a changed file, so it allocates little. */
export class SecretSearch {
  readonly #meanings = new Map<string, Meaning>();
  #unseen = new Set<Node>();

  constructor(
    private readonly patterns: readonly PathPattern[],
    private readonly found: (secret: Scalar) => void,
  ) {}

  /** A component that is part of a root needs no walk of its own, unless its name, which a list hides, may tell. */
  inFile({ roots = [], components }: FileModel): void {
    this.#unseen = new Set(components.map(({ value }) => value));
    for (const root of roots) {
      this.#visit(root, [], false, false);
      this.#unseen.delete(root);
    }
    for (const { value, path = [] } of components) {
      const key = path.at(-1);
      const { isSecret, holdsSecrets } = this.#meaningOf(typeof key === "string" ? key : "");
      if (this.#unseen.has(value) || isSecret || holdsSecrets) {
        this.#visit(value, path, isSecret, holdsSecrets && !isScalar(value));
      }
    }
  }

  /** `isNamed` is for a value whose own key is a secret's, and `isEnclosed` for all below a key that holds secrets. */
  #visit(node: Node, path: Path, isNamed: boolean, isEnclosed: boolean): void {
    const isCovered = isEnclosed || (this.patterns.length > 0 && this.patterns.some((one) => one.covers(path)));
    if (isScalar(node)) {
      if (isCovered || isNamed) this.found(node);
      return;
    }
    // A pattern may name a component by a path that its root does not spell.
    if (this.patterns.length === 0) this.#unseen.delete(node);
    if (node.type === "list") this.#visitItems(node, path, isNamed, isCovered);
    else {
      const isLabelled = isEnclosed && node.entries.has("value");
      this.#visitEntries(node, path, isNamed, isCovered, isLabelled);
    }
  }

  #visitItems({ items, documents }: ListNode, path: Path, isNamed: boolean, isEnclosed: boolean): void {
    items.forEach((item, index) => {
      // In a command line, the argument after `--password` is one.
      const flag = index > 0 ? textOf(items[index - 1]) : undefined;
      const followsFlag = flag !== undefined && /^--[\w-]+$/.test(flag) && this.#meaningOf(flag).isSecret;
      this.#visit(item, documents ? path : this.#down(path, index), isNamed || followsFlag, isEnclosed);
    });
  }

  #visitEntries(map: MapNode, path: Path, isNamed: boolean, isEnclosed: boolean, isLabelled: boolean): void {
    map.entries.forEach((value, key) => {
      const { isSecret, holdsSecrets, namesPair, endsPair } = this.#meaningOf(key);
      if (isLabelled && namesPair) return;
      const isPairValue = endsPair && (isNamed || this.#isSecretPair(map));
      const encloses = holdsSecrets || (key === "data" && textOf(map.entries.get("kind")) === "Secret");
      this.#visit(value, this.#down(path, key), isSecret || isPairValue, isEnclosed || (encloses && !isScalar(value)));
    });
  }

  #isSecretPair({ entries }: MapNode): boolean {
    return PAIR_NAMES.some((key) => this.#meaningOf(textOf(entries.get(key)) ?? "").isSecret);
  }

  /** Only the patterns need a path. */
  #down(path: Path, step: Step): Path {
    return this.patterns.length > 0 ? [...path, step] : path;
  }

  #meaningOf(key: string): Meaning {
    return this.#meanings.get(key) ?? this.#learn(key);
  }

  #learn(key: string): Meaning {
    const meaning = {
      isSecret: isSecretName(key),
      holdsSecrets: holdsSecrets(key),
      namesPair: PAIR_NAMES.includes(key),
      endsPair: PAIR_VALUES.includes(key),
    };
    this.#meanings.set(key, meaning);
    return meaning;
  }
}
